package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static dev.kiefer.integration.analysis.Problems.logistic;
import static dev.kiefer.integration.analysis.Problems.on;
import static dev.kiefer.integration.analysis.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NextTests {
    private static final Table NOTHING = table("x,y");
    private static final Table SEPARATED = table("x,y; 2,0; 3,0; 7,1; 8,1");
    private static final Spec MEDIAN = Spec.of("ED").with("factor", "x").with("mean", 0.5);

    private static NextResult next(Problem problem, Table data, int runs) {
        return KIEFER.next(problem.withRuns(runs), data, DEFAULTS.withDraws(32), SETTINGS);
    }

    private static ModelSpec vague() {
        return logistic()
                .parameter("(Intercept)", Spec.marginal("normal", -2, 2))
                .parameter("x", Spec.marginal("uniform", 0.1, 3));
    }

    /** Runs rounds of an experiment whose true predictor is −6 + x, and returns its runs in order. */
    private static List<double[]> sequence(Problem problem, int rounds, int runs) {
        List<double[]> made = new ArrayList<>();
        RandomGenerator random = new SplittableRandom(3);
        StringBuilder data = new StringBuilder("x,y");
        for (int round = 0; round < rounds; round++) {
            Design design = next(problem, table(data.toString()), runs).design().design();
            for (int i = 0; i < design.size(); i++) {
                double x = design.unit(i)[0];
                made.addAll(Collections.nCopies(design.count(i), design.unit(i)));
                random.doubles(design.count(i))
                        .forEach(uniform -> data.append(";" + x + "," + (uniform < 1 / (1 + Math.exp(6 - x)) ? 1 : 0)));
            }
        }
        return made;
    }

    /** The locally D-optimal design has half its runs at each of η = ±1.5434, where log det M is −2.993365 for a slope of one. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSequenceFromABadGuessApproachesTheTrueOptimum(boolean hasPrior) {
        Problem problem = on(0, 10, hasPrior ? vague() : logistic().parameters(-3, 3));
        assertThat(trueEfficiency(next(problem, NOTHING, 40).design().design().units()))
                .isLessThan(0.8);
        List<double[]> runs = sequence(problem, 12, 40);
        assertThat(trueEfficiency(runs)).isGreaterThan(0.85);
        assertThat(trueEfficiency(runs.subList(runs.size() / 2, runs.size()))).isGreaterThan(0.95);
    }

    private static double trueEfficiency(List<double[]> runs) {
        double[] moments = new double[3];
        for (double[] run : runs) {
            double weight = 0.25 / Math.pow(Math.cosh((run[0] - 6) / 2), 2) / runs.size();
            Arrays.setAll(moments, k -> moments[k] + weight * Math.pow(run[0], k));
        }
        return Math.sqrt((moments[0] * moments[2] - moments[1] * moments[1]) / Math.exp(-2.993365));
    }

    @Test
    void itWorksFromTheFirstRun() {
        NextResult underPrior = next(on(0, 10, vague()), NOTHING, 1);
        assertThat(underPrior.source()).isEqualTo(NextResult.Source.PRIOR);
        assertThat(underPrior.design().design().total()).isEqualTo(1);
        DesignResult guessed =
                next(on(0, 10, logistic().parameters(-5, 1)), NOTHING, 1).design();
        assertThat(Math.abs(guessed.design().unit(0)[0] - 5)).isCloseTo(1.5434, within(1e-3));
        assertThat(guessed.certificate().efficiencyAtLeast()).isZero();
        assertThatThrownBy(() -> next(on(0, 10, logistic()), NOTHING, 4))
                .hasMessageContaining("no parameters to go on");
    }

    @Test
    void separatedResultsUseThePosteriorOrElseFirth() {
        assertThat(next(on(0, 10, vague()), SEPARATED, 2).source()).isEqualTo(NextResult.Source.POSTERIOR);
        assertThat(next(on(0, 10, logistic()), SEPARATED, 2).source()).isEqualTo(NextResult.Source.FIRTH);
    }

    @Test
    void aRowCountsForItsTrials() {
        Problem single = on(0, 10, logistic());
        Problem pooled = on(0, 10, ModelSpec.of("y/n ~ x").family("binomial"));
        assertThat(next(pooled, table("x,y,n; 3,1,4; 6,3,4"), 3).design().warnings())
                .singleElement()
                .asString()
                .contains("count as 8 runs", "{type: binomial, trials: 4}");
        assertThat(next(pooled, table("x,y,n; 3,1,3; 6,3,4"), 3).design().value())
                .isCloseTo(
                        next(single, table("x,y; 3,0; 3,0; 3,1; 6,0; 6,1; 6,1; 6,1"), 3)
                                .design()
                                .value(),
                        within(1e-6));
    }

    /** With so many trials the posterior is normal about the estimate, which very few of the prior's draws are near. */
    @Test
    void drawsAreRefreshedWhenTheirEffectiveNumberFalls() {
        Problem problem = on(
                0,
                10,
                ModelSpec.of("y/n ~ x")
                        .family("binomial")
                        .parameter("(Intercept)", Spec.marginal("normal", 0, 10))
                        .parameter("x", Spec.marginal("uniform", -5, 5)));
        Table data = table("x,y,n; 3,400,2000; 6,1500,2000");
        NextResult result = next(problem, data, 2);
        assertThat(result.posterior().orElseThrow().refreshes()).isGreaterThan(3);
        assertThat(result.posterior().orElseThrow().effective()).isGreaterThan(500);
        for (int j = 0; j < 2; j++) {
            Coefficient fitted = KIEFER.fit(problem, data).coefficients().get(j);
            assertThat(result.coefficients().get(j).estimate())
                    .isCloseTo(fitted.estimate(), within(0.2 * fitted.standardError()));
            assertThat(result.coefficients().get(j).standardError())
                    .isCloseTo(fitted.standardError(), withinPercentage(12));
        }
    }

    /** One success at x = 1 has the chances 1/2 and 3/4 under the two points, which Bayes's rule turns into 2/5 and 3/5. */
    @Test
    void aPriorOnPointsIsReweightedExactly() {
        Problem problem =
                on(-3, 3, logistic().prior(Spec.of("points").with("values", new double[][] {{0, 0}, {0, Math.log(3)}
                })));
        assertThat(next(problem, table("x,y; 1,1"), 2).coefficients().get(1).estimate())
                .isCloseTo(0.6 * Math.log(3), within(1e-12));
    }

    @Test
    void aFileOfDrawsIsSmoothedWhenTooFewAgreeWithTheResults() {
        RandomGenerator random = new SplittableRandom(1);
        Table draws = MemoryTable.named("draws")
                .with("(Intercept)", random.doubles(300, -8, 0).toArray())
                .with("x", random.doubles(300, 0, 2).toArray());
        Problem problem = on(
                0,
                10,
                ModelSpec.of("y/n ~ x")
                        .family("binomial")
                        .prior(Spec.of("draws").with("file", draws)));
        NextResult result = next(problem, table("x,y,n; 3,100,500; 6,400,500"), 2);
        assertThat(result.posterior().orElseThrow().effective()).isGreaterThan(500);
        assertThat(result.coefficients().get(1).estimate()).isCloseTo(2 * Math.log(4) / 3, within(0.05));
    }

    /** All n runs at the median give it the variance 4/(n slope²), but then the slope cannot be estimated. */
    @Test
    void runsForAnEffectiveDoseKeepTheModelEstimable() {
        Problem problem = Problem.builder()
                .range("x", 0, 10)
                .model(logistic().parameters(-5, 1))
                .criterion(MEDIAN)
                .build();
        NextResult result = next(problem, NOTHING, 20);
        assertThat(result.design().design().size()).isGreaterThan(1);
        double efficiency = 4 / result.design().value();
        assertThat(efficiency).isBetween(0.7, 0.99);
        assertThat(result.design().certificate().efficiencyAtLeast())
                .isCloseTo(efficiency, within(1e-3))
                .isLessThanOrEqualTo(efficiency + 1e-9);
        assertThat(result.target().orElseThrow().standardErrorAfter())
                .isCloseTo(Math.sqrt(result.design().value() / 20), within(1e-12));
    }

    /** Two groups of 100 with shares 0.2 and 0.8 give the median a variance of 1/(200 × 0.16 × slope²). */
    @Test
    void thePrecisionOfTheTargetIsStated() {
        Problem problem = Problem.builder()
                .range("x", 0, 10)
                .model(ModelSpec.of("y/n ~ x").family("binomial"))
                .criterion(MEDIAN)
                .build();
        NextResult result = next(problem, table("x,y,n; 4,20,100; 6,80,100"), 32);
        assertThat(result.design().design().units())
                .allSatisfy(unit -> assertThat(unit[0]).isCloseTo(5, within(0.01)));
        assertThat(result.target().orElseThrow().standardErrorNow())
                .isCloseTo(1 / (Math.sqrt(32) * Math.log(4)), within(1e-6));
        assertThat(result.target().orElseThrow().standardErrorAfter())
                .isCloseTo(1 / (Math.sqrt(40) * Math.log(4)), within(1e-6));
    }

    /** The fitted mean at x = 0 is about one sigma from the edge of the transformation's range. */
    @Test
    void aTransformationNearItsEdgeIsDesignedForWithASmallerSigma() {
        Problem problem = on(0, 10, ModelSpec.of(Spec.of("transformation").with("formula", "y ~ x")));
        Table data = table("x,y; 0,0.2; 0,1.9; 0,0.9; 2,3.9; 2,1.5; 5,6.8; 5,5.1; 8,8.2; 10,11.5; 10,10.1");
        double[] fitted = KIEFER.fit(problem, data).estimates();
        DesignResult result = next(problem, data, 4).design();

        assertThat(result.study().first().prior().mean())
                .containsExactly(
                        new double[] {fitted[0], fitted[1], (fitted[0] + 1 / fitted[3]) / 5, fitted[3]}, within(1e-9));
        assertThat(result.warnings()).singleElement().asString().contains("estimate of sigma");
    }

    /** The fitted line 5 − x is negative beyond x = 5. Halfway to the stated 3 + 0.5 x it is 4 − 0.25 x, and positive. */
    @Test
    void estimatesThatFailElsewhereInTheRegionRetreatTowardsTheStatedValues() {
        ModelSpec line = ModelSpec.of("y ~ x").family("poisson").link("identity");
        Table data = table("x,y; 0,5; 2,3");
        DesignResult result = next(on(0, 10, line.parameters(3, 0.5)), data, 4).design();

        assertThat(result.study().first().prior().mean()).containsExactly(new double[] {4, -0.25}, within(1e-6));
        assertThat(result.warnings()).singleElement().asString().contains("x = 10", "halfway");
        assertThatThrownBy(() -> next(on(0, 10, line), data, 4))
                .hasMessageContainingAll("the estimates from the results", "x = 10");
    }

    @Test
    void thePosteriorDoesNotDependOnTheThreads() {
        IntFunction<NextResult> on = threads -> KIEFER.next(
                on(0, 10, vague()).withRuns(2), SEPARATED, DEFAULTS.withDraws(16), SETTINGS.withThreads(threads));
        assertThat(on.apply(1).coefficients()).isEqualTo(on.apply(3).coefficients());
    }

    @Test
    void blocksOfAnySizeCountAsMade() {
        Problem problem = on(
                0,
                1,
                ModelSpec.of(Spec.of("glmm").with("formula", "y ~ x").with("block-size", 2))
                        .family("poisson"));
        NextResult result = next(problem, table("block,x,y; 1,0,1; 1,1,4; 2,0,9; 2,1,; 3,0,3; 3,1,12; 3,1,8"), 2);
        assertThat(result.runsMade()).isEqualTo(6);
        assertThat(result.design().study().existing())
                .hasSize(4)
                .filteredOn(unit -> Double.isNaN(unit[1]))
                .hasSize(2);
        assertThat(result.design().value()).isFinite();
    }
}
