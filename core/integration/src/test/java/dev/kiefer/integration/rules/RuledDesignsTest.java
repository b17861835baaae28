package dev.kiefer.integration.rules;

import static dev.kiefer.integration.Problems.KIEFER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.RuleStatus;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Spec;
import dev.kiefer.formats.TableFiles;
import dev.kiefer.integration.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs under rules, against optima that can be worked out by hand. */
class RuledDesignsTest {
    private static final String LINE = "factors: {x: {range: [-1, 1]}}\nmodel: {formula: ~ x}\n";
    private static final String PARABOLA = "factors: {x: {range: [-1, 1]}}\nmodel: {formula: ~ x + I(x^2)}\n";
    private static final String ARMS = "factors: {arm: {categories: [A, B, C]}}\nmodel: {formula: ~ arm}\n";

    private static DesignResult design(String yaml, Table... tables) {
        DesignResult result = KIEFER.design(Problems.of(yaml, tables));
        assertThat(result.rules()).isNotEmpty().allMatch(RuleStatus::holds);
        return result;
    }

    private static DesignResult certified(String yaml) {
        DesignResult result = design(yaml);
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThanOrEqualTo(0.999999);
        return result;
    }

    @Test
    void aBoundOnAMeanGivesTheLargestVarianceAndItsPrice() {
        DesignResult result = certified(LINE + "rules: [mean(x) <= -0.6]");

        // det M is the variance of x, which is at most 1 − m² for the mean m. Half its logarithm has the slope −m/(1 −
        // m²).
        assertThat(result.value()).isCloseTo(Math.log(0.64), within(1e-7));
        assertThat(result.rules().get(0).total().orElseThrow()).isCloseTo(-0.6, within(1e-9));
        assertThat(result.rules().get(0).price().orElseThrow()).isCloseTo(0.6 / 0.64, within(1e-4));
    }

