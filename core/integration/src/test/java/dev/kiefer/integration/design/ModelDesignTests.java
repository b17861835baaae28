package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.DesignResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs and fits of the models beyond the GLM, against closed forms and published values. */
class ModelDesignTests {
    private static final String LINE = "factors: {x: {range: [-1, 1]}}";
    private static final String DOSE = "factors: {x: {range: [0, 150]}}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: nonlinear, family: binomial, predictor: a + b*x + c*x^2",
                "type: multinomial, link: baseline, formulas: [~ x + I(x^2)]",
                "type: multinomial, link: cumulative, formulas: [~ 1], common: ~ x + I(x^2)",
                "type: multinomial, link: adjacent, formulas: [~ x], common: ~ I(x^2)",
                "type: multinomial, link: continuation, formulas: [~ x + I(x^2)]"
            })
    void aLogisticModelInOtherWordsHasTheSameDesign(String keys) {
        DesignResult glm =
                Inline.design(LINE, "model: {family: binomial, formula: ~ x + I(x^2), parameters: [1, 3, -2]}");
        DesignResult other = Inline.design(LINE, "model: {" + keys + ", parameters: [1, 3, -2]}");
        assertThat(other.value()).isCloseTo(glm.value(), within(1e-7));
        assertThat(Inline.support(other)).containsExactly(Inline.support(glm), within(1e-4));
    }

    @Test
    void emaxAndMichaelisMentenHaveTheirClosedForms() {
        assertThat(
                        Inline.support(
                                Inline.design(
                                        DOSE,
                                        "model: {type: nonlinear, predictor: e0 + top*x/(half + x), parameters: {e0: 0, top: 0.467, half: 25}}")))
                .containsExactly(new double[] {0, 150 * 25 / 200.0, 150}, within(1e-3));
        // With Poisson counts the lower dose is k b/(2b + 3k); the mean at dose zero is on the edge of its range.
        assertThat(
                        Inline.support(
                                Inline.design(
                                        DOSE,
                                        "model: {type: nonlinear, family: poisson, link: identity, predictor: v*x/(k + x), parameters: [8, 10]}")))
                .containsExactly(new double[] {1500 / 330.0, 150}, within(1e-3));
    }

    /** Atkinson, Chaloner, Herzberg and Juritz (1993), Biometrics 49, 325-337. */
    @Test
    void theophyllineHasThePublishedTimesAndVariances() {
        String times = "factors: {t: {range: [0, 48]}}";
        String model =
                "model: {type: nonlinear, predictor: c*(exp(-a*t) - exp(-b*t)), parameters: {a: 0.05884, b: 4.298, c: 21.8}}";
        assertThat(Inline.support(Inline.design(times, model)))
                .containsExactly(new double[] {0.229, 1.389, 18.42}, within(0.005));
        assertThat(Inline.design(times, model, "criterion: {type: c, function: c/a - c/b}")
                        .value())
                .isCloseTo(2194, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"top/(1 + (half/x)^h)", "top/(1 + exp(h*(log(half) - log(x))))", "top - top/(1 + (x/half)^h)"})
    void everySpellingOfTheHillCurveHasItsLimitAtDoseZero(String curve) {
        String parameters = ", parameters: {e0: 0, top: 1, half: 25, h: 0.7}}";
        Inline.assertValue(
                Inline.design(DOSE, "model: {type: nonlinear, predictor: e0 + top*x^h/(half^h + x^h)" + parameters)
                        .value(),
                DOSE,
                "model: {type: nonlinear, predictor: e0 + " + curve + parameters);
    }

    /** With no effects a pair tells (x₁ − x₂)²/4, and a run with variance 1 tells 1 of its mean and ½ of its log variance. */
    @Test
    void choiceAndVarianceHaveTheirSimplestValues() {
        assertThat(Inline.design(LINE, "model: {type: choice, alternatives: 2, formula: ~ x, parameters: [0]}")
                        .value())
                .isCloseTo(0, within(1e-9));
        Inline.assertValue(
                Math.log(0.25),
                LINE,
                "model: {type: variance, formula: ~ x, log-variance: ~ x, parameters: [5, 1, 0, 0]}");
    }

    /** For one lognormal sample, the estimate of λ has the variance 2/(3σ²) (Hinkley 1975, Biometrika 62, 101-111). */
    @Test
    void transformationHasHinkleysVariance() {
        Inline.assertValue(
                Math.log(1.5 * 0.3 * 0.3),
                LINE,
                "model: {type: transformation, formula: ~ 1, lambda: 0, sigma: 0.3, parameters: [2]}",
                "criterion: {type: Ds, of: [lambda]}");
    }

    @Test
    void parametersHaveTheirPromisedNames() {
        assertThat(names("type: multinomial, formulas: [~ x, ~ 1], common: ~ I(x^2)"))
                .containsExactly("(Intercept):1", "x:1", "(Intercept):2", "I(x^2)");
        assertThat(names("type: variance, formula: ~ x, log-variance: ~ x"))
                .containsExactly("(Intercept)", "x", "(Intercept):log-variance", "x:log-variance");
        assertThat(names("type: transformation, predictor: b*exp(a*x)")).containsExactly("b", "a", "sigma", "lambda");
        assertThat(names("type: nonlinear, predictor: b*exp(a*x), parameters: {a: 1, b: 1}"))
                .containsExactly("a", "b");
    }

    private static List<String> names(String keys) {
        return Inline.KIEFER
                .study(Inline.problem(LINE, "model: {" + keys + "}"))
                .first()
                .model()
                .parameters();
    }

    @Test
    void noSetRepeatsAnAlternative() {
        DesignResult result = Inline.KIEFER.design(Inline.problem(
                "factors: {x: {levels: [0, 1, 2]}}",
                "model: {type: choice, alternatives: 3, formula: ~ x, parameters: [0]}",
                "runs: 2"));
        assertThat(result.design().units()).allSatisfy(set -> assertThat(set).containsExactlyInAnyOrder(0, 1, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b cannot be told apart from a | type: nonlinear, predictor: a*b*x + c, parameters: [1, 2, 0]",
                "the predictor is infinite | type: nonlinear, predictor: a/(x - b), parameters: [1, 0.3]",
                "does not appear in the predictor | type: nonlinear, predictor: a*x, parameters: {a: 1, b: 2}",
                "at x = -1, the cumulative logits cross | type: multinomial, link: cumulative, formulas: [~ x, ~ x], parameters: [0, 1, 1, 2.01]",
                "there are 3 outcomes | type: multinomial, formulas: [~ x, ~ x], response: [a, b], parameters: [0, 1, 1, 2]",
                "the edge of the transformation | type: transformation, formula: ~ x, lambda: 1, sigma: 1, parameters: [3, 2]",
                "only positive numbers can be transformed | type: transformation, predictor: a*x, lambda: 0, sigma: 0.1, parameters: [1]",
                "either a formula or a predictor | type: transformation, lambda: 0, sigma: 0.1",
                "alternatives must be from 2 | type: choice, formula: ~ x, alternatives: 1"
            })
    void impossibleModelsAreRefused(String cause, String keys) {
        Inline.assertRefused(cause, LINE, "model: {" + keys + "}");
    }
}
