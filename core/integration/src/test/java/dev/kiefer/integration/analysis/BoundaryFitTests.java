package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static dev.kiefer.integration.analysis.Problems.nonlinear;
import static dev.kiefer.integration.analysis.Problems.on;
import static dev.kiefer.integration.analysis.Problems.repeated;
import static dev.kiefer.integration.analysis.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Table;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The data are made up. Reference values are from R: constrOptim, refined by optim or optimize along the edge that it finds, and uniroot. */
class BoundaryFitTests {
    private static final String CURVE = "plogis(b*(log(x) - log(m)))";
    private static final Table NO_CONTROL_DEATHS = table("x,y; 0,0; 1,3; 2,7; 4,16; 8,25; 16,29");

    private static ModelSpec assay(String predictor) {
        return nonlinear(predictor)
                .family(Spec.of("binomial").with("trials", 30))
                .link("identity");
    }

    private static Problem withBackground() {
        return on(
                0,
                16,
                assay("c + (1 - c)*" + CURVE)
                        .parameter("c", 0.02)
                        .parameter("b", 2)
                        .parameter("m", 4));
    }

    private static void assertOnBoundary(FitResult fit, String note) {
        assertThat(fit.boundary()).isTrue();
        assertThat(fit.separation()).isFalse();
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("boundary") && warning.contains(note));
        assertThat(fit.coefficients()).allSatisfy(each -> {
            assertThat(each.estimate()).isBetween(each.lower(), each.upper());
            assertThat((each.upper() - each.lower()) / each.standardError()).isBetween(0.5, 6.0);
        });
        assertThat(fit.runs()).allSatisfy(run -> assertThat(run.fitted()[0]).isNotNegative());
    }

    @Test
    void noDeathsAmongTheControlsPutTheBackgroundRateAtZero() {
        FitResult fit = KIEFER.fit(withBackground(), NO_CONTROL_DEATHS);
        assertOnBoundary(fit, "c = 0");
        assertThat(fit.estimates()).containsExactly(new double[] {0, 1.9630378, 3.5371107}, within(1e-6));
        Coefficient background = fit.coefficients().get(0);
        assertThat(background.estimate()).isZero();
        assertThat(background.lower()).isZero();
        assertThat(background.upper()).isCloseTo(0.06893687, within(1e-6));
    }

    @Test
    void allDeadAtTheTopDoseHoldsTheCurveToOneThere() {
        Problem problem = on(
                0,
                16,
                assay("top*" + CURVE).parameter("top", 0.9).parameter("b", 2).parameter("m", 4));
        FitResult fit = KIEFER.fit(problem, table("x,y; 0,0; 1,1; 2,7; 4,24; 8,30; 16,30"));
        assertOnBoundary(fit, "1 at x = 16");
        assertThat(fit.estimates()).containsExactly(new double[] {1.0011505, 3.8051397, 2.7021706}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "poisson, identity, 0 0 2 8 13, -2.090909077, 2.090909077, 6.607014235, 0 at x = 1",
        "poisson, sqrt, 0 0 0 1 30, -0.8915558278, 0.8915558278, 20.77845963, 0 at x = 1",
        "binomial, log, 5 9 14 22 30, -1.625186131, 0.2708643551, 4.691431845, 1 at x = 6",
        "binomial, identity, 0 2 9 17 24, -0.1607541321, 0.1607541321, 3.353522142, 0 at x = 1"
    })
    void linksThatReachAnEdgeAgreeWithR(
            String family, String link, String results, double intercept, double slope, double deviance, String note) {
        Table data = MemoryTable.named("data").with("x", 1, 2, 3, 4, 6).with("y", results.split(" ", -1));
        Spec spec = family.equals("binomial") ? Spec.of(family).with("trials", 30) : Spec.of(family);
        FitResult fit = KIEFER.fit(on(1, 6, ModelSpec.of("y ~ x").family(spec).link(link)), data);
        assertOnBoundary(fit, note);
        assertThat(fit.estimates()).containsExactly(new double[] {intercept, slope}, within(1e-6));
        assertThat(fit.deviance()).isCloseTo(deviance, within(1e-6));
    }

    @Test
    void anOverdispersedBoundaryIsAsMuchLessSure() {
        Problem problem = on(0, 2, ModelSpec.of("y ~ x").family("quasipoisson").link("identity"));
        assertOnBoundary(KIEFER.fit(problem, table("x,y; 0,0; 0,0; 1,1500; 1,900; 2,2000; 2,3100")), "(Intercept) = 0");
    }

    @Test
    void aZeroThatTheOtherRunsKeepOffTheEdgeIsAnOrdinaryFit() {
        FitResult fit = KIEFER.fit(
                on(0, 9, ModelSpec.of("y ~ x").family("poisson").link("identity")),
                table("x,y; 0,0; 0,4; 1,5; 2,4; 4,9; 8,12"));
        assertThat(fit.boundary()).isFalse();
        assertThat(fit.likelihoodIntervals()).isFalse();
        assertThat(fit.warnings()).isEmpty();
    }

    /** Thousands of rows near the edge give it as many constraints, which are all but parallel. */
    @Test
    void intervalsKeepTheirWidthInALargeTable() {
        RandomGenerator random = new SplittableRandom(1);
        double[] x = random.doubles(5000).toArray();
        double[] y = Arrays.stream(x)
                .map(at -> random.nextDouble() < Math.min(1, Math.exp(0.01 - at / 2)) ? 1 : 0)
                .toArray();
        Problem problem = Problem.builder()
                .range("x", 0, 1)
                .range("z", 0, 1)
                .model(ModelSpec.of("y ~ x + z").family("binomial").link("log"))
                .build();
        Table data = MemoryTable.named("risks")
                .with("x", x)
                .with("z", random.doubles(x.length).toArray())
                .with("y", y);
        assertOnBoundary(KIEFER.fit(problem, data), "the fitted mean is 1");
    }

    @Test
    void aDeathThatTheCurveRulesOutIsNamed() {
        Problem problem = on(0, 16, assay(CURVE).parameter("b", 2).parameter("m", 4));
        assertThatThrownBy(() -> KIEFER.fit(problem, table("x,y; 0,1; 1,3; 4,16; 16,29")))
                .hasMessageContaining("x = 0 a mean of exactly 0")
                .hasMessageContaining("background rate");
    }

    /** More than half of these experiments have no deaths among the controls. */
    @Test
    void simulationsCountSuchFitsAndTheirIntervalsCover() {
        SimulationResult result = KIEFER.simulate(
                withBackground(),
                Plan.of("design", repeated(1, 0, 1, 2, 4, 8, 16)),
                DEFAULTS.withSimulations(1000),
                SETTINGS);
        assertThat(result.failures()).isZero();
        assertThat(result.terms())
                .allSatisfy(term -> assertThat(term.coverage().value()).isGreaterThan(0.92));
    }

    @Test
    void aSequenceGoesOnFromJustInside() {
        NextResult next = KIEFER.next(withBackground().withRuns(3), NO_CONTROL_DEATHS, DEFAULTS, SETTINGS);
        assertThat(next.source()).isEqualTo(NextResult.Source.ESTIMATE);
        assertThat(next.design().study().first().prior().mean())
                .containsExactly(new double[] {0.01, 1.96, 3.54}, within(0.1));
        assertThat(next.design().design().total()).isEqualTo(3);
    }
}
