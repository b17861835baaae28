package dev.kiefer.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON, tables and refusals of {@code predict}, and of what {@code fit} says beyond its coefficients. */
class PredictCommandTests {
    private static final Path TRIAL = Run.EXAMPLES.resolveSibling("studies/dose-finding/trial.yaml");
    private static final Path RESULTS = TRIAL.resolveSibling("results.csv");

    @TempDir
    Path folder = Path.of("");

    @Test
    void theJsonOfAFitHasEachModelWithTheFirstAtItsTop() {
        Run fit = Run.of("fit", TRIAL, RESULTS, "--json");
        assertThat(fit.at("targets", "MED").entries())
                .containsOnlyKeys("estimate", "standardError", "lower", "upper", "units");
        assertThat(fit.at("targets").toString())
                .isEqualTo(fit.at("models", 0, "targets").toString());
        assertThat(fit.at("models", 1, "name").text()).isEqualTo("straight line");
        double slope = fit.number("models", 1, "coefficients", "dose", "estimate");
        assertThat(fit.number("models", 1, "targets", "MED", "estimate")).isCloseTo(1 / slope, within(1e-6));
        assertThat(fit.number("models", 1, "tests", "dose", "statistic"))
                .isCloseTo(
                        Math.pow(slope / fit.number("models", 1, "coefficients", "dose", "standardError"), 2),
                        within(1e-6));
        assertThat(fit.number("models", 0, "akaikeWeight") / fit.number("models", 1, "akaikeWeight"))
                .isCloseTo(Math.exp((fit.number("models", 1, "aic") - fit.number("aic")) / 2), within(1e-9));
        assertThat(fit.at("residuals").items()).hasSize(90);
    }

    @Test
    void aTableOfSettingsGivesAPredictionForEachRowAndModel() throws IOException {
        Path settings = Files.writeString(folder.resolve("at.csv"), "note,Dose\nplacebo,0\nnew,75\n");
        Path saved = folder.resolve("means.csv");
        Run run = Run.of("predict", TRIAL, RESULTS, "--at", settings, "--json", "--out", saved);
        assertThat(run.at("predictions", 1).entries()).containsOnlyKeys("point", "mean", "lower", "upper");
        assertThat(run.number("predictions", 1, "point", "dose")).isEqualTo(75);
        assertThat(run.number("predictions", 0, "lower"))
                .isCloseTo(
                        Run.of("fit", TRIAL, RESULTS, "--json").number("coefficients", "placebo", "lower"),
                        within(1e-9));
        assertThat(Files.readAllLines(saved)).hasSize(5).first().isEqualTo("model,dose,mean,lower,upper");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--alpha 0.1 | no settings are given",
                "--at dos=5 --best max | --at: unknown factor",
                "--best most | The choices are max, min",
                "--at dose=2,5 | neither a file nor one setting",
                "--at dos=5 | no column 'dose'",
                "--at dose=high | 'high'",
                "--at missing.csv | does not exist",
                "--best max --where dose>500 | --where: no row"
            })
    void aBadRequestIsRefused(String options, String message) {
        Run.of(Stream.concat(Stream.of("predict", TRIAL, RESULTS), Stream.of(options.split(" ")))
                        .toArray())
                .refused(message);
    }

    @Test
    void theBestSettingCanHoldSomeFactors() {
        Path problem = Run.EXAMPLES.resolveSibling("studies/process/moulding.yaml");
        Run run = Run.of(
                "predict",
                problem,
                problem.resolveSibling("results.csv"),
                "--best",
                "min",
                "--at",
                "resin=recycled,Injection speed=120",
                "--json");
        assertThat(run.at("predictions", 0, "point", "resin").text()).isEqualTo("recycled");
        assertThat(run.number("predictions", 0, "point", "Injection speed")).isEqualTo(120);
        assertThat(run.number("predictions", 0, "point", "Melt temperature")).isEqualTo(230);
    }
}
