package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static dev.kiefer.integration.analysis.Problems.logistic;
import static dev.kiefer.integration.analysis.Problems.nonlinear;
import static dev.kiefer.integration.analysis.Problems.on;
import static dev.kiefer.integration.analysis.Problems.repeated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Spec;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTests {
    private static SimulationResult simulate(ModelSpec model, Design design) {
        return KIEFER.simulate(on(-2, 2, model), Plan.of("design", design), DEFAULTS, SETTINGS);
    }

    private static void assertNear(SimulationResult.Measure measure, double expected) {
        assertThat(measure.value()).isCloseTo(expected, within(4 * measure.error()));
    }

    @ParameterizedTest
    @CsvSource({"binomial, 100, 0.05", "poisson, 30, 0.05", "normal, 2, 0.05", "normal, 2, 0.2", "gamma, 100, 0.01"})
    void aNullEffectIsRejectedAtTheStatedLevel(String family, int repeats, double alpha) {
        SimulationResult result = KIEFER.simulate(
                on(-1, 1, ModelSpec.of("y ~ x").family(family).parameters(0.5, 0)),
                Plan.of("design", repeated(repeats, -1, -0.2, 1)),
                DEFAULTS.withAlpha(alpha),
                SETTINGS);
        assertNear(result.terms().get(1).power(), alpha);
        assertNear(result.terms().get(1).coverage(), 1 - alpha);
        assertThat(result.failures()).isZero();
    }

    /** R's power.t.test(n = 10, delta = 1, strict = TRUE). */
    @Test
    void thePowerOfTwoNormalGroupsIsThatOfTheTTest() {
        SimulationResult result = simulate(ModelSpec.of("y ~ x").parameters(3, 1), repeated(10, 0, 1));
        assertNear(result.terms().get(1).power(), 0.5620066);
        assertNear(result.terms().get(1).bias(), 0);
        assertThat(result.terms().get(1).rootMeanSquaredError()).isCloseTo(Math.sqrt(0.2), withinPercentage(3));
        assertThat(result.test()).contains("t test on 18 degrees");
    }

    /** Every outcome is listed; one is separated unless successes and failures overlap along x. */
    @ParameterizedTest
    @CsvSource({"2, 4", "4, 2", "8, 1"})
    void theChanceOfSeparationMatchesAnExactCalculation(int settings, int repeats) {
        double[] levels = IntStream.range(0, settings)
                .mapToDouble(i -> -1 + 2.0 * i / (settings - 1))
                .toArray();
        double exact = 0;
        for (int outcome = 0; outcome < (1 << (settings * repeats)); outcome++) {
            double chance = 1;
            DoubleSummaryStatistics successes = new DoubleSummaryStatistics();
            DoubleSummaryStatistics failures = new DoubleSummaryStatistics();
            for (int run = 0; run < settings * repeats; run++) {
                double x = levels[run / repeats];
                boolean success = ((outcome >> run) & 1) == 1;
                chance /= 1 + Math.exp((success ? -1 : 1) * (0.3 + 1.5 * x));
                (success ? successes : failures).accept(x);
            }
            exact += failures.getMax() <= successes.getMin() || successes.getMax() <= failures.getMin() ? chance : 0;
        }
        SimulationResult result = simulate(logistic().parameters(0.3, 1.5), repeated(repeats, levels));
        assertNear(result.separation(), exact);
        assertThat(result.failures()).isZero();
    }

    /** The estimate is normal about the truth with variance 1/4, and the truth has variance 1; the t test has 398 degrees. */
    @Test
    void underAPriorEachExperimentHasItsOwnTruth() {
        ModelSpec model = ModelSpec.of("y ~ x")
                .family(Spec.of("normal").with("dispersion", 100))
                .parameter("(Intercept)", 0)
                .parameter("x", Spec.marginal("normal", 0, 1));
        SimulationResult.Term slope =
                simulate(model, repeated(200, -1, 1)).terms().get(1);
        assertNear(slope.power(), 0.3807); // 2 Φ(−1.96/√5)
        assertNear(slope.coverage(), 0.95);
    }

    @Test
    void fitsThatFailAreCountedAndLowerThePower() {
        ModelSpec noisy = nonlinear("top*x/(half + x)").parameter("top", 4).parameter("half", 3);
        SimulationResult result = KIEFER.simulate(
                on(0, 2, noisy), Plan.of("design", repeated(2, 1, 1.5, 2)), DEFAULTS.withSimulations(200), SETTINGS);
        assertThat(result.failures()).isBetween(1, 199);
        assertThat(result.simulations()).isEqualTo(200);
        assertThat(result.warnings())
                .anyMatch(note -> note.contains(result.failures() + " of the 200 fits did not converge"));
    }

    @Test
    void theResultDependsOnTheSeedAndNotOnTheThreads() {
        Problem problem = on(-1, 1, logistic().parameters(0, 2));
        Function<Settings, List<SimulationResult.Term>> terms = settings -> KIEFER.simulate(
                        problem,
                        Plan.of("design", repeated(3, -1, 0, 0.5, 1)),
                        DEFAULTS.withSimulations(1234),
                        settings)
                .terms();
        assertThat(terms.apply(SETTINGS.withThreads(1)))
                .isEqualTo(terms.apply(SETTINGS.withThreads(3)))
                .isNotEqualTo(terms.apply(SETTINGS.withSeed(2)));
    }

    @Test
    void aTimeLimitEndsItWithTheSimulationsDone() {
        SimulationResult result = KIEFER.simulate(
                on(-1, 1, logistic().parameters(0, 1)),
                Plan.of("design", repeated(20, -1, 1)),
                DEFAULTS.withSimulations(100_000_000),
                SETTINGS.withTimeLimit(Duration.ZERO));
        assertThat(result.stoppedEarly()).isTrue();
        assertThat(result.simulations()).isEqualTo(100);
    }

    @Test
    void weightsAreRoundedToTheRuns() {
        Problem problem = on(-1, 1, logistic().parameters(0, 1));
        Design weighted = repeated(1, -1, 0, 1).withWeights(new double[] {0.49, 0.02, 0.49});
        assertThat(KIEFER.simulate(
                                problem.withRuns(11),
                                Plan.of("design", weighted),
                                DEFAULTS.withSimulations(1),
                                SETTINGS)
                        .design()
                        .counts())
                .containsExactly(5, 1, 5);
        assertThatThrownBy(() -> KIEFER.simulate(problem, Plan.of("design", weighted), DEFAULTS, SETTINGS))
                .hasMessageContaining("--runs");
    }

    @Test
    void whatCannotBeSimulatedIsRefused() {
        assertThatThrownBy(() -> simulate(ModelSpec.of("y ~ x"), repeated(5, -1, 1)))
                .hasMessageContaining("needs true parameters");
        assertThatThrownBy(() -> simulate(logistic().parameters(0, 1), repeated(5, 1)))
                .hasMessageContaining("cannot tell apart the effects of (Intercept) and x");
        assertThatThrownBy(() -> simulate(logistic().link("identity").parameters(0.5, 1), repeated(5, 0, 1)))
                .hasMessageContaining("x = 1");
    }
}
