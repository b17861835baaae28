package dev.kiefer.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Study;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The criteria c, ED, I and compound, against theory. */
class PredictionCriteriaTests {
    private static final String DOSE = "factors: {x: {range: [0, 10]}}";
    private static final String LOGISTIC = "model: {family: binomial, formula: ~ x, parameters: [-4, 1]}";
    private static final String ED50 = "{type: ED, factor: x, mean: 0.5}";

    @Test
    void theMedianDoseIsBestEstimatedAtItself() {
        DesignResult result = Inline.design(DOSE, LOGISTIC, "criterion: " + ED50);
        assertThat(result.value()).isCloseTo(4, within(1e-6));
        assertThat(Inline.support(result)).containsExactly(new double[] {4}, within(1e-4));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("compound"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "family: binomial, formula: ~ x, parameters: [-4, 1] | 0.99 | (log(99) - `(Intercept)`)/x",
                "family: binomial, formula: ~ x, parameters: [-4, 0.5] | 0.9 | (log(9) - `(Intercept)`)/x",
                "family: binomial, formula: ~ log(x + 1e-4), parameters: [5, 1] | 0.5 | exp(-`(Intercept)`/`log(x + 1e-04)`)",
                "type: nonlinear, predictor: e + top*x/(half + x), parameters: [0, 1, 2] | 0.7 | half*(0.7 - e)/(top - 0.7 + e)",
                "type: multinomial, link: continuation, formulas: [~ x, ~ 1], parameters: [-4, 1, 0] | 0.5 | -`(Intercept):1`/`x:1`"
            })
    void anEffectiveDoseIsTheFunctionThatGivesIt(String keys, double mean, String function) {
        String model = "model: {" + keys + "}";
        Inline.assertValue(
                Inline.design(DOSE, model, "criterion: {type: c, function: '" + function + "'}")
                        .value(),
                DOSE,
                model,
                "criterion: {type: ED, factor: x, mean: " + mean + "}");
    }

    /** Extrapolating a quadratic on [-1, 1] to 2 has the variance T₂(2)² (Hoel and Levine 1964). */
    @Test
    void extrapolationHasChebyshevsVariance() {
        Inline.assertValue(
                49,
                "factors: {x: {range: [-1, 1]}}",
                "model: {formula: ~ x + I(x^2)}",
                "criterion: {type: c, vector: [1, 2, 4]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1, 1", "2000, 2010"})
    void aQuadraticIsPredictedAsWellInAnyUnits(String range) {
        Inline.assertValue(
                32.0 / 15, "factors: {x: {range: [" + range + "]}}", "model: {formula: ~ x + I(x^2)}", "criterion: I");
    }

    @Test
    void aSteepCurveIsAveragedAsAGentleOne() {
        double gentle = Inline.design(
                        "factors: {x: {range: [-25, 25]}}",
                        "model: {family: binomial, formula: ~ x, parameters: [0, 1]}",
                        "criterion: I")
                .value();
        Inline.assertValue(
                gentle / 400,
                "factors: {x: {range: [0, 1000]}}",
                "model: {family: binomial, formula: ~ x, parameters: [-6000, 20]}",
                "criterion: I");
    }

