package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static dev.kiefer.integration.analysis.Problems.on;
import static dev.kiefer.integration.analysis.Problems.repeated;
import static dev.kiefer.integration.analysis.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.GoodnessOfFit;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The data are made up. Reference values are from glm, dose.p and anova in R. */
class OverdispersionTests {
    private static final String ROWS = "x,y,n; 1,1,20; 1,7,18; 2,3,20; 2,12,20; 4,8,19; 4,17,20; 8,14,20; 8,20,20";
    private static final Table TANKS = table(ROWS);

    private static FitResult fit(String formula, String family, Table data) {
        return KIEFER.fit(on(1, 8, ModelSpec.of(formula).family(family)), data);
    }

    private static ModelSpec curve(String predictor, String response) {
        return ModelSpec.of(Spec.of("nonlinear").with("predictor", predictor).with("response", response))
                .parameter("b", 1)
                .parameter("m", 3);
    }

    private static Spec quasibinomial(int trials, double dispersion) {
        return Spec.of("quasibinomial").with("trials", trials).with("dispersion", dispersion);
    }

    @ParameterizedTest
    @CsvSource({
        "y/n ~ log(x), quasibinomial, 1.480133336, 0.5898746723, 0.04595081777, 5.030043667",
        "y ~ x, quasipoisson, 0.1589607925, 0.06543936695, 0.05122293231, 2.857430215"
    })
    void quasiFitsAgreeWithR(String formula, String family, double slope, double error, double p, double dispersion) {
        FitResult fit = fit(formula, family, TANKS);
        Coefficient last = fit.coefficients().get(1);
        assertThat(new double[] {
                    last.estimate(),
                    last.standardError(),
                    fit.pValues().get(1),
                    fit.nuisance().get(FitResult.DISPERSION)
                })
                .containsExactly(new double[] {slope, error, p, dispersion}, within(1e-7));
        assertThat(fit.degreesOfFreedom()).hasValue(6);
        assertThat(fit.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "; 0,0,20; 0,0,20"})
    void aQuasiCurveAgreesWithRAndCertainControlsDoNotDiluteItsDispersion(String controls) {
        FitResult fit =
                KIEFER.fit(on(0, 8, curve("b*(log(x) - m)", "y/n").family("quasibinomial")), table(ROWS + controls));
        assertThat(fit.coefficients().get(1).estimate()).isCloseTo(0.9722658424, within(1e-7));
        assertThat(fit.coefficients().get(1).standardError()).isCloseTo(0.2780826674, within(1e-7));
        assertThat(fit.degreesOfFreedom()).hasValue(6);
    }

    @Test
    void aKnownDispersionHasResidualDegreesOfFreedomButNoStudentsT() {
        FitResult fit = fit("y/n ~ log(x)", "binomial", TANKS);
        assertThat(fit.residualDegreesOfFreedom()).hasValue(6);
        assertThat(fit.degreesOfFreedom()).isEmpty();
    }

    @Test
    void scatterBetweenReplicatesIsCalledOverdispersion() {
        FitResult fit = fit("y/n ~ log(x)", "binomial", TANKS);
        assertThat(fit.goodnessOfFit().get(0).statistic()).isCloseTo(30.18026152, within(1e-6));
        assertThat(fit.goodnessOfFit().get(1).statistic()).isCloseTo(30.03593701, within(1e-6));
        assertThat(fit.warnings())
                .singleElement()
                .asString()
                .contains("show overdispersion", "quasibinomial")
                .doesNotContain("shape");
    }

    @Test
    void countsAndCurvesAreWarnedOfToo() {
        Table counts = table("x,y; 1,2; 1,19; 2,30; 2,6; 4,11; 4,45");
        assertThat(KIEFER.fit(on(1, 8, curve("m + b*b*log(x)", "y").family("poisson")), counts)
                        .warnings())
                .anyMatch(warning -> warning.contains("overdispersion") && warning.contains("quasipoisson"));
    }

    @Test
    void replicatesThatAgreePutTheBlameOnTheShape() {
        Table hump = table("x,y,n; 1,3,30; 1,5,30; 2,22,30; 2,25,30; 3,26,30; 3,23,30; 4,8,30; 4,6,30");
        assertThat(fit("y/n ~ x", "binomial", hump).warnings())
                .singleElement()
                .asString()
                .contains("has the wrong shape")
                .doesNotContain("quasibinomial");
    }

