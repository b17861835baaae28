package dev.kiefer.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a fit shows what it cannot say. */
class FitOutputTests {
    @TempDir
    Path folder = Path.of("");

    private Run fit(String model, String rows, String flag) throws IOException {
        Path problem =
                Files.writeString(folder.resolve("problem.yaml"), "factors: {x: {range: [0, 9]}}\nmodel: " + model);
        return Run.of("fit", problem, Files.writeString(folder.resolve("data.csv"), rows.replace(' ', '\n')), flag)
                .succeeded();
    }

    @Test
    void anOpenEndIsAWordInTextAndNullInJson() throws IOException {
        String model = "{type: nonlinear, family: binomial, predictor: (x - m)/s, parameters: {m: 2, s: 1}}";
        String rows = "x,y 1,0 2,0 3,0 3,0 4,0 4,0 5,0";
        Path report = folder.resolve("fit.html");
        assertThat(fit(model, rows, "--report=" + report).out()).containsPattern("m +none +none +[\\d.]+ +open");
        assertThat(report).content().doesNotContain("fitted curve");
        assertThat(fit(model, rows, "--json").out()).contains("\"upper\": null", "\"standardError\": null");
    }

    @Test
    void theDevianceHasItsDegreesOfFreedomAndTheFitItsTests() throws IOException {
        String model = "{family: poisson, formula: y ~ x}";
        String rows = "x,y 1,2 1,19 2,30 2,6 4,11 4,45";
        assertThat(fit(model, rows, "--alpha=0.05").out())
                .containsPattern("Deviance: [\\d.]+ on 4 degrees of freedom")
                .contains("Test of the scatter between replicates");
        Run json = fit(model, rows, "--json");
        assertThat(json.number("degreesOfFreedom")).isEqualTo(4);
        assertThat(json.number("goodnessOfFit", "replicates", "pValue")).isLessThan(1e-6);
        assertThat(json.number("goodnessOfFit", "shape", "denominatorDegreesOfFreedom"))
                .isEqualTo(3);
        assertThat(json.at("boundary").flag()).isFalse();
    }
}
