package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static dev.kiefer.integration.analysis.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Node;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Study;
import dev.kiefer.formats.ProblemFiles;
import dev.kiefer.report.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole sequences of {@code next}, from guesses and priors that are 40 standard deviations from the truth. */
class SearchingSequenceTests {
    private static final String RANGE = "x: {range: [0, 10]}";
    private static final String PROBIT = "type: nonlinear, link: probit, predictor: (x - mu)/sigma";

    private static Problem problem(String factors, String model, String parameters) {
        return ProblemFiles.parse(
                "p",
                "factors: {%s}\nmodel: {family: binomial, %s, parameters: %s}".formatted(factors, model, parameters));
    }

    private static NextResult next(Problem problem, String data, int runs) {
        return KIEFER.next(problem.withRuns(runs), table(data), DEFAULTS.withDraws(16), SETTINGS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "-", textBlock = """
            x: {range: [0, 10], step: 0.05} | - | [1, 0.1] | [5, 0.1] | 1
            - | - | [9, 0.1] | [5, 0.1] | 1
            - | - | [1, 0.1] | [5, 0.1] | 4
            x: {range: [-.inf, .inf]} | - | [1, 0.1] | [-3, 0.1] | 2
            x: {levels: [0.9, 1.1, 2, 3, 4.9, 5, 5.1, 8]} | - | [1, 0.1] | [5, 0.1] | 1
            - | formula: y ~ x | [17, -17] | [85, -17] | 1
            - | link: cloglog, formula: y ~ x | [-12, 12] | [-60, 12] | 3
            x: {range: [1e-6, 1e6]} | link: probit, formula: y ~ log(x) | [20, 2] | [-20, 2] | 1
            x: {range: [0, 1e6]} | type: nonlinear, link: probit, predictor: h*log(x/e) | [2, 1e4] | [2, 2e-5] | 1
            - | type: nonlinear, link: identity, predictor: pnorm((x - mu)/sigma) | [1, 0.1] | [5, 0.1] | 1
            x: {range: [0, 10]}, z: {range: [-1, 1]} | link: probit, formula: y ~ x + z | [-10, 10, 1] | [-50, 10, 1.5] | 2
            - | - | [{normal: [1, 0.1]}, {lognormal: [-2.3, 0.3]}] | [5, 0.1] | 2
            - | - | [{uniform: [8.7, 9.3]}, {uniform: [0.05, 0.15]}] | [5, 0.1] | 2
            """)
    void bothOutcomesAreSeenWithinTwelveRunsAndThenTheRunsCloseIn(
            @Nullable String region, @Nullable String curve, String guess, String truth, int batch) {
        String factors = region == null ? RANGE : region;
        String model = curve == null ? PROBIT : curve;
        Study real = KIEFER.study(problem(factors, model, truth));
        RandomGenerator random = new SplittableRandom(1);
        StringBuilder data = new StringBuilder(String.join(",", real.region().names()) + ",y");
        List<Double> chances = new ArrayList<>();
        List<Boolean> outcomes = new ArrayList<>();
        while (outcomes.size() < 28) {
            NextResult result = next(problem(factors, model, guess), data.toString(), batch);
            if (new HashSet<>(outcomes).size() < 2) {
                assertThat(Report.of(result).text()).doesNotContain("can stop");
                assertThat(result.coefficients()).allMatch(each -> Double.isInfinite(each.upper() - each.lower()));
            }
            Design design = result.design().design();
            for (int i = 0; i < design.size(); i++) {
                double chance = real.first()
                        .model()
                        .predict(design.unit(i), real.first().prior().mean(), Model.Response.MEAN)[0];
                String setting = Arrays.stream(design.unit(i))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",", ";", ","));
                for (int copy = 0; copy < design.count(i); copy++) {
                    boolean isSuccess = random.nextDouble() < chance;
                    chances.add(chance);
                    outcomes.add(isSuccess);
                    data.append(setting).append(isSuccess ? 1 : 0);
                }
            }
        }
        assertThat(outcomes.subList(0, 12)).contains(true, false);
        assertThat(chances.subList(20, 28))
                .filteredOn(chance -> chance > 0.001 && chance < 0.999)
                .hasSizeGreaterThanOrEqualTo(6);
    }

    /** The last run is at 1.4 standard deviations, so the next are at 2 × 1.4 + 1, and so on. */
    @Test
    void eachStrideIsTwiceTheLast() {
        NextResult result = next(problem(RANGE, PROBIT, "[1, 0.1]"), "x,y; 0.9,0; 1.1,0; 1.14,0", 3);
        assertThat(result.source()).isEqualTo(NextResult.Source.SEARCH);
        assertThat(result.design().design().units().stream()
                        .mapToDouble(unit -> unit[0])
                        .toArray())
                .containsExactly(new double[] {1.38, 1.86, 2.82}, within(0.005));
        assertThat(result.design().certificate().efficiencyAtLeast()).isZero();
    }

    @Test
    void aGuessOrPriorThatTheResultsAgreeWithIsKept() {
        NextResult second = next(problem(RANGE, PROBIT, "[5, 1]"), "x,y; 3.862,0", 1);
        assertThat(second.source()).isEqualTo(NextResult.Source.GUESS);
        assertThat(second.design().design().unit(0)[0]).isCloseTo(6.138, within(0.01));
        assertThat(next(
                                problem(RANGE, PROBIT, "[{normal: [5, 1]}, {uniform: [0.5, 1.5]}]"),
                                "x,y; 4,0; 6,0; 7,1; 5.5,1",
                                1)
                        .source())
                .isEqualTo(NextResult.Source.POSTERIOR);
    }

    /** Firth's estimate of sigma is all but zero here, and would put every run between the last two. */
    @Test
    void separatedResultsDoNotCollapseACurve() {
        Design runs = next(problem(RANGE, PROBIT, "[5, 1]"), "x,y; 4,0; 6,1; 5,0; 5.01,1", 2)
                .design()
                .design();
        assertThat(runs.unit(1)[0] - runs.unit(0)[0]).isGreaterThan(1);
    }

    @Test
    void atTheEndOfTheRegionTheUserIsToldToWidenIt() {
        NextResult result = next(problem(RANGE, PROBIT, "[1, 0.1]"), "x,y; 1,0; 10,0", 40);
        assertThat(result.design().design().total()).isEqualTo(40);
        assertThat(result.design().warnings()).singleElement().asString().contains("Widen the ranges");
    }

    @Test
    void countsThatAreAllZeroStrideTowardsALargerMean() {
        Problem problem = ProblemFiles.parse(
                "p", "factors: {x: {range: [0, 100]}}\nmodel: {family: poisson, formula: y ~ x, parameters: [0, 0.2]}");
        NextResult result = next(problem, "x,y; 0,0; 5,0; 10,0", 1);
        assertThat(result.oneOutcomeOnly()).isTrue();
        assertThat(result.design().design().unit(0)[0]).isGreaterThan(20);
    }

    @Test
    void withNoParametersTheRunsGoWhereNoneHasBeen() {
        assertThat(next(problem(RANGE, "formula: y ~ x", "~"), "x,y; 1,0; 2,0", 1)
                        .design()
                        .design()
                        .unit(0))
                .containsExactly(10);
    }

    @Test
    void aSearchKeepsToConstraintsAndBlocks() {
        Problem problem = problem(
                        RANGE + ", z: {levels: [0, 1]}",
                        "type: glmm, block-size: 2, variance: 1, whole-plot: z, formula: y ~ x + z",
                        "[-10, 10, 1]")
                .with("constraints", Node.of("x + z <= 3"));
        DesignResult result =
                next(problem, "block,x,z,y; 1,1,0,0; 1,1.5,0,0", 12).design();
        assertThat(result.design().total()).isEqualTo(6);
        assertThat(result.design().units())
                .allMatch(result.study().region().space(result.study().unit())::allows);
    }

    @Test
    void messagesNameTheirModel() {
        Problem problem = ProblemFiles.parse("p", """
                factors: {x: {range: [0, 10]}}
                models: [{formula: size ~ x}, {family: binomial, formula: pass ~ x, parameters: [-10, 10]}]
                """);
        assertThat(next(problem, "x,size,pass; 1,3,0; 2,4,0; 3,7,0", 1).design().warnings())
                .anyMatch(warning -> warning.startsWith("Model 2: There has been no success"));
        assertThatThrownBy(() -> next(problem, "x,size; 1,3", 1))
                .hasMessageContaining("in model 2, the table has no column");
    }
}