    /** Every run of the optimum then meets the bound exactly, so the weights alone say nothing of its price. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "mean(x^2) <= 0.25",
                "mean(x^2) <= 0.58",
                "mean(x^2 - 0.7) <= 0",
                "mean(x^4) == 1.1",
                "mean(2000 + x^2) <= 2001.3"
            })
    void aRuleThatHoldsEveryRunAtOneDistanceIsCertified(String rule) {
        DesignResult result = certified(
                "factors: {x: {range: [-5, 5]}}\nmodel: {family: binomial, formula: ~ x, parameters: [0, 1]}\nrules: ["
                        + rule + "]");

        assertThat(result.design().size()).isEqualTo(2);
        assertThat(result.rules().get(0).binds()).isTrue();
    }

    @Test
    void aRuleThatTheOptimumKeepsCostsNothing() {
        DesignResult result = certified(PARABOLA + "rules: [share(x == 0) >= 0.2]");

        assertThat(result.value()).isCloseTo(Math.log(4.0 / 27), within(1e-7));
        assertThat(result.rules().get(0).binds()).isFalse();
    }

    @Test
    void aFaceInsideTheRangeIsFound() {
        DesignResult result = certified(LINE + "rules: [share(x == 0.3) >= 0.5]");

        // The other half goes to the ends so that the mean is zero.
        assertThat(result.value()).isCloseTo(Math.log(0.5 + 0.5 * 0.09), within(1e-7));
        assertThat(result.design().units()).contains(new double[] {0.3});
    }

    @Test
    void aThresholdDrawsRunsToItsEdge() {
        DesignResult result = certified(LINE + "rules: [share(x > 0.5) == 0]");

        assertThat(result.design().units()).containsExactly(new double[] {-1}, new double[] {0.5});
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aRunThatDodgesARuleByAHairIsPointedOut() {
        assertThat(certified(LINE + "rules: [share(x == 1) <= 0.1]").warnings())
                .anyMatch(warning -> warning.contains("by a hair"));
    }

    @Test
    void aRunCrossesTheEdgeOfAConditionIfNoRuleMinds() {
        DesignResult result = design(
                "factors: {x: {range: [0, 9]}}\nmodel: {family: poisson, formula: ~ x, parameters: [0, -1]}\nruns: 9\nrules: [share(x == 0) >= 0.2, mean(x) <= 0.6]\ncriterion: E");

        assertThat(result.design().units()).allMatch(unit -> unit[0] == 0 || unit[0] > 0.1);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void freeRunsMayBeFixedByARule() {
        assertThat(design(PARABOLA + "runs: free\nrules: [count() == 12]")
                        .design()
                        .counts())
                .containsExactly(4, 4, 4);
    }

    @Test
    void anObliqueConditionCutsOffACorner() {
        DesignResult ruled = certified(
                "factors: {a: {range: [-1, 1]}, b: {range: [-1, 1]}}\nmodel: {formula: ~ a*b}\nrules: [share(a + b > 1) <= 0]");
        DesignResult constrained = KIEFER.design(
                Problems.of(
                        "factors: {a: {range: [-1, 1]}, b: {range: [-1, 1]}}\nmodel: {formula: ~ a*b}\nconstraints: [a + b <= 1]"));

        assertThat(ruled.value()).isCloseTo(constrained.value(), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-6", "1", "1e9"})
    void theWidthOfTheRangeDoesNotMatter(String top) {
        String yaml =
                "factors: {x: {range: [0, %s]}}\nmodel: {type: nonlinear, predictor: v*x/(k + x), parameters: {v: 1, k: 5e-9}}\nrules: [mean(x) <= 1e-8]";

        assertThat(certified(yaml.formatted(top)).value())
                .isCloseTo(certified(yaml.formatted("1e-3")).value(), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "criterion: A",
                "criterion: E",
                "criterion: G",
                "criterion: I",
                "criterion: {type: c, function: x}"
            })
    void everyCriterionIsCertifiedUnderRules(String criterion) {
        DesignResult result = certified(
                "factors: {x: {range: [-3, 3]}}\nmodel: {family: binomial, formula: ~ x, parameters: [0, 1]}\nrules: [mean(x) <= -1]\n"
                        + criterion);

        assertThat(result.rules().get(0).binds()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"average", "maximin"})
    void soIsEveryWayToJudgeUnderAPrior(String uncertainty) {
        DesignResult result = design(
                "factors: {x: {range: [-3, 3]}}\nmodel: {family: binomial, formula: ~ x, parameters: [{uniform: [-1, 1]}, 1]}\nrules: [mean(x) <= -1]\nuncertainty: "
                        + uncertainty);

        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThan(0.99999);
        assertThat(result.rules().get(0).total().orElseThrow()).isCloseTo(-1, within(1e-8));
    }

    /** The optimum needs specks of weight, or a rival whose peak lies between its few settings would fit it exactly. */
    @Test
    void soIsDiscriminationAgainstANonlinearRival() {
        DesignResult result = design("""
                factors: {x: {range: [0, 10]}}
                model: {type: nonlinear, predictor: a*exp(-(x - 2.06)^2/0.425) + b*exp(-(x - 7.42)^2/0.425), parameters: {a: 1, b: 1.04}}
                criterion: {type: T, rival: {type: nonlinear, predictor: h*exp(-(x - m)^2/0.425), parameters: {h: 1, m: 2.06}}}
                rules: [mean((x/5 - 1)^2) >= 0.5]
                """);

        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThan(0.999);
    }

    @Test
    void aLimitOnReplicatesTightensTheBound() {
        DesignResult result =
                design("factors: {x: {range: [-5, 5], step: 1}}\nmodel: {formula: ~ x}\nruns: 6\nmax-replicates: 1");

        assertThat(result.value()).isCloseTo(Math.log((25 + 16 + 9) / 3.0), within(1e-9));
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThan(0.999999);
    }

    @Test
    void candidatesHaveLimitsOfTheirOwn() {
        Table stock = TableFiles.parse("stock.csv", "arm,left\nA,2\nB,50\nC,20\nA,1\n");

        assertThat(design(ARMS + "candidates: stock.csv\nmax-replicates: left\nruns: 13", stock)
                        .design()
                        .counts())
                .containsExactly(3, 5, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"max-replicates: quota", "rules: [{each: [site], rule: count() <= quota}]"})
    void aRowsQuotaIsSharedByTheLevelsThatItIsCrossedWith(String quota) {
        Table sites = TableFiles.parse("sites.csv", "site,quota\nA,4\nB,50\n");

        DesignResult result = design(
                "factors: {site: {categories: [A, B]}, dose: {levels: [0, 1]}}\nmodel: {formula: ~ site + dose}\ncandidates: sites.csv\ncross: [dose]\nruns: 20\n"
                        + quota,
                sites);

        assertThat(result.design().counts()).containsExactly(2, 2, 8, 8);
    }

