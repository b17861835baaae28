package dev.kiefer.optimizers.internal.theorem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Theorems 1 to 4 of Atkinson and Woods, against the numerical optimum. */
class TheoremTests {
    private static final Kiefer KIEFER = Kiefer.create();
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The first-order problem whose factor j runs from {@code ranges[j][0]} to {@code ranges[j][1]}. */
    private static ProblemBuilder firstOrder(double[][] ranges, UnaryOperator<ModelSpec> model) {
        ProblemBuilder problem = Problem.builder();
        StringJoiner formula = new StringJoiner(" + ", "~ ", "");
        for (int j = 0; j < ranges.length; j++) {
            problem.range("x" + j, ranges[j][0], ranges[j][1]);
            formula.add("x" + j);
        }
        return problem.model(model.apply(ModelSpec.of(formula.toString())));
    }

    private static ProblemBuilder square(String family, double... parameters) {
        return firstOrder(
                new double[][] {{-1, 1}, {-1, 1}}, model -> model.family(family).parameters(parameters));
    }

    private static double[][] ranges(int k, RandomGenerator random) {
        return Stream.generate(() -> new double[] {random.nextDouble(-3, 1), random.nextDouble(1.5, 4)})
                .limit(k)
                .toArray(double[][]::new);
    }

    private static void assertAgrees(ProblemBuilder problem) {
        DesignResult closed = KIEFER.design(problem.algorithm("theorem").build());
        DesignResult numerical = KIEFER.design(problem.algorithm("newton").build());
        assertThat(closed.certificate().basis()).isEqualTo(Certificate.Basis.THEOREM);
        assertThat(closed.value()).isCloseTo(numerical.value(), within(1e-5));
        assertThat(closed.design().units()).allMatch(closed.study().region()::contains);
    }

