package dev.kiefer.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisCommandTests {
    @TempDir
    Path folder = Path.of("");

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path problem() throws IOException {
        return file(
                "problem.yaml",
                "factors: {x: {range: [0, 10]}}\nmodel: {family: binomial, formula: y ~ x, parameters: [-1, 0.2]}\n");
    }

    private Path separated() throws IOException {
        return file("data.csv", "run,x,y\n1,2,no\n2,3,no\n3,7,yes\n4,8,yes\n9,8,\n");
    }

    @Test
    void fitSaysThatDataAreSeparatedInWordsAndInJson() throws IOException {
        assertThat(Run.of("fit", problem(), separated()).succeeded().out()).contains("The data are separated", "Firth");
        Run run = Run.of("fit", problem(), separated(), "--json", "--out", folder.resolve("fit.csv"));
        assertThat(run.at("separation").flag()).isTrue();
        assertThat(run.at("method").text()).contains("Firth");
        assertThat(run.number("deviance")).isPositive();
        assertThat(run.number("coefficients", "x", "standardError")).isPositive();
        assertThat(folder.resolve("fit.csv"))
                .content()
                .startsWith("term,estimate,standardError,lower,upper,pValue\n(Intercept),");
    }

    @Test
    void nextNumbersItsRunsOnAndNeverReplacesResults() throws IOException {
        Path more = folder.resolve("more.csv");
        Run.of("next", problem(), separated(), "--runs", 2, "--out", more).succeeded();
        assertThat(Files.readAllLines(more))
                .extracting(line -> line.substring(0, 3))
                .containsExactly("run", "10,", "11,");
        Run.of(
                        "next",
                        problem(),
                        separated(),
                        "--runs",
                        3,
                        "--out",
                        more,
                        "--force",
                        "--report",
                        folder.resolve("next.html"))
                .succeeded();
        assertThat(folder.resolve("next.html")).content().contains("What is known so far", "<svg");
        Path filled = file("filled.csv", "run,x,y\n10,4,1\n");
        Run.of("next", problem(), separated(), "--runs", 2, "--out", filled, "--force")
                .refused("never overwritten");
        assertThat(filled).hasContent("run,x,y\n10,4,1\n");
        Run.of("next", problem(), separated()).refused("--runs");
    }

    @Test
    void theDesignThatSizeSavesHasThatPowerWhenSimulated() throws IOException {
        Path saved = folder.resolve("size.json");
        Run size = Run.of(
                "size",
                problem(),
                "--power",
                "70%",
                "--simulations",
                500,
                "--json",
                "--out",
                saved,
                "--report",
                folder.resolve("size.html"));
        Run simulated = Run.of(
                "simulate",
                problem(),
                saved,
                "--simulations",
                500,
                "--json",
                "--report",
                folder.resolve("simulate.html"));
        assertThat(simulated.number("terms", "x", "power"))
                .isEqualTo(size.number("power"))
                .isGreaterThanOrEqualTo(0.7);
        assertThat(simulated.number("runs")).isEqualTo(size.number("runs"));
        assertThat(simulated.number("simulations")).isEqualTo(500);
        assertThat(simulated.number("separationProbability")).isBetween(0.0, 0.2);
        assertThat(List.of(folder.resolve("size.html"), folder.resolve("simulate.html")))
                .allSatisfy(report -> assertThat(report).content().contains("Wald z test", "<svg"));
    }

    @Test
    void runsResizeAnyDesignThatIsSimulated() throws IOException {
        for (Object design : List.of("factorial", separated())) {
            assertThat(Run.of("simulate", problem(), design, "--runs", 30, "--simulations", 10, "--json")
                            .number("runs"))
                    .isEqualTo(30);
        }
    }

    @ParameterizedTest
    @CsvSource({"--alpha, 5", "--alpha, five", "--simulations, 0"})
    void aBadOptionIsNamed(String option, String value) throws IOException {
        Run.of("simulate", problem(), separated(), option, value).refused(option);
    }
}
