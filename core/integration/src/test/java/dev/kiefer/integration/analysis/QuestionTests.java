package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SimulationResult.Effect;
import dev.kiefer.engine.SimulationResult.Kind;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.formats.ProblemFiles;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be asked of an experiment, against the exact power of t and F tests. */
class QuestionTests {
    /** The groups' means differ by one standard deviation. */
    private static final String TWO_GROUPS = """
            factors: {x: {levels: [0, 1]}}
            model: {formula: y ~ x, parameters: [3, 1]}
            """;

    private static final String GAP = "targets: {gap: {type: c, function: x}}\n";

    private static final String THREE_ARMS = """
            factors: {arm: {categories: [a, b, c]}}
            model: {formula: y ~ arm, family: {type: normal, dispersion: 4}, parameters: [0, 1, 2]}
            """;

    private static final String TWO_MODELS = """
            factors: {x: {levels: [0, 1]}}
            models:
              - {name: steep, formula: y ~ x, parameters: [3, 2]}
              - {name: gentle, formula: y ~ x, parameters: [3, 1]}
            """;

    private static final String SURVEY = """
            factors: {price: {levels: [1, 2, 3]}, seat: {categories: [hard, soft]}}
            model: {type: choice, alternatives: 2, formula: ~ price + seat, parameters: [-0.5, 0.4]}
            targets: {worth: {type: c, function: -seatsoft/price}}
            runs: 6
            versions: 2
            """;

    private static Problem problem(String yaml) {
        return ProblemFiles.parse("problem.yaml", yaml);
    }

    private static SimulationResult simulate(String yaml, int runs, Question question, Analysis analysis) {
        return KIEFER.simulate(problem(yaml).withRuns(runs), new Plan.Optimum(), question, analysis, SETTINGS);
    }

    private static SizeResult size(String yaml, Question question) {
        return KIEFER.size(problem(yaml), question, DEFAULTS, SETTINGS);
    }

    private static void assertNear(SimulationResult.Measure measure, double expected) {
        assertThat(measure.value()).isCloseTo(expected, within(4 * measure.error()));
    }

    /** R's power.anova.test(groups = 3, between.var = 1, within.var = 4) gives 0.458 for 10 a group, and 80% for 20.3. */
    @Test
    void aWholeFactorHasThePowerOfTheAnalysisOfVariance() {
        SimulationResult result = simulate(THREE_ARMS, 30, Question.about(), DEFAULTS);
        assertNear(result.tests().get(0).power(), 0.4579923);
        assertThat(result.overall().orElseThrow().power())
                .isEqualTo(result.tests().get(0).power());

        SizeResult size = size(THREE_ARMS, Question.about());
        assertThat(size.term()).isEqualTo("arm");
        assertThat(size.runs()).isBetween(60, 63);
        assertNear(size.level().orElseThrow(), 0.05);
    }

    /** R's power.t.test(delta = 1, alternative = "one.sided") gives 0.767 for 12 a group, and 80% for 13.1. */
    @ParameterizedTest
    @ValueSource(strings = {"x", "gap"})
    void aOneSidedTestHasThePowerOfTheTTest(String name) {
        Question greater = Question.about(name).withAlternative(Alternative.GREATER);
        assertNear(
                simulate(TWO_GROUPS + GAP, 24, greater, DEFAULTS).asked().get(0).power(), 0.7667561);
        assertThat(size(TWO_GROUPS + GAP, greater).runs()).isBetween(26, 28);
        assertThatThrownBy(() -> size(TWO_GROUPS + GAP, greater.withAlternative(Alternative.LESS)))
                .hasMessageContaining(name + " is at least zero");
    }

    /** R's power.t.test(n = 12, delta = 0.7, strict = TRUE). */
    @Test
    void aNullValueIsForWhatIsNamedOrElseForEveryNumber() {
        SimulationResult named =
                simulate(TWO_GROUPS + GAP, 24, Question.about("gap").withNull(0.3), DEFAULTS);
        assertNear(named.targets().get(0).power(), 0.3746168);
        assertThat(named.terms()).allMatch(term -> term.against() == 0);

        SimulationResult unnamed =
                simulate(TWO_GROUPS + GAP, 24, Question.about().withNull(0.3), DEFAULTS);
        assertNear(unnamed.terms().get(1).power(), 0.3746168);
    }

