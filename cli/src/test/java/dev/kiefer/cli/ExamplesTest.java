package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    @TempDir
    Path folder;

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Run.EXAMPLES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    /** The example comes out of {@code init}, which writes one file, so it must name no table. */
    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleOfTheManualGivesACertifiedDesign(String name) throws IOException {
        Path problem = folder.resolve("problem.yaml");
        Path saved = folder.resolve("result.json");
        Run.of("init", name, "--out", problem).succeeded();
        assertThat(problem).hasSameTextualContentAs(Run.EXAMPLES.resolve(name + ".yaml"));
        assertThat(Run.of("design", problem, "--out", saved).succeeded().out())
                .contains("Certificate: this design is ");
        Run result = new Run(0, Files.readString(saved), "");
        double promised = result.json().find("runs").isPresent() ? 0.5 : 0.999;
        assertThat(result.number("certificate", "efficiencyAtLeast")).isBetween(promised, 1.0);
    }

    @Test
    void initListsEveryExample() throws IOException {
        assertThat(Run.of("init", "--list").succeeded().out().lines()).containsAll(examples());
    }

    @Test
    void theStarterRunsAsItIsAndShowsTheSolvedParameters() throws IOException {
        Path problem = Files.writeString(
                folder.resolve("problem.yaml"), Run.of("init").succeeded().out());
        // logit 0.1 at dose 2 and logit 0.9 at dose 8 give a slope of log(81)/6.
        assertThat(Run.of("design", problem, "--runs", 24).succeeded().out())
                .contains("24 runs")
                .containsPattern("dose +0\\.7324");
    }

    @Test
    void theStartersSizeComesWithTheLargerSizeThatHasLessPower() throws IOException {
        Path problem = Files.writeString(
                folder.resolve("problem.yaml"), Run.of("init").succeeded().out());
        assertThat(Run.of("size", problem).succeeded().out().replace('\n', ' '))
                .startsWith("17 runs give")
                .contains("18 runs give only 7");
    }

    @Test
    void everyJobThatTrainsTheClassArchiveSucceeds() throws IOException {
        assertThat(Training.failures(folder)).isEmpty();
    }
}
