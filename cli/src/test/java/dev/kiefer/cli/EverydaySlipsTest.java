package dev.kiefer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a new user is likely to type gets the result that was meant, or words that lead to it. */
class EverydaySlipsTest {
    private static final String X = "factors: {x: {range: [0, 5]}}";
    private static final String GROUPED = "factors: {x: {range: [0, 5]}, g: {categories: [a, b, c]}}";
    private static final String LOGISTIC = "model: {family: binomial, formula: y ~ x, parameters: [-2, 1]}";

    private final Path folder;

    EverydaySlipsTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Path file(String name, String... lines) throws IOException {
        return Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
    }

    private Path problem(String... lines) throws IOException {
        return file("problem.yaml", lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            family: binomial, trials: 5, formula: ~ x                | family: {type: binomial, trials: ...}
            link: power, kappa: 2, formula: ~ x                      | link: {type: power, kappa: ...}
            formula: ~ x, block-size: 2                              | block-size needs type: glmm
            formula: y = x                                           | Write it as y ~ terms
            formula: ~ x, guesses: [{at: {x: 1}, mean: 10%}]         | such as 0.1 for 10%
            """)
    void aSlipInTheModelGetsItsRemedy(String model, String remedy) throws IOException {
        Run.of("design", problem(X, "model: {" + model + "}")).refused("problem.yaml:2", remedy);
    }

    @Test
    void aPowerOutsideIGetsOneWarning() throws IOException {
        assertThat(Run.of("design", problem(X, "model: {formula: ~ x + x^2}"))
                        .succeeded()
                        .err())
                .containsOnlyOnce("write I(x^2)")
                .contains("problem.yaml:2");
        assertThat(Run.of("design", problem(GROUPED, "model: {formula: ~ (x + g)^2 + I(x^2)}"))
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void aNameWithNothingInCommonIsNotSuggested() throws IOException {
        Run run = Run.of("design", problem(X, "model: {formula: ~ z}"));
        run.refused("The choices are x");
        assertThat(run.err()).doesNotContain("Did you mean");
    }

    @Test
    void swappedArgumentsAreNamedAsSuch() throws IOException {
        Run.of("fit", file("data.csv", "x,y", "1,0"), problem(X, LOGISTIC))
                .refused("data.csv", "where the problem file is expected");
    }

    @Test
    void settingAConstantSaysHowToMakeOne() throws IOException {
        Run.of("design", problem(X, LOGISTIC), "--set", "slope=2").refused("Add constants: {slope: 1}");
    }

    @Test
    void aFactorUnderDsStandsForItsCategories() throws IOException {
        String model = "model: {formula: ~ x + g}";
        double listed = Run.of("design", problem(GROUPED, model, "criterion: {type: Ds, of: [gb, gc]}"), "--json")
                .number("value");
        assertThat(Run.of("design", problem(GROUPED, model, "criterion: {type: Ds, of: g}"), "--json")
                        .number("value"))
                .isEqualTo(listed);
    }

    @Test
    void aTableThatWentThroughRReadsAsBefore() throws IOException {
        Path problem = problem(
                "factors: {2nd dose (mg): {range: [0, 5]}, sex: {categories: [F, M]}}",
                "model: {formula: 'y ~ `2nd dose (mg)`'}");
        Run clean = Run.of("fit", problem, file("clean.csv", "2nd dose (mg),sex,y", "1,F,2", "2,F,3", "4,F,3.5"));
        Run saved =
                Run.of("fit", problem, file("r.csv", "X2nd.dose..mg.,sex,y", "1,FALSE,2", "2,FALSE,3", "4,FALSE,3.5"));
        assertThat(saved.succeeded().out()).isEqualTo(clean.succeeded().out());
    }

    @Test
    void existingRunsNeedNoCountOfNewOnesToFitOrToSize() throws IOException {
        Path data = file("done.csv", "x,y", "1,0", "2,1", "3,0", "4,1");
        Path problem = problem(X, LOGISTIC, "existing: done.csv");
        assertThat(Run.of("fit", problem, data, "--json").number("coefficients", "x", "estimate"))
                .isPositive();
        assertThat(Run.of("size", problem, "--power", "0.8", "--simulations", "100", "--json")
                        .number("power"))
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void blocksThatDoNotDifferHaveAVarianceOfZero() throws IOException {
        Path problem = problem(X, "model: {type: glmm, family: poisson, formula: y ~ x, block-size: 2}");
        Path data = file("data.csv", "block,x,y", "1,0,2", "1,5,9", "2,0,3", "2,5,8", "3,0,2", "3,5,10");
        Run fit = Run.of("fit", problem, data, "--json");
        assertThat(fit.number("nuisance", "block variance")).isZero();
        assertThat(fit.err()).contains("block variance is estimated as zero");
        Run next = Run.of("next", problem, data, "--runs", "2").succeeded();
        assertThat(next.out()).containsPattern("variance\\s0.0354");
        assertThat(next.err()).contains("chosen for 0.0355");
    }

    @Test
    void nextSaysWhichParametersItCannotLearn() throws IOException {
        Path problem = problem(X, "model: {family: binomial, formula: y ~ x, parameters: [-2, {uniform: [0.5, 1.5]}]}");
        assertThat(Run.of("next", problem, file("data.csv", "x,y", "1,0", "4,1"), "--runs", "1")
                        .succeeded()
                        .err())
                .contains("one value for (Intercept), which");
    }
}
