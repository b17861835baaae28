package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuessesTest {
    private static final String FACTORS = "factors: {x: {range: [0, 1000]}, strain: {categories: [wild, A]}}\n";

    private static Study study(String model, String guesses) {
        String factors = (model + guesses).contains("strain") ? FACTORS : "factors: {x: {range: [0, 1000]}}\n";
        return Problems.study(factors + "model: {" + model + ", guesses: [" + guesses + "]}");
    }

    /** The predictor is −log 9 at 2 and log 9 at 6. */
    @Test
    void twoGuessesFixALogisticCurveAndAreShown() {
        Study study = study("family: binomial, formula: ~ x", "{at: {x: 2}, mean: 0.1}, {at: {x: 6}, mean: 0.9}");
        assertThat(study.first().prior().mean())
                .containsExactly(new double[] {-2 * Math.log(9), Math.log(9) / 2}, within(1e-12));
        assertThat(study.findings().get(0).values()).containsOnlyKeys("(Intercept)", "x");
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void offsetsAndCategoriesCount() {
        Study study = study(
                "family: poisson, formula: ~ strain + offset(log(x))",
                "{at: {x: 10, strain: wild}, mean: 20}, {at: {x: 100, strain: a}, mean: 600}");
        assertThat(study.first().prior().mean())
                .containsExactly(new double[] {Math.log(2), Math.log(3)}, within(1e-12));
    }

    @Test
    void badlyScaledPolynomialsAreMet() {
        Study study = study(
                "formula: ~ x + I(x^2) + I(x^3)",
                "{at: {x: 970}, mean: 1}, {at: {x: 980}, mean: 5}, {at: {x: 990}, mean: 2}, {at: {x: 1000}, mean: 8}");
        assertThat(study.first()
                        .model()
                        .predict(new double[] {990}, study.first().prior().mean(), Model.Response.MEAN)[0])
                .isCloseTo(2, within(1e-6));
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void aRangeIsUniformOnTheScaleOfTheLink() {
        Prior prior = study("family: poisson, formula: ~ x", "{at: {x: 0}, mean: [1, 100]}, {at: {x: 2}, mean: 100}")
                .first()
                .prior();
        double width = Math.log(100);
        assertThat(prior.atQuantiles(new double[] {0.25}))
                .containsExactly(new double[] {width / 4, 3 * width / 8}, within(1e-12));
        assertThat(prior.covariance()[0])
                .containsExactly(new double[] {width * width / 12, -width * width / 24}, within(1e-12));
    }

    @Test
    void tooManyAreFittedByLeastSquaresWithAWarning() {
        Study study = study("formula: ~ x", "{at: {x: 0}, mean: 0}, {at: {x: 1}, mean: 3}, {at: {x: 2}, mean: 0}");
        assertThat(study.first().prior().mean()).containsExactly(new double[] {1, 0}, within(1e-9));
        assertThat(study.warnings())
                .singleElement()
                .asString()
                .contains("least squares", "x = 1", "mean is 1 and the guess 3");
    }

    @Test
    void nonlinearModelsNeedNoStartingValues() {
        String emax = "type: nonlinear, predictor: e0 + top*x/(half + x)";
        Study study = study(emax, "{at: {x: 0}, mean: 60}, {at: {x: 25}, mean: 210}, {at: {x: 100}, mean: [290, 310]}");
        assertThat(study.findings().get(0).values())
                .hasEntrySatisfying("half", half -> assertThat(half).isCloseTo(25, within(1e-6)))
                .hasEntrySatisfying("top", top -> assertThat(top).isCloseTo(300, within(1e-6)));
        assertThat(study.first()
                        .model()
                        .predict(
                                new double[] {100, 0},
                                study.first().prior().atQuantiles(new double[] {0}),
                                Model.Response.MEAN)[0])
                .isCloseTo(290, within(1e-6));
        assertThatThrownBy(() -> study(emax, "{at: {x: 0}, mean: 60}, {at: {x: 25}, mean: 210}"))
                .hasMessageContaining("undetermined: top, half.");
        assertThatThrownBy(() -> study(
                        "type: nonlinear, predictor: a*exp(b*x)", "{at: {x: 0}, mean: 5}, {at: {x: 1}, mean: -5}"))
                .hasMessageContaining("no parameters were found");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ~ x + strain | {at: {x: 1, strain: wild}, mean: 0.1}, {at: {x: 2, strain: wild}, mean: 0.3} | undetermined: strainA. Add 1 more guess
            ~ x | {at: {x: 1}, mean: 0.1}, {at: {x: 1}, mean: 0.3} | undetermined: (Intercept), x
            ~ x + strain | {at: {x: 1}, mean: 0.1} | what value of strain
            ~ x | {at: {y: 1}, mean: 0.1} | unknown factor
            ~ x | {at: {x: 1}, mean: 90} | strictly between 0 and 1
            ~ x | {at: {x: 1}, mean: [0.3, 0.1]} | the smaller first
            ~ log(x) | {at: {x: 0}, mean: 0.1}, {at: {x: 1}, mean: 0.3} | undefined at a setting
            """)
    void unusableGuessesSayWhatIsWrong(String formula, String guesses, String words) {
        assertThatThrownBy(() -> study("family: binomial, formula: " + formula, guesses))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
