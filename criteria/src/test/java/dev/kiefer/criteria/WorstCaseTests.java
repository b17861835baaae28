package dev.kiefer.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Maximin and minimax designs, against plain formulas for the logistic curve. */
class WorstCaseTests {
    private static final Kiefer KIEFER = Kiefer.create();

    /** η* of the locally optimal design on the whole line (Atkinson and Woods). */
    private static final double TARGET = 1.5434046384;

    private static ProblemBuilder logistic(double reach, Spec intercept, Spec slope) {
        return Problem.builder()
                .range("x", -reach, reach)
                .model(ModelSpec.of("~ x")
                        .family("binomial")
                        .parameter("(Intercept)", intercept)
                        .parameter("x", slope))
                .uncertainty("maximin");
    }

    private static Spec between(double lower, double upper) {
        return Spec.marginal("uniform", lower, upper);
    }

    private static ProblemBuilder listed(double[]... values) {
        return Problem.builder()
                .range("x", -20, 20)
                .model(ModelSpec.of("~ x")
                        .family("binomial")
                        .prior(Spec.of("points").with("values", values)))
                .uncertainty("maximin");
    }

    private static double weight(double predictor) {
        return 1 / (2 + 2 * Math.cosh(predictor));
    }

    private static double determinant(Design design, double intercept, double slope) {
        double[] moments = new double[3];
        for (int i = 0; i < design.size(); i++) {
            for (int power = 0; power < 3; power++) {
                moments[power] += design.weight(i)
                        * weight(intercept + slope * design.unit(i)[0])
                        * Math.pow(design.unit(i)[0], power);
            }
        }
        return moments[0] * moments[2] - moments[1] * moments[1];
    }

    private static double efficiency(Design design, double intercept, double slope) {
        return Math.sqrt(determinant(design, intercept, slope)) * slope / (weight(TARGET) * TARGET);
    }

    /** The lowest efficiency on a dense grid of intercepts within ±reach and slopes from 1 to 2. */
    private static double lowest(Design design, double reach) {
        return IntStream.range(0, 801 * 41)
                .mapToDouble(i -> efficiency(design, reach * (i % 801 / 400.0 - 1), 1 + Math.floor(i / 801.0) / 40))
                .min()
                .orElseThrow();
    }