    /** The median width of the t interval from n runs is 4 t √(χ²₀.₅/(n − 2))/√n: 1.668 for 24, 1.002 for 63 and 0.994 for 64. */
    @ParameterizedTest
    @ValueSource(strings = {"x", "gap"})
    void aWidthIsThatOfTheTInterval(String name) {
        Effect effect = simulate(TWO_GROUPS + GAP, 24, Question.about(name), DEFAULTS)
                .asked()
                .get(0);
        assertNear(effect.widths().orElseThrow().median(), 1.6676017);

        SizeResult size = size(TWO_GROUPS + GAP, Question.about(name).withWidth(1));
        assertThat(size.runs()).isBetween(62, 65);
        assertThat(size.deciding().effect().widths().orElseThrow().median().value())
                .isBetween(0.98, 1.0);
    }

    /** Fieller's interval of a ratio is bounded just when the test of its denominator rejects. */
    @Test
    void anOpenIntervalIsInfinitelyWide() {
        String ratio = TWO_GROUPS + "targets: {ratio: {type: c, function: 1/x}}";
        SimulationResult result = simulate(ratio, 10, Question.about(), DEFAULTS.withSimulations(400));

        SimulationResult.Widths widths = result.targets().get(0).widths().orElseThrow();
        assertThat(widths.open()).isCloseTo(1 - result.terms().get(1).power().value(), within(0.01));
        assertThat(widths.median().value()).isInfinite();
    }

    /** The t test's power, averaged over binomial groups that keep 70%, is 0.713 for 20 a group, 0.795 for 24 and 0.812 for 25. */
    @Test
    void dropoutsAreLostAtRandomAndTheSizeAllowsForThem() {
        Analysis lossy = DEFAULTS.withDropout(0.3);
        assertNear(
                simulate(TWO_GROUPS, 40, Question.about(), lossy).terms().get(1).power(), 0.7131011);

        SizeResult size = KIEFER.size(problem(TWO_GROUPS), Question.about(), lossy, SETTINGS);
        assertThat(size.runs()).isBetween(48, 50);
        assertThat(size.simulation().expectedToComplete()).isCloseTo(0.7 * size.runs(), within(1e-9));
    }

    @Test
    void anExperimentThatLosesAWholeGroupFindsNothing() {
        SimulationResult result = simulate(TWO_GROUPS, 4, Question.about(), DEFAULTS.withDropout(0.5));

        assertThat(result.failures() / 10_000.0).isCloseTo(1 - 0.75 * 0.75, within(0.02));
    }

    @Test
    void everyTermReachesThePowerAndTheyAreSeldomerFoundTogether() {
        SizeResult size = size("""
                factors: {a: {levels: [0, 1]}, b: {levels: [0, 1]}}
                model: {formula: y ~ a + b, parameters: [0, 1.2, 1]}
                """, Question.about(Question.ALL));

        assertThat(size.runs()).isBetween(33, 36);
        assertThat(size.deciding().effect().name()).isEqualTo("b");
        assertThat(size.cases())
                .hasSize(2)
                .allSatisfy(each -> assertNear(each.level().orElseThrow(), 0.05));
        double product = size.cases().stream()
                .mapToDouble(each -> each.effect().power().value())
                .reduce(1, (a, b) -> a * b);
        assertThat(size.simulation().jointPower().orElseThrow().value()).isCloseTo(product, within(0.02));
    }

    @Test
    void theSizeIsEnoughUnderEachModelAndTheTopLevelIsTheFirsts() {
        SizeResult size = size(TWO_MODELS, Question.about("x"));

        assertThat(size.runs()).isBetween(33, 35);
        assertThat(size.deciding().model().name()).isEqualTo("gentle");
        assertThat(size.power().value()).isGreaterThan(0.99);
        assertThat(size.simulation().models())
                .extracting(own -> own.terms().get(1).truth())
                .containsExactly(2.0, 1.0);
    }

