package dev.kiefer.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Table;
import dev.kiefer.cli.Run;
import dev.kiefer.formats.TableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/experiment.md as a reader would: its problem, its results files, and its commands in order. */
class ExperimentTests {
    private static final Path PAGE = Run.EXAMPLES.resolveSibling("experiment.md");
    private static final Path RESULTS = Run.EXAMPLES.resolveSibling("experiment");

    @TempDir
    Path folder = Path.of("");

    @Test
    void theManualsExperimentRunsFromGuessesToEstimate() throws IOException {
        Files.writeString(folder.resolve("larvae.yaml"), page().blocks("yaml").get(0));
        Files.copy(RESULTS.resolve("results.csv"), folder.resolve("results.csv"));
        Files.copy(RESULTS.resolve("all.csv"), folder.resolve("all.csv"));

        assertThat(page().blocks("console")).hasSize(5).allSatisfy(page()::printsWhatIsShown);

        List<String> planned = Stream.of("first.csv", "second.xlsx")
                .flatMap(sheet -> runs(TableFiles.read(folder.resolve(sheet))))
                .toList();
        assertThat(runs(TableFiles.read(RESULTS.resolve("all.csv")))).containsExactlyElementsOf(planned);
        assertThat(planned)
                .extracting(run -> Integer.parseInt(run.substring(0, run.indexOf(' '))))
                .isEqualTo(IntStream.rangeClosed(1, 24).boxed().toList());
        assertThat(folder.resolve("fit.html")).content().contains("<svg", "strain = field");
        Run fit = Run.of("fit", folder.resolve("larvae.yaml"), folder.resolve("all.csv"), "--json");
        assertThat(fit.number("coefficients", "strainfield", "estimate")).isCloseTo(-1.2, within(0.3));
    }

    @Test
    void thePageShowsTheFilesThatItNames() throws IOException {
        assertThat(Run.of("init", "larvae").succeeded().out())
                .endsWith(page().blocks("yaml").get(0));
        assertThat(RESULTS.resolve("results.csv"))
                .hasContent(page().blocks("csv").get(0));
        assertThat(Files.readAllLines(RESULTS.resolve("all.csv")))
                .startsWith(Files.readAllLines(RESULTS.resolve("results.csv")).stream()
                        .skip(1)
                        .map(row ->
                                row.toLowerCase(Locale.ROOT).replace(',', '.').replace(';', ','))
                        .toArray(String[]::new));
    }

    /** The page says that the predictor is −3 + 0.16 dose − 1.2 field, and that dish 2 was lost. */
    @Test
    void theResultsAreMadeUpAsThePageSays() {
        Table all = TableFiles.read(RESULTS.resolve("all.csv"));
        for (int row = 0; row < all.rows(); row++) {
            double predictor =
                    -3 + 0.16 * all.number(row, 1) - (all.text(row, 2).equals("field") ? 1.2 : 0);
            assertThat(all.text(row, 3))
                    .isEqualTo(row == 1 ? "" : Long.toString(Math.round(10 / (1 + Math.exp(-predictor)))));
        }
    }

    /** Each row's run number, dose and strain. */
    private static Stream<String> runs(Table sheet) {
        return IntStream.range(0, sheet.rows())
                .mapToObj(row -> (int) sheet.number(row, 0) + " " + sheet.number(row, 1) + " " + sheet.text(row, 2));
    }

    private ManualPage page() {
        return new ManualPage(PAGE, folder);
    }
}