    private static Map<String, Double> finding(DesignResult result, String key) {
        return result.findings().stream()
                .filter(finding -> finding.key().equals(key))
                .findFirst()
                .orElseThrow()
                .values();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4, 6})
    void reportsTheTrueWorstCaseEvenInsideTheBox(double reach) {
        DesignResult result = KIEFER.design(
                logistic(15, between(-reach, reach), between(1, 2)).build());
        double dense = lowest(result.design(), reach);
        Map<String, Double> worst = finding(result, "worstParameters");
        assertThat(result.value()).isBetween(dense - 5e-5, dense + 1e-6);
        assertThat(efficiency(result.design(), worst.get("(Intercept)"), worst.get("x")))
                .isCloseTo(result.value(), within(1e-6));
        assertThat(result.certificate().efficiencyAtLeast()).isBetween(0.99999, 1.0);
    }

    @Test
    void isTheBestOnAverageUnderItsLeastFavourablePrior() {
        double[][] values = {{0, 0.5}, {0, 0.6}, {1, 3}};
        DesignResult maximin = KIEFER.design(listed(values).build());
        Map<String, Double> prior = finding(maximin, "leastFavourablePrior");
        double[] weights = Stream.of("0, x = 0.5", "0, x = 0.6", "1, x = 3")
                .mapToDouble(key -> prior.getOrDefault("(Intercept) = " + key, 0.0))
                .toArray();
        assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-3));
        DesignResult average = KIEFER.design(Problem.builder()
                .range("x", -20, 20)
                .model(ModelSpec.of("~ x")
                        .family("binomial")
                        .prior(Spec.of("points").with("values", values).with("weights", weights)))
                .build());
        assertThat(weights[0] * Math.log(determinant(maximin.design(), 0, 0.5))
                        + weights[2] * Math.log(determinant(maximin.design(), 1, 3)))
                .isCloseTo(average.value(), within(2e-5));
    }

    @Test
    void triesEveryPointOfALongList() {
        RandomGenerator random = new SplittableRandom(1);
        double[][] values = Stream.generate(() -> new double[] {random.nextDouble(-3, 3), random.nextDouble(1, 2)})
                .limit(200)
                .toArray(double[][]::new);
        DesignResult result = KIEFER.design(listed(values).build());
        assertThat(result.value())
                .isCloseTo(
                        Arrays.stream(values)
                                .mapToDouble(value -> efficiency(result.design(), value[0], value[1]))
                                .min()
                                .orElseThrow(),
                        within(1e-6));
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThanOrEqualTo(0.999999);
    }

    @Test
    void minimaxOverSlopesServesTheSteepest() {
        DesignResult result = KIEFER.design(logistic(6, between(0, 0), between(0.5, 2))
                .uncertainty("minimax")
                .build());
        assertThat(result.value()).isCloseTo(2 * Math.log(weight(TARGET) * TARGET / 2), within(2e-5));
        assertThat(finding(result, "worstParameters")).containsEntry("x", 2.0);
    }

    @Test
    void anExactDesignHasItsTrueWorstCaseAndATrueBound() {
        ProblemBuilder problem = logistic(10, between(-4, 4), between(1, 2));
        double best = KIEFER.design(problem.build()).value();
        DesignResult exact = KIEFER.design(problem.runs(5).build());
        assertThat(exact.design().total()).isEqualTo(5);
        assertThat(exact.value())
                .isCloseTo(lowest(exact.design(), 4), within(5e-5))
                .isGreaterThan(0.85 * best);
        assertThat(exact.certificate().efficiencyAtLeast()).isLessThanOrEqualTo(exact.value() / best + 1e-9);
    }

    @Test
    void theSameSeedGivesTheSameDesignOnAnyThreads() {
        Problem problem =
                logistic(10, between(-2, 3), between(1, 2)).criterion("A").build();
        DesignResult one = KIEFER.design(problem, Settings.defaults().withThreads(1));
        DesignResult three = KIEFER.design(problem, Settings.defaults().withThreads(3));
        assertThat(three.design().units())
                .containsExactlyElementsOf(one.design().units());
        assertThat(three.value()).isEqualTo(one.value());
    }

    @Test
    void claimsNoBoundIfStoppedBeforeTheBoxIsSearched() {
        DesignResult result = KIEFER.design(
                logistic(10, between(-4, 4), between(1, 2)).build(),
                Settings.defaults().withCancel(() -> true));
        assertThat(result.certificate().efficiencyAtLeast()).isZero();
    }

    // The best design for the median is the median itself, where the variance is 4/slope².
    @Test
    void comparesWithSingularOptima() {
        DesignResult result = KIEFER.design(logistic(10, between(-1, 1), between(1, 1))
                .criterion(Spec.of("ED").with("factor", "x").with("mean", 0.5))
                .build());
        Design design = result.design();
        double lowest = IntStream.rangeClosed(-100, 100)
                .mapToDouble(step -> 4
                        * determinant(design, step / 100.0, 1)
                        / IntStream.range(0, design.size())
                                .mapToDouble(i -> design.weight(i)
                                        * weight(step / 100.0 + design.unit(i)[0])
                                        * Math.pow(step / 100.0 + design.unit(i)[0], 2))
                                .sum())
                .min()
                .orElseThrow();
        assertThat(result.value()).isCloseTo(lowest, within(1e-5));
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThanOrEqualTo(0.99999);
    }

    @Test
    void knownParametersAreFullyEfficient() {
        assertThat(KIEFER.design(listed(new double[] {1, 2}).build()).value()).isCloseTo(1, within(1e-6));
    }

    @Test
    void refusesAPriorWithNoBounds() {
        assertThatThrownBy(() -> KIEFER.design(logistic(5, Spec.marginal("normal", 0, 1), between(1, 2))
                        .build()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("maximin", "no bounds", "uniform");
    }
}