    @Test
    void aLaterModelThatCannotBeSimulatedIsLeftOutWithTheReason() {
        String unstated = TWO_MODELS.replace(", parameters: [3, 1]", "");
        SimulationResult result = simulate(unstated, 10, Question.about(), DEFAULTS.withSimulations(10));

        assertThat(result.models()).hasSize(1);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("leaves out gentle, because a simulation needs true parameters"));
    }

    @Test
    void aSurveyIsSizedForAWillingnessToPayAndLosesWholeRespondents() {
        Question narrow = Question.about().withWidth(0.8);
        Analysis quick = DEFAULTS.withSimulations(100);
        SizeResult all = KIEFER.size(problem(SURVEY), narrow, quick, SETTINGS);
        SizeResult half = KIEFER.size(problem(SURVEY), narrow, quick.withDropout(0.5), SETTINGS);

        assertThat(all.term()).isEqualTo("worth");
        assertThat(all.runs()).isEqualTo(3 * all.respondents().orElseThrow());
        assertThat(half.simulation().expectedToComplete() / all.respondents().orElseThrow())
                .isCloseTo(1, within(0.2));
    }

    @Test
    void aNameIsAParameterFirstUnlessItSaysOtherwise() {
        String curved = """
                factors: {x: {range: [-1, 1]}}
                model: {formula: y ~ x + I(x^2), parameters: [0, 1, 1]}
                targets: {x: {type: c, function: 2*x}}
                """;
        Question question = Question.about("x", "term:x", "target:x", "factor:x", "overall");

        assertThat(simulate(curved, 9, question, DEFAULTS.withSimulations(10)).asked())
                .extracting(Effect::kind)
                .containsExactly(Kind.PARAMETER, Kind.TERM, Kind.TARGET, Kind.FACTOR, Kind.OVERALL);
    }

    @Test
    void withNoNameASizeIsForTheOnlyTargetIfThatHasSomethingToBeTestedAgainst() {
        String dose = "{type: ED, factor: x, mean: 3.5";
        String range = TWO_GROUPS.replace("levels", "range");
        Function<String, String> term =
                yaml -> KIEFER.size(problem(yaml), Question.about(), DEFAULTS.withSimulations(50), SETTINGS)
                        .term();

        assertThat(term.apply(TWO_GROUPS + GAP)).isEqualTo("gap");
        assertThat(term.apply(range + "targets: {ED: " + dose + ", against: 0.9}}"))
                .isEqualTo("ED");
        assertThat(term.apply(range + "targets: {ED: " + dose + "}}")).isEqualTo("x");
    }

    @Test
    void aSizeWorksOutOnlyWhatItIsAsked() {
        SimulationResult simulation = size(
                        THREE_ARMS + "targets: {gap: {type: c, function: armc}}", Question.about("armc"))
                .simulation();

        assertThat(simulation.targets()).isEmpty();
        assertThat(simulation.tests()).isEmpty();
        assertThat(simulation.terms()).hasSize(3);
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() {
        IntFunction<List<Effect>> effects = threads -> KIEFER.simulate(
                        problem(TWO_GROUPS + GAP).withRuns(12),
                        new Plan.Optimum(),
                        Question.about("gap", "overall"),
                        DEFAULTS.withSimulations(650).withDropout(0.1),
                        SETTINGS.withThreads(threads))
                .asked();

        assertThat(effects.apply(1)).isEqualTo(effects.apply(3));
    }

    @Test
    void aQuestionThatHasNoAnswerIsRefusedWithTheReason() {
        assertThatThrownBy(() -> size(THREE_ARMS, Question.about("arm").withAlternative(Alternative.LESS)))
                .hasMessageContainingAll("no direction", "armb, armc");
        assertThatThrownBy(() -> size(THREE_ARMS, Question.about("overall").withWidth(1)))
                .hasMessageContaining("no interval");
        assertThatThrownBy(() -> size(THREE_ARMS.replace("[0, 1, 2]", "[1, 0, 0]"), Question.about("overall")))
                .hasMessageContaining("the overall effect is zero");
        assertThatThrownBy(() -> size(TWO_GROUPS, Question.about("x").withWidth(0.001)))
                .hasMessageContainingAll("a width of 0.001 cannot be reached", "6.15e+07 runs");
    }

    @Test
    void aBudgetIsNotBlamedWithoutTheDispersionThatWasAssumed() {
        String budget = """
                factors: {x: {levels: [0, 1]}}
                model: {formula: y ~ x, family: gamma, link: log, parameters: [1, 0.3]}
                rules: [sum(10) <= 200]
                """;

        assertThatThrownBy(() -> size(budget, Question.about()))
                .hasMessageContainingAll("default dispersion of 1", "{type: gamma, dispersion:");
        assertThatThrownBy(() -> size(budget.replace("gamma", "{type: gamma, dispersion: 1}"), Question.about()))
                .hasMessageContaining("Loosen a rule")
                .hasMessageNotContaining("dispersion");
    }
}
