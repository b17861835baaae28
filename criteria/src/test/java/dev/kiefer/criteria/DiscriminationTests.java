package dev.kiefer.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.DesignResult;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The criteria T, KL and DT, against theory and published designs. */
class DiscriminationTests {
    private static final String LINE = "factors: {x: {range: [-1, 1]}}";

    /** Atkinson and Fedorov (1975), Biometrika 62, 57-70. */
    @Test
    void exponentialsAgainstAQuadraticHaveThePublishedDesign() {
        DesignResult result = Inline.design(
                LINE,
                "model: {formula: ~ I(exp(x)) + I(exp(-x)), parameters: [4.5, -1.5, -2]}",
                "criterion: {type: T, rival: {formula: ~ x + I(x^2)}}");
        assertThat(result.value()).isCloseTo(1.087e-3, within(5e-7));
        assertThat(Inline.support(result)).containsExactly(new double[] {-1, -0.669, 0.144, 0.957}, within(1e-3));
    }

    /** For normal errors T is the square of the best uniform approximation's error, which for x⁵ is Chebyshev's 1/16. */
    @Test
    void theClosestRivalIsTheBestUniformApproximation() {
        DesignResult result = Inline.design(
                LINE,
                "model: {family: {type: normal, dispersion: 0.5}, formula: ~ 0 + I(x^5), parameters: [1]}",
                "criterion: {type: T, rival: {formula: ~ x + I(x^2) + I(x^3) + I(x^4)}}");
        assertThat(result.value()).isCloseTo(2 / 256.0, within(1e-8));
        assertThat(Inline.finding(result, "closestRival").get("I(x^3)")).isCloseTo(1.25, within(1e-4));
    }

    @Test
    void boundsKeepALargerRivalApart() {
        Inline.assertValue(
                1 / 16.0,
                LINE,
                "model: {formula: ~ x, parameters: [0, 1]}",
                "criterion: {type: T, rival: {formula: ~ x + I(x^2), bounds: {I(x^2): [0.5, .inf]}}}");
    }

    @Test
    void trialsCountAndTIsTwiceKl() {
        String rival = "rival: {family: binomial, link: logit, formula: ~ x}}";
        double one = Inline.design(
                        LINE,
                        "model: {family: binomial, link: cloglog, formula: ~ x, parameters: [-1, 3]}",
                        "criterion: {type: KL, " + rival)
                .value();
        Inline.assertValue(
                40 * one,
                LINE,
                "model: {family: {type: binomial, trials: 20}, link: cloglog, formula: ~ x, parameters: [-1, 3]}",
                "criterion: {type: T, " + rival);
    }

    @Test
    void tailsWhereBothMeansRoundToOneChangeNothing() {
        String model = "model: {family: binomial, link: probit, formula: ~ x, parameters: [0, 1]}";
        String criterion = "criterion: {type: KL, rival: {link: logit, formula: ~ x}}";
        Inline.assertValue(
                Inline.design("factors: {x: {range: [-6, 6]}}", model, criterion)
                        .value(),
                "factors: {x: {range: [-200, 200]}}",
                model,
                criterion);
    }

    /** The frequency 1 is a local minimum, and far from the global one. */
    @Test
    void restartsEscapeAMisleadingStart() {
        String factors = "factors: {x: {range: [0, 6], grid: 25}}";
        String model = "model: {formula: ~ 0 + I(sin(x)) + I(sin(3*x)), parameters: [0.1, 1]}";
        DesignResult result = Inline.design(
                factors,
                model,
                "criterion: {type: T, rival: {type: nonlinear, predictor: c*sin(w*x), parameters: [0.1, 1], bounds: {w: [0.5, 4]}}}");
        assertThat(Inline.finding(result, "closestRival").get("w")).isCloseTo(3, within(0.05));
        assertThat(result.value()).isBetween(0.005, 0.01);
    }

    /** A slope of ±1 misses y = x²/5 by 1.2 at one end and 0.8 at the other, so only both ends together beat both rivals. */
    @Test
    void rivalsThatTieAreBothHeld() {
        Inline.assertValue(
                1.04,
                LINE,
                "model: {formula: ~ 0 + I(x^2), parameters: [0.2]}",
                "criterion: {type: T, rival: {type: nonlinear, predictor: x*(1 + (a^2 - 1)^2)*a/abs(a), parameters: [1]}}");
    }

    /** At equal means, KL is ½ (r − 1 − log r) for normal variances in the ratio r. */
    @Test
    void familiesThatDifferAddTheirGapAtEqualMeans() {
        Inline.assertValue(
                (0.5 - 1 + Math.log(2)) / 2,
                LINE,
                "model: {formula: ~ 1, parameters: [3]}",
                "criterion: {type: KL, rival: {family: {type: normal, dispersion: 2}, formula: ~ 1}}");
        // An exponential against the gamma of shape 2: E[−y − log(4y) + 2y] = 1 + γ − log 4.
        Inline.assertValue(
                1.5772156649 - Math.log(4),
                LINE,
                "model: {family: gamma, formula: ~ 1, parameters: [3]}",
                "criterion: {type: KL, rival: {family: {type: gamma, dispersion: 0.5}, formula: ~ 1}}");
        // A geometric count of mean one against a Poisson: 1 − 2 log 2 + Σ 2^−k log k.
        double sum = IntStream.range(1, 60)
                .mapToDouble(k -> Math.scalb(Math.log(k), -k))
                .sum();
        Inline.assertValue(
                1 - 2 * Math.log(2) + sum,
                LINE,
                "model: {family: {type: negative-binomial, size: 1}, formula: ~ 1, parameters: [0]}",
                "criterion: {type: KL, rival: {family: poisson, formula: ~ 1}}");
    }

    @Test
    void aPriorVectorThatIsTheRivalAddsNothingToTheMean() {
        Inline.assertValue(
                0.25 / 2,
                LINE,
                "model: {formula: ~ x + I(x^2), prior: {type: points, values: [[0, 1, 1], [0, 1, 0]]}}",
                "criterion: {type: T, rival: {formula: ~ x}}");
    }

    /** With the weight w at the ends, T = w (1 − w) and det M = w² (1 − w), so DT with κ = ½ is best at w = 5/9. */
    @Test
    void dtBalancesTheTwo() {
        double w = 5 / 9.0;
        Inline.assertValue(
                Math.log(w * (1 - w)) / 2 + Math.log(w * w * (1 - w)) / 6,
                LINE,
                "model: {formula: ~ x + I(x^2), parameters: [0, 0, 1]}",
                "criterion: {type: DT, kappa: 0.5, rival: {formula: ~ x}}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "can match the model exactly | formula: ~ x + I(x^2)",
                "can match the model exactly | type: nonlinear, predictor: b*(x - a)",
                "do not describe the same responses | family: poisson, link: log, formula: ~ 1",
                "of another type | type: variance, formula: ~ 1, log-variance: ~ 1",
                "unknown parameter of the rival | formula: ~ 1, bounds: {z: [0, 1]}",
                "not a lower and an upper end | formula: ~ x, bounds: {x: [1, 0]}"
            })
    void uselessRivalsAreRefused(String cause, String rival) {
        Inline.assertRefused(
                cause,
                LINE,
                "model: {family: binomial, formula: ~ x, parameters: [1, 2]}",
                "criterion: {type: KL, rival: {" + rival + "}}");
    }
}