    /** For y = βx and M = 1, the value is the mean of x² over the region. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 2 | x1 + x2 <= 1 | 1 | 6 | 1e-12",
                "0 | 4 | x1 + x2 + x3 + x4 == 1 | 1 | 10 | 1e-12",
                "0 | 2 | x1 <= 0.5 or x2 <= 0.5 | 1 | 4 | 1e-12",
                "-1 | 2 | (x1 - 0.3)^2 + (x2 - 0.21)^2 <= 0.04 | 1 | 10 | 1e-8",
                "-1 | 3 | x1^2 + x2^2 + x3^2 <= 1 | 1 | 5 | 1e-8",
                "-1 | 3 | x1^2 + x2^2 + x3^2 == 1 | 1 | 3 | 1e-8",
                "-1 | 4 | x1^2 + x2^2 + x3^2 + x4^2 <= 1 | 1 | 6 | 2e-4",
                "0 | 10 | x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10 == 1 | 1 | 55 | 1e-5",
                "0 | 1 | s == \"A\" or x1 <= 0.5 | 1 | 4 | 1e-12",
                "0 | 1 | s == \"A\" or x1 == 0 | 1 | 3 | 1e-12"
            })
    void theAverageIsUniformOverTheRegion(
            int lower, int factors, String constraint, double above, double below, double tolerance) {
        String ranges = IntStream.rangeClosed(1, factors)
                .mapToObj(j -> "x" + j + ": {range: [" + lower + ", 1]}")
                .collect(Collectors.joining(", "));
        Study study = Inline.KIEFER.study(Inline.problem(
                "factors: {" + ranges + ", s: {categories: [A, B]}}",
                "constraints: ['" + constraint + "']",
                "model: {formula: ~ 0 + x1}",
                "criterion: I"));
        MatrixCriterion average = ((MatrixCriterion) study.first().criterion()).at(new double[1]);
        assertThat(Math.exp(-average.objective(Information.ofRoot(new double[][] {{1}}, 0))))
                .isCloseTo(above / below, within(tolerance));
    }

    /** Of the pairs from 0, 1 and 2, each of whose two chances has the gradient ±d/4, the best has d = 2 and M = 1. */
    @Test
    void choicesAreAveragedOverSetsOfDifferentAlternatives() {
        Inline.assertValue(
                2 * (1 + 1 + 4) / 3.0 / 16,
                "factors: {x: {levels: [0, 1, 2]}}",
                "model: {type: choice, alternatives: 2, formula: ~ x, parameters: [0]}",
                "criterion: I");
    }

    @Test
    void aCompoundIsTheMeanOfItsLogEfficiencies() {
        DesignResult result = Inline.design(
                DOSE,
                LOGISTIC,
                "criterion: {type: compound, of: [{criterion: D, weight: 3}, {criterion: " + ED50 + ", weight: 7}]}");
        // The design is 4 ± η, with M = u diag(1, η²) about the median; D is best at η = 1.5434046.
        double eta = Inline.support(result)[1] - 4;
        DoubleUnaryOperator weight = at -> 1 / (2 + 2 * Math.cosh(at));
        double d = weight.applyAsDouble(eta) * eta / (weight.applyAsDouble(1.5434046) * 1.5434046);
        double ed = 4 * weight.applyAsDouble(eta);
        assertThat(eta * Math.tanh(eta / 2)).isCloseTo(0.3, within(1e-4));
        assertThat(Inline.finding(result, "efficiencies").get("D")).isCloseTo(d, within(1e-4));
        assertThat(result.value()).isCloseTo(0.3 * Math.log(d) + 0.7 * Math.log(ed), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "either a vector or a function | c",
                "the vector has 3 numbers | {type: c, vector: [0, 1, 0]}",
                "does not depend on any parameter | {type: c, vector: [0, 0]}",
                "undefined, or has no slope | {type: c, function: log(x - 2)}",
                "Give a probability | {type: ED, factor: x, mean: 90}",
                "unknown factor | {type: ED, factor: dose, mean: 0.9}",
                "names no criterion | {type: compound, of: [{weight: 1}]}"
            })
    void faultyCriteriaAreRefused(String cause, String criterion) {
        Inline.assertRefused(cause, DOSE, LOGISTIC, "criterion: " + criterion);
    }

    @Test
    void targetsThatDoNotExistAreRefused() {
        Inline.assertRefused(
                "the range of x is infinite", "factors: {x: {range: [0, .inf]}}", LOGISTIC, "criterion: I");
        Inline.assertRefused(
                "does not cross 1.5",
                DOSE,
                "model: {type: nonlinear, predictor: top*x/(half + x), parameters: [1, 2]}",
                "criterion: {type: ED, factor: x, mean: 1.5}");
        Inline.assertRefused(
                "needs a setting of the factor s",
                "factors: {x: {range: [0, 9]}, s: {categories: [m, f]}}",
                LOGISTIC,
                "criterion: " + ED50);
    }
}