    private static void assertRefused(ProblemBuilder problem, String... words) {
        assertThatThrownBy(() -> KIEFER.design(problem.algorithm("theorem").build()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    @Property(tries = 8, seed = "1")
    void theorem1(@ForAll @IntRange(min = 1, max = 5) int k, @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[][] ranges = ranges(k, random);
        double[] parameters = random.doubles(k + 1, -2, 2).toArray();
        int free = random.nextInt(k);
        parameters[free + 1] += Math.signum(parameters[free + 1]);
        ranges[free] = random.nextBoolean() ? new double[] {-INFINITY, INFINITY} : new double[] {-40, 40};
        assertAgrees(firstOrder(ranges, model -> model.family("binomial").parameters(parameters)));
        ranges[free] = new double[] {0, 0.2};
        Arrays.setAll(parameters, j -> parameters[j] / 10);
        assertRefused(
                firstOrder(ranges, model -> model.family("binomial").parameters(parameters)), "Theorem 1", "unbounded");
    }

    @Test
    void theorem1GivesTheCorrectedDesignForSetB1() {
        Design design = KIEFER.design(firstOrder(
                                new double[][] {{-1, 1}, {-INFINITY, INFINITY}},
                                model -> model.family("binomial").parameters(0, 1, 1))
                        .build())
                .design();
        assertThat(design.units().stream()
                        .mapToDouble(point -> point[1])
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {-2.2229066, -0.2229066, 0.2229066, 2.2229066}, within(1e-7));
    }

    /** Parameters for which 1/√u, in coded factors, is proportional to 1 + Σ effectⱼ xⱼ. */
    private static ProblemBuilder gamma(double[] effects, RandomGenerator random) {
        double[][] ranges = ranges(effects.length, random);
        boolean isBoxCox = random.nextBoolean();
        double power = random.nextDouble(0.3, 2) * (random.nextBoolean() ? 1 : -1);
        double[] parameters = new double[effects.length + 1];
        parameters[0] = 1;
        for (int j = 0; j < effects.length; j++) {
            int origin = random.nextInt(2);
            parameters[j + 1] = effects[j] / (ranges[j][1 - origin] - ranges[j][origin]);
            parameters[0] -= parameters[j + 1] * ranges[j][origin];
        }
        Arrays.setAll(parameters, j -> isBoxCox ? (parameters[j] - (j == 0 ? 1 : 0)) / power : parameters[j]);
        Spec link = isBoxCox
                ? Spec.of("box-cox").with("lambda", power)
                : Spec.of("power").with("kappa", power);
        return firstOrder(ranges, model -> model.family("gamma").link(link).parameters(parameters));
    }

    @Property(tries = 8, seed = "2")
    void theorem2(@ForAll @IntRange(min = 2, max = 4) int k, @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] effects = random.doubles(k, 2, 5).toArray();
        // Only products of different effects matter, so one may be below one.
        effects[0] = 0.5;
        assertAgrees(gamma(effects, random));
        effects[1] = 1.9;
        assertRefused(gamma(effects, random), "Theorem 2", "x0 and x1", "0.95");
    }

    @Property(tries = 8, seed = "3")
    void theorem3(@ForAll @IntRange(min = 1, max = 4) int k, @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[][] ranges = ranges(k, random);
        double[] parameters = new double[k + 1];
        Arrays.setAll(
                parameters,
                j -> random.nextDouble(2, 6)
                        * (random.nextBoolean() ? 1 : -1)
                        / (j == 0 ? 1 : ranges[j - 1][1] - ranges[j - 1][0]));
        assertAgrees(firstOrder(ranges, model -> model.family("poisson").parameters(parameters)));
        parameters[1] = 1.9 / (ranges[0][1] - ranges[0][0]);
        assertRefused(
                firstOrder(ranges, model -> model.family("poisson").parameters(parameters)), "Theorem 3", "x0", "1.9");
    }

    private static ProblemBuilder poissonPrior(double first, double second) {
        double[][] values = {{0, first - 1.5, second + 1}, {1, first + 1.5, second}, {0, first, second - 1}};
        return firstOrder(
                new double[][] {{-1, 1}, {-1, 1}},
                model -> model.family("poisson").prior(Spec.of("points").with("values", values)));
    }

    @Property(tries = 4, seed = "4")
    void theorem4(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double first = random.nextDouble(1, 4);
        ProblemBuilder problem = poissonPrior(first, -random.nextDouble(1, 4));
        DesignResult optimum = KIEFER.design(problem.build());
        DesignResult closed = KIEFER.design(problem.algorithm("theorem").build());
        DesignResult threeRuns = KIEFER.design(problem.algorithm("auto").runs(3).build());
        assertThat(closed.value()).isCloseTo(threeRuns.value(), within(1e-5));
        assertThat(closed.certificate().basis()).isNotEqualTo(Certificate.Basis.THEOREM);
        assertThat(closed.certificate().efficiencyAtLeast())
                .isLessThanOrEqualTo(Math.exp((closed.value() - optimum.value()) / 3) + 1e-9);
        assertThat(closed.warnings()).anyMatch(warning -> warning.contains("minimally supported"));
        assertRefused(poissonPrior(first, random.nextDouble(-0.9, 0.9)), "Theorem 4", "x1");
    }

    @Test
    void sharesOutRunsAndClaimsAProofOnlyIfTheyDivideEqually() {
        DesignResult even = KIEFER.design(
                square("poisson", 0, 2, 3).runs(12).algorithm("theorem").build());
        DesignResult uneven = KIEFER.design(
                square("poisson", 0, 2, 3).runs(7).algorithm("theorem").build());
        assertThat(even.design().counts()).containsExactly(4, 4, 4);
        assertThat(even.certificate().efficiencyAtLeast()).isGreaterThan(0.999999);
        assertThat(uneven.design().counts()).containsExactlyInAnyOrder(3, 2, 2);
        assertThat(uneven.certificate().efficiencyAtLeast()).isCloseTo(Math.cbrt(12) * 3 / 7, within(1e-5));
    }

    @Test
    void saysWhichGeneralConditionFails() {
        assertRefused(square("poisson", 0, 2, 3).criterion("A"), "criterion D");
        assertRefused(square("poisson", 0, 2, 3).constraint("x0 + x1 <= 1"), "constraints");
        assertRefused(square("poisson", 0, 2, 3).runs(12).maxReplicates(2), "max-replicates");
        assertRefused(
                firstOrder(
                        new double[][] {{-9, 9}},
                        model -> model.family("binomial").link("cloglog").parameters(0, 1)),
                "logit link");
        assertRefused(
                firstOrder(
                        new double[][] {{-9, 9}},
                        model -> model.family("binomial")
                                .parameter("(Intercept)", 0)
                                .parameter("x0", Spec.marginal("uniform", 1, 2))),
                "fixed parameters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"~ I(x^2)", "~ x + offset(x^2)", "~ 0 + x + I(x^2)", "~ abs(x - 0.5)"})
    void isNotFooledByAModelOfTheRightSize(String formula) {
        assertRefused(
                Problem.builder()
                        .range("x", 0, 3)
                        .model(ModelSpec.of(formula).family("poisson").parameters(0, 2)),
                "first-order");
    }
}
