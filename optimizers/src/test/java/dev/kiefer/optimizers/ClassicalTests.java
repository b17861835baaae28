package dev.kiefer.optimizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Spec;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicalTests {
    private static final Kiefer KIEFER = Kiefer.create();

    /** The second-order logistic model of Atkinson and Woods, with γ = 1. */
    private static ProblemBuilder secondOrder() {
        return Problem.builder()
                .range("a", -1, 1)
                .range("b", -1, 1)
                .model(ModelSpec.of("~ quad(a, b)").family("binomial").parameters(1, 2, 2, -1.5, 1.5, -1));
    }

    private static ProblemBuilder widePrior() {
        return Problem.builder()
                .range("x", -1, 1)
                .model(ModelSpec.of("~ x")
                        .family("binomial")
                        .prior(Spec.of("points")
                                .with(
                                        "values",
                                        IntStream.rangeClosed(-6, 6)
                                                .mapToObj(intercept -> new double[] {intercept, 7})
                                                .toArray(double[][]::new))));
    }

    /** The D-efficiency of a result against the optimum, after checking that its certificate claims no more. */
    private static double efficiency(ProblemBuilder problem, Spec algorithm) {
        DesignResult best = KIEFER.design(problem.algorithm("auto").build());
        DesignResult found = KIEFER.design(problem.algorithm(algorithm).build());
        double efficiency = Math.exp((found.value() - best.value())
                / found.study().first().model().parameters().size());
        assertThat(found.certificate().efficiencyAtLeast()).isPositive().isLessThanOrEqualTo(efficiency + 1e-5);
        return efficiency;
    }

    @ParameterizedTest
    @ValueSource(strings = {"wynn", "multiplicative", "exchange", "annealing"})
    void comesCloseToTheOptimum(String name) {
        assertThat(efficiency(secondOrder(), Spec.of(name))).isGreaterThan(0.99);
        assertThat(efficiency(secondOrder().runs(9), Spec.of(name))).isGreaterThan(0.97);
        assertThat(efficiency(widePrior(), Spec.of(name))).isGreaterThan(0.99);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wynn", "multiplicative", "exchange", "annealing"})
    void reportsOnlyTheBoundThatItReached(String name) {
        assertThat(efficiency(secondOrder(), Spec.of(name).with("iterations", 2)))
                .isLessThan(0.99);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wynn", "multiplicative", "exchange", "annealing", "cluster"})
    void keepsToTheLimitOnReplicates(String name) {
        Problem problem = Problem.builder()
                .grid("x", -1, 1, 11)
                .model(ModelSpec.of("~ x").family("normal"))
                .runs(8)
                .maxReplicates(2)
                .algorithm(name)
                .build();
        assertThat(KIEFER.design(problem).design().counts()).containsExactly(2, 2, 2, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wynn", "multiplicative", "exchange", "annealing", "cluster"})
    void givesADesignWhenStoppedAtOnce(String name) {
        DesignResult result = KIEFER.design(
                widePrior().runs(6).algorithm(name).build(), Settings.defaults().withCancel(() -> true));
        assertThat(result.stoppedEarly()).isTrue();
        assertThat(result.design().total()).isEqualTo(6);
        assertThat(result.value()).isFinite();
    }

    @Test
    void clusterCentresHaveEqualWeightsAndServeAWidePrior() {
        Spec five = Spec.of("cluster").with("clusters", 5);
        assertThat(efficiency(widePrior(), five)).isBetween(0.9, 0.9999);
        assertThat(KIEFER.design(widePrior().algorithm(five).build()).design().weights())
                .hasSize(5)
                .containsOnly(new double[] {0.2}, within(1e-12));
    }

    @Test
    void clusterCentresStayInARegionThatIsNotConvex() {
        Problem problem = widePrior()
                .constraint("abs(x) >= 0.4")
                .algorithm(Spec.of("cluster").with("clusters", 3).with("draws", 40))
                .build();
        assertThat(KIEFER.design(problem).design().units()).allMatch(point -> Math.abs(point[0]) >= 0.4 - 1e-9);
    }
}
