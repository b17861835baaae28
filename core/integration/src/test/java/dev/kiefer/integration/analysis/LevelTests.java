package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static dev.kiefer.integration.analysis.Problems.nonlinear;
import static dev.kiefer.integration.analysis.Problems.on;
import static dev.kiefer.integration.analysis.Problems.repeated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code simulate} and {@code size} say of a test's level. */
class LevelTests {
    /** The logarithm of a mean of a few such counts is far from normal, so the z test rejects too often. */
    private static Problem skewed(double slope) {
        return on(
                -1,
                1,
                ModelSpec.of("y ~ x")
                        .family(Spec.of("negative-binomial").with("size", 0.5))
                        .parameters(8, slope));
    }

    private static SimulationResult simulate(Problem problem, int repeats) {
        return KIEFER.simulate(problem, Plan.of("design", repeated(repeats, -1, 1)), DEFAULTS, SETTINGS);
    }

    @Test
    void aTermOfZeroIsJudgedByItsLevelAndAnotherByItsCoverage() {
        assertThat(simulate(skewed(0), 2).warnings())
                .anyMatch(warning -> warning.matches("The 5% test does not hold its level.* for x[,.].*"));
        assertThat(simulate(skewed(1), 2).warnings())
                .singleElement()
                .asString()
                .contains("95% intervals are too narrow", "for x");
        assertThat(simulate(skewed(0), 100).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20, 200})
    void theNoiseOfFewSimulationsRaisesNoAlarmAboutAnExactTest(int simulations) {
        Problem problem = on(-1, 1, ModelSpec.of("y ~ x").parameters(1, 0));
        for (int seed = 1; seed <= 20; seed++) {
            assertThat(KIEFER.simulate(
                                    problem,
                                    Plan.of("design", repeated(3, -1, 1)),
                                    DEFAULTS.withSimulations(simulations),
                                    SETTINGS.withSeed(seed))
                            .warnings())
                    .isEmpty();
        }
    }

    @Test
    void sizeTriesItsTestWithTheTermAtZero() {
        SizeResult result = KIEFER.size(skewed(2.5), "x", 0.8, DEFAULTS, SETTINGS);
        assertThat(result.level().orElseThrow().value()).isGreaterThan(0.1);
        assertThat(result.simulation().warnings().get(0)).contains("does not hold its level", "for x");
    }

    @Test
    void aCurveWithNoHeightHasNoLevel() {
        ModelSpec curve = nonlinear("top*x/(half + x)").parameter("top", 20).parameter("half", 1);
        assertThat(KIEFER.size(on(0, 10, curve), "top", 0.8, DEFAULTS.withSimulations(200), SETTINGS)
                        .level())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"quasipoisson", "quasibinomial"})
    void quasiFamiliesHoldTheirLevel(String name) {
        Spec family = Spec.of(name).with("dispersion", 3);
        ModelSpec model = ModelSpec.of("y ~ x")
                .family(name.equals("quasibinomial") ? family.with("trials", 30) : family)
                .parameters(name.equals("quasibinomial") ? 0 : 3, 0.3);
        SizeResult result = KIEFER.size(on(-1, 1, model), "x", 0.8, DEFAULTS, SETTINGS);
        assertThat(result.level().orElseThrow().value()).isBetween(0.04, 0.06);
        assertThat(result.simulation().warnings()).isEmpty();
    }

    /**
     * A block's mean has the variance 1.25, so the whole-plot t test has the power 0.787 with 12 blocks and 0.825 with 13.
     * A thousand simulations alone would pass 12 blocks one time in six.
     */
    @Test
    void aSplitPlotNeedsTheBlocksOfTheWholePlotTTest() {
        Spec blocks = Spec.of("glmm")
                .with("formula", "y ~ heat + tin + pace")
                .with("block-size", 4)
                .with("variance", 1)
                .with("whole-plot", List.of("heat", "tin"));
        Problem problem = Problem.builder()
                .levels("heat", -1, 1)
                .levels("tin", -1, 1)
                .levels("pace", -1, 1)
                .model(ModelSpec.of(blocks).parameters(0, 1, 0, 1))
                .build();
        SizeResult result = KIEFER.size(problem, "heat", 0.8, DEFAULTS, SETTINGS);
        assertThat(result.runs()).isEqualTo(52);
        assertThat(result.tried())
                .filteredOn(step -> step.runs() == 48)
                .singleElement()
                .satisfies(step -> {
                    assertThat(step.power().error()).isLessThan(0.007);
                    assertThat(step.power().value())
                            .isCloseTo(0.787, within(3 * step.power().error()));
                });
        assertThat(result.level().orElseThrow().value()).isCloseTo(0.05, within(0.02));
    }
}
