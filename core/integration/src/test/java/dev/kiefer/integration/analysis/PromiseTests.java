package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SimulationResult.Effect;
import dev.kiefer.engine.SimulationResult.Term;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.formats.ProblemFiles;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests hold their level and profile intervals cover, in experiments of a moderate size, whatever the kind of model. */
class PromiseTests {
    private static final double ALPHA = 0.05;

    /** Three arms and a dose. The formula is followed by the family, the parameters and any further keys. */
    private static final String TRIAL = """
            factors: {arm: {categories: [a, b, c]}, x: {levels: [-1, 0, 1]}}
            model: {formula: y ~ arm + x, %s, parameters: [%s]}
            runs: %d
            """;

    private static final String CURVE = """
            factors: {x: {levels: [0, 10, 25, 150]}}
            model:
              type: nonlinear
              family: {type: normal, dispersion: 0.01}
              predictor: e0 + emax*x/(ed50 + x)
              parameters: {e0: 0, emax: 0.6, ed50: 25}
            runs: 30
            """;

    /** A model, its intercept, its runs and the simulations that it can afford. */
    static Stream<Arguments> models() {
        return Stream.of(
                Arguments.of("family: normal", "1, ", 12, 3000),
                Arguments.of("family: {type: binomial, trials: 10}", "0.3, ", 24, 3000),
                Arguments.of("family: poisson", "1.5, ", 24, 3000),
                Arguments.of("family: {type: gamma, dispersion: 0.2}, link: log", "1, ", 18, 3000),
                Arguments.of("family: {type: negative-binomial, size: 4}", "2, ", 30, 3000),
                Arguments.of("family: {type: quasipoisson, dispersion: 3}", "3, ", 24, 3000),
                Arguments.of("type: choice, alternatives: 2", "", 300, 1000),
                Arguments.of("type: glmm, block-size: 3, variance: 1, whole-plot: [arm]", "1, ", 36, 1000),
                Arguments.of("type: glmm, family: poisson, block-size: 3, variance: 0.2", "2, ", 36, 400));
    }

    private static SimulationResult simulate(String yaml, int simulations) {
        return KIEFER.simulate(
                ProblemFiles.parse("problem.yaml", yaml),
                new Plan.Optimum(),
                DEFAULTS.withSimulations(simulations),
                SETTINGS);
    }

    /** Within three standard errors of the simulation, and the half percent by which an approximate test may be off. */
    private static void assertShare(SimulationResult.Measure share, double expected, int simulations, String what) {
        assertThat(share.value())
                .as(what)
                .isCloseTo(expected, within(0.005 + 3 * Math.sqrt(expected * (1 - expected) / simulations)));
    }

    private static void assertLevel(Effect effect) {
        assertShare(effect.power(), ALPHA, effect.simulations(), "the level of " + effect.name());
    }

    @ParameterizedTest
    @MethodSource("models")
    void whereNothingHasAnEffectEveryTestHoldsItsLevel(String model, String intercept, int runs, int simulations) {
        Problem problem = ProblemFiles.parse(
                "problem.yaml",
                TRIAL.formatted(model, intercept + "0, 0, 0", runs)
                        + "targets: {gap: {type: c, function: armc - armb, alternative: less}}");
        Analysis analysis = DEFAULTS.withSimulations(simulations);
        Question oneSided = Question.about("x").withAlternative(Alternative.GREATER);
        SimulationResult result = KIEFER.simulate(problem, new Plan.Optimum(), oneSided, analysis, SETTINGS);

        assertThat(result.tests()).hasSize(2).allSatisfy(PromiseTests::assertLevel);
        assertLevel(result.overall().orElseThrow());
        assertLevel(result.asked().get(0));
        assertLevel(result.targets().get(0));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theIntervalOfARatioCoversAndItsTestHoldsItsLevel(String model, String intercept, int runs, int simulations) {
        SimulationResult result = simulate(
                TRIAL.formatted(model, intercept + "0.2, 0.4, 0.8", runs)
                        + "targets: {ratio: {type: c, function: armc/x, against: 0.5, alternative: greater}}",
                simulations / 2);

        Term ratio = result.targets().get(0);
        assertShare(ratio.coverage(), 1 - ALPHA, ratio.simulations(), "coverage");
        assertLevel(ratio);
    }

    @Test
    void theIntervalOfADoseOnACurveCoversAndItsTestHoldsItsLevel() {
        Term dose = simulate(
                        CURVE + "targets: {MED: {type: ED, factor: x, effect: 0.2, against: 12.5, alternative: less}}",
                        1000)
                .targets()
                .get(0);

        assertThat(dose.truth()).isCloseTo(12.5, within(1e-6));
        assertShare(dose.coverage(), 1 - ALPHA, 1000, "coverage");
        assertLevel(dose);
    }

    /** A flat curve has no ed50, so the test counts one degree of freedom more than it can use, and errs on the safe side. */
    @Test
    void theOverallTestOfACurveRejectsNoMoreThanItsLevelWhenTheCurveIsFlat() {
        SizeResult result = KIEFER.size(
                ProblemFiles.parse("problem.yaml", CURVE.replace("0.01", "0.04")),
                Question.about(Question.OVERALL),
                DEFAULTS.withSimulations(600),
                SETTINGS);

        assertThat(result.level().orElseThrow().value()).isBetween(0.005, 0.06);
    }

    /** The likelihood ratio of a few very skewed counts rejects too often. */
    @Test
    void aTestOrATargetThatErrsTooOftenIsNamed() {
        String skewed = """
                factors: {x: {levels: [-1, 1]}}
                model: {formula: y ~ x, family: {type: negative-binomial, size: 0.25}, parameters: [8, %s]}
                targets: {slope: {type: c, function: x}}
                runs: 4
                """;

        assertThat(simulate(skewed.formatted(0), 3000).warnings())
                .anySatisfy(warning -> assertThat(warning)
                        .contains("does not hold its level", "for slope", "for the term x", "for the overall effect"));
        assertThat(simulate(skewed.formatted(1), 3000).warnings())
                .anySatisfy(warning -> assertThat(warning).contains("intervals are too narrow", "for slope"));
    }
}