    @Test
    void aValueThatNoRunCanHaveGetsAWarning() {
        DesignResult result = design(
                "factors: {x: {levels: [0, 0.464, 1]}}\nmodel: {formula: ~ x}\nrules: [share(x == 0.46) <= 0.1, share(x == 0) <= 0.6]");

        assertThat(result.warnings()).singleElement().asString().contains("No run can have x = 0.46", "0.464");
    }

    @Test
    void letterCaseDoesNotMatterInTheColumnsOfCandidates() {
        Table kinds = TableFiles.parse("kinds.csv", "arm,Kind\nA,new\nB,New\nC,old\n");

        assertThat(design(ARMS + "candidates: kinds.csv\nruns: 9\nrules: [count(kind == \"new\") <= 4]", kinds)
                        .design()
                        .counts())
                .containsExactly(2, 2, 5);
    }

    @Test
    void aBudgetIsSpentEquallyOnEachArmOfASaturatedModel() {
        Table prices = TableFiles.parse("prices.csv", "arm,price\nA,1\nB,2\nC,5\n");

        DesignResult result = design(ARMS + "candidates: prices.csv\nruns: free\nrules: [sum(price) <= 60]", prices);

        assertThat(result.design().counts()).containsExactly(20, 10, 4);
        assertThat(result.study().runs()).hasValue(34);
        assertThat(result.value()).isCloseTo(Math.log(20 * 10 * 4), within(1e-9));
        assertThat(result.certificate().efficiencyAtLeast()).isBetween(0.998, 1.0);
        assertThat(result.rules().get(0).price().orElseThrow()).isCloseTo(1 / 60.0, within(1e-6));
    }

    @Test
    void freeRunsAreBoundedByAnAmountThatNeedNotBeWhole() {
        DesignResult result = design(LINE + "runs: free\nrules: [sum(8) <= 84]");

        assertThat(result.design().total()).isEqualTo(10);
        assertThat(result.certificate().efficiencyAtLeast())
                .isCloseTo(10 / 10.5, within(1e-4))
                .isLessThanOrEqualTo(10 / 10.5 + 1e-9);
        assertThat(result.rules().get(0).price().orElseThrow()).isCloseTo(1 / 84.0, within(1e-4));
    }

    @Test
    void theRowsAndColumnsOfASquareMakeItLatin() {
        DesignResult result = design("""
                factors: {row: {categories: [a, b, c, d]}, column: {categories: [a, b, c, d]}, arm: {categories: [a, b, c, d]}}
                model: {formula: ~ row + column + arm}
                runs: 16
                rules: [{each: [row, column], rule: count() == 1}]
                """);

        assertThat(result.design().units().stream()
                        .map(unit -> List.of(unit[0], unit[2]))
                        .distinct())
                .hasSize(16);
        assertThat(result.design().units().stream()
                        .map(unit -> List.of(unit[1], unit[2]))
                        .distinct())
                .hasSize(16);
    }

    @Test
    void eachSkipsTheCombinationsThatTheRegionLacks() {
        DesignResult result = design("""
                factors: {a: {levels: [0, 1]}, b: {levels: [0, 1]}, x: {range: [0, 1]}}
                constraints: [a + b <= 1]
                model: {formula: ~ a + b + x}
                runs: 9
                rules: [{each: [a, b], rule: count() == 3}]
                """);

        assertThat(result.rules()).hasSize(3);
    }

    @Test
    void balanceHoldsToWithinOne() {
        String yaml = "factors: {x: {levels: [-1, 0, 1]}}\nmodel: {formula: ~ x}\nbalance: [x]\n";

        assertThat(design(yaml + "runs: 8").design().counts()).containsExactly(3, 2, 3);
        assertThat(certified(yaml).value()).isCloseTo(Math.log(2 / 3.0), within(1e-7));
    }