    @Test
    void singleTrialsAreTestedBySetting() {
        double[] settings = IntStream.range(0, 60).mapToDouble(i -> 1 + i % 3).toArray();
        Table hump = MemoryTable.named("hump")
                .with("x", settings)
                .with(
                        "y",
                        IntStream.range(0, 60)
                                .mapToDouble(i -> (i % 3 == 1) == (i >= 6) ? 1 : 0)
                                .toArray());
        FitResult fit = fit("y ~ x", "binomial", hump);
        assertThat(fit.goodnessOfFit()).extracting(GoodnessOfFit::kind).containsExactly(GoodnessOfFit.Kind.SHAPE);
        assertThat(fit.warnings()).singleElement().asString().contains("overdispersion", "wrong shape", "each batch");
        assertThat(fit("y ~ x", "quasibinomial", hump).warnings())
                .anyMatch(warning -> warning.contains("single trials cannot be overdispersed"));
    }

    @Test
    void measurementsGetTheFTestOfLackOfFit() {
        FitResult fit = fit("y ~ x", "normal", table("x,y; 1,1.1; 1,1.4; 2,3.9; 2,4.3; 4,5.2; 4,5.0; 8,5.9; 8,6.3"));
        assertThat(fit.goodnessOfFit()).singleElement().satisfies(test -> {
            assertThat(test.statistic()).isCloseTo(63.05082, within(1e-4));
            assertThat(test.pValue()).isCloseTo(0.00094527, within(1e-8));
        });
        assertThat(fit.warnings()).singleElement().asString().contains("wrong shape");
    }

    /** The last three are sparse, and a plain χ² test misjudges them. */
    @ParameterizedTest
    @CsvSource({"5, 3, 20, 0, 1.5", "6, 3, 10, 0, 6", "20, 1, 2, 0, 3", "10, 3, 50, -6, 2"})
    void wellBehavedResultsAreSeldomWarnedOf(int settings, int replicates, int trials, double intercept, double slope) {
        RandomGenerator random = new SplittableRandom(1);
        double[] x = IntStream.range(0, settings * replicates)
                .mapToDouble(i -> -1 + 2.0 * (i % settings) / (settings - 1))
                .toArray();
        Problem problem =
                on(-1, 1, ModelSpec.of("y ~ x").family(Spec.of("binomial").with("trials", trials)));
        long warned = IntStream.range(0, 300)
                .mapToObj(experiment -> Arrays.stream(x)
                        .map(at -> 1 / (1 + Math.exp(-intercept - slope * at)))
                        .map(chance -> (double) random.doubles(trials)
                                .filter(draw -> draw < chance)
                                .count())
                        .toArray())
                .map(y -> KIEFER.fit(
                        problem, MemoryTable.named("draws").with("x", x).with("y", y)))
                .filter(fit -> fit.warnings().toString().contains("overdispersion"))
                .count();
        assertThat(warned).isLessThanOrEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({"20, 2, 3, 0", "10, 4, 3, -1.5", "0, 3, 4, 2", "0, 10, 3, -0.5"})
    void quasiTestsHoldTheirLevel(int trials, int repeats, double dispersion, double intercept) {
        Spec family = trials > 0
                ? quasibinomial(trials, dispersion)
                : Spec.of("quasipoisson").with("dispersion", dispersion);
        SimulationResult result = KIEFER.simulate(
                on(-1, 1, ModelSpec.of("y ~ x").family(family).parameters(intercept, 0)),
                Plan.of("design", repeated(repeats, -1, 0, 1)),
                DEFAULTS,
                SETTINGS);
        assertThat(result.terms().get(1).power().value()).isBetween(0.025, 0.06);
        assertThat(result.failures()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 2, single trials cannot be overdispersed", "5, 6, at most 5", "5, 0.5, below 1"})
    void aDispersionThatNoResultsCanHaveIsNotSimulated(int trials, double dispersion, String cause) {
        Problem problem = on(
                -1,
                1,
                ModelSpec.of("y ~ x").family(quasibinomial(trials, dispersion)).parameters(0, 1));
        assertThatThrownBy(() -> KIEFER.simulate(problem, Plan.of("design", repeated(5, -1, 1)), DEFAULTS, SETTINGS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aStatedDispersionCostsAsMuchAsFewerTrials() {
        ModelSpec model = ModelSpec.of("y ~ x").parameters(0, 1);
        assertThat(KIEFER.design(on(-3, 3, model.family(quasibinomial(20, 4)))).value())
                .isCloseTo(
                        KIEFER.design(on(-3, 3, model.family(Spec.of("binomial").with("trials", 5))))
                                .value(),
                        within(1e-6));
    }

    @Test
    void aPosteriorWidensWithTheEstimatedDispersion() {
        ModelSpec model = ModelSpec.of("y/n ~ log(x)")
                .parameter("(Intercept)", Spec.marginal("uniform", -5, 2))
                .parameter("log(x)", Spec.marginal("uniform", -2, 5));
        NextResult next = KIEFER.next(
                on(1, 8, model.family(quasibinomial(20, 1))).withRuns(1), TANKS, DEFAULTS.withDraws(16), SETTINGS);
        assertThat(next.coefficients().get(1).standardError()).isCloseTo(0.59, withinPercentage(15));
    }
}
