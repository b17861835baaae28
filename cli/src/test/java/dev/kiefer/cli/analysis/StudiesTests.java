package dev.kiefer.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Table;
import dev.kiefer.cli.Run;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.formats.TableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows each of the manual's worked studies, from its question to its final number. */
class StudiesTests {
    private static final Path STUDIES = Run.EXAMPLES.resolveSibling("studies");

    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource({
        "dose-finding, trial.yaml, results.csv",
        "go-no-go, drops.yaml, first.csv",
        "process, moulding.yaml, results.csv",
        "toxicity, assay.yaml, results.csv",
        "survey, buses.yaml, answers.csv"
    })
    void aStudyPrintsWhatItsPageShowsForResultsOfItsOwnDesign(String name, String problem, String results)
            throws IOException {
        try (Stream<Path> files = Files.list(STUDIES.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        ManualPage page = new ManualPage(STUDIES.resolve(name + ".md"), folder);
        assertThat(folder.resolve(problem)).hasContent(page.blocks("yaml").get(0));
        assertThat(page.blocks("console")).hasSizeGreaterThan(2).allSatisfy(page::printsWhatIsShown);
        List<String> factors = List.copyOf(ProblemFiles.read(folder.resolve(problem))
                .node()
                .find("factors")
                .orElseThrow()
                .entries()
                .keySet());
        assertThat(settings(results, factors))
                .startsWith(settings("runs.csv", factors).toArray(String[]::new));
    }

    private List<String> settings(String file, List<String> factors) {
        Table table = TableFiles.read(folder.resolve(file));
        return IntStream.range(0, table.rows())
                .mapToObj(row -> factors.stream()
                        .map(factor -> table.text(row, table.column(factor)))
                        .toList()
                        .toString())
                .toList();
    }
}