    @Test
    void thePricesOfEqualSharesAddUpToNothing() {
        List<RuleStatus> levels = certified("factors: {x: {levels: [-1, 0, 1]}}\nmodel: {formula: ~ x}\nbalance: [x]")
                .rules();

        // The sensitivities are 1.25, 0.5 and 1.25.
        assertThat(levels.stream()
                        .mapToDouble(level -> level.price().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {0.25, -0.5, 0.25}, within(1e-5));
    }

    @Test
    void includedRunsCountAmongTheRuns() {
        DesignResult result = design(LINE + "runs: 7\ninclude: [{at: {x: 0}, runs: 2}, {at: {x: 0}}]");

        assertThat(result.design().units()).containsExactly(new double[] {-1}, new double[] {0}, new double[] {1});
        assertThat(result.design().counts()).containsExactly(2, 3, 2);
    }

    @Test
    void anExactDesignSlidesAlongABudgetOnAContinuousFactor() {
        DesignResult result =
                design("factors: {x: {range: [0, 1]}}\nmodel: {formula: ~ x}\nruns: 5\nrules: [sum(x) <= 1.5]");

        // The variance is convex, so the best design is a vertex: 0, 0, 0, 0.5 and 1.
        assertThat(result.value()).isCloseTo(Math.log(1.25 / 5 - 0.09), within(1e-7));
    }

    @Test
    void aSpacingPushesRunsApartByJustEnough() {
        DesignResult result = design(LINE + "runs: 4\nrules: [{type: spacing, of: x, least: 0.25}]");

        assertThat(result.value()).isCloseTo(Math.log((1 + 0.75 * 0.75) / 2), within(1e-7));
    }

    @Test
    void fewSettingsCanMeanFewValuesOfOneFactor() {
        DesignResult result = design("""
                factors: {dose: {range: [-4, 4]}, z: {range: [-1, 1]}}
                model: {family: binomial, formula: ~ dose + z, parameters: [0, 1, 1]}
                runs: 8
                rules: [{type: distinct, most: 2, of: dose}]
                """);

        assertThat(result.design().units().stream().map(unit -> unit[0]).distinct())
                .hasSize(2);
    }

    @Test
    void totalsRunOverTheRunsOfBlocks() {
        DesignResult result = design("""
                factors: {x: {range: [-1, 1]}}
                model: {type: glmm, family: poisson, formula: ~ x, parameters: [0, 1], block-size: 2, variance: 0.5}
                runs: 10
                rules: [count(x == 0.5) >= 3]
                """);

        Design design = result.design();
        assertThat(IntStream.range(0, design.size())
                        .mapToLong(i -> design.count(i)
                                * Arrays.stream(design.unit(i))
                                        .filter(x -> x == 0.5)
                                        .count())
                        .sum())
                .isEqualTo(3);
    }

    @Test
    void theBuilderStatesTheSameRulesAsAFile() {
        Problem built = Problem.builder()
                .categories("day", "Mon", "Tue")
                .levels("x", -1, 0, 1)
                .model(ModelSpec.of("~ day + x"))
                .freeRuns()
                .ruleForEach(List.of("day"), "count() <= 4")
                .rule("mean(x) <= 0")
                .include(Spec.map().with("x", 0), 2)
                .balance("day")
                .build();

        DesignResult typed = design("""
                factors: {day: {categories: [Mon, Tue]}, x: {levels: [-1, 0, 1]}}
                model: {formula: ~ day + x}
                runs: free
                rules: [{each: [day], rule: count() <= 4}, mean(x) <= 0]
                include: [{at: {x: 0}, runs: 2}]
                balance: [day]
                """);

        assertThat(KIEFER.design(built).rules()).isEqualTo(typed.rules());
        assertThat(typed.design().total()).isEqualTo(8);
    }

    @Test
    void theSameSeedGivesTheSameDesignOnAnyNumberOfThreads() {
        Problem problem = Problems.of(PARABOLA + "runs: 9\nrules: [sum(abs(x)) <= 4.5, count(x == 0.5) >= 1]");

        Design one = KIEFER.design(problem, Settings.defaults().withThreads(1)).design();

        assertThat(KIEFER.design(problem, Settings.defaults().withThreads(3))
                        .design()
                        .units())
                .containsExactlyElementsOf(one.units());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "runs: 9", "runs: free"})
    void aSearchThatIsStoppedAtOnceStillKeepsTheRules(String runs) {
        Problem problem = Problems.of(PARABOLA + runs + "\nrules: [mean(x) <= -0.3, share(x == 0.5) >= 0.1"
                + (runs.isEmpty() ? "]" : ", sum(2 + x) <= 20]"));

        assertThat(KIEFER.design(problem, Settings.defaults().withCancel(() -> true))
                        .rules())
                .isNotEmpty()
                .allMatch(RuleStatus::holds);
    }
}
