package dev.kiefer.integration.design;

import static dev.kiefer.integration.design.Inline.KIEFER;
import static dev.kiefer.integration.design.Inline.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.DesignTables;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Opt-outs, dominance, versions and respondents. */
class SurveyTest {

    private static final String FACTORS =
            "factors: {price: {levels: [1, 2, 3]}, speed: {levels: [1, 2, 3]}, brand: {categories: [a, b]}}";

    private static String model(String keys) {
        return "model: {type: choice, alternatives: 2, formula: ~ ., " + keys + "}";
    }

    private static final String PLAIN = model("parameters: [-0.4, 0.3, 0.2]");
    private static final String OPT_OUT = model("opt-out: true, parameters: [-0.4, 0.3, 0.2, -0.5]");

    private static Design design(String... entries) {
        return KIEFER.design(problem(entries)).design();
    }

    /** With three equally likely outcomes, the information is the covariance of the rows (0, 0), (1, 0) and (0, 1). */
    @Test
    void anOptOutIsOneMoreOutcome() {
        Inline.assertValue(
                Math.log(1 / 27.0), "factors: {x: {levels: [0, 1]}}", model("opt-out: true, parameters: [0, 0]"));
    }

    @Test
    void noAlternativeIsAtLeastAsGoodInEveryWay() {
        Predicate<double[]> dominated = set -> (set[0] - set[3]) * (set[1] - set[4]) <= 0;
        String better = model("better: {price: lower, speed: higher, brand: ignore}, parameters: [-0.4, 0.3, 0.2]");

        assertThat(design(FACTORS, PLAIN).units()).anyMatch(dominated);
        assertThat(Inline.design(FACTORS, better).design().units()).noneMatch(dominated);
        assertThat(design(FACTORS, better, "runs: 10").units()).noneMatch(dominated);
    }

    /** Otherwise the cheaper of any two would dominate, and there would be no set at all. */
    @Test
    void anAttributeThatIsNotListedIsAMatterOfTaste() {
        assertThat(design(FACTORS, model("better: {price: lower}, parameters: [-0.4, 0.3, 0.2]"))
                        .units())
                .noneMatch(set -> set[1] == set[4] && set[2] == set[5]);
        Inline.assertRefused(
                "levels or a step", "factors: {x: {range: [0, 1]}}", model("better: {x: lower}, parameters: [1]"));
    }

    @Test
    void versionsAreEqualAndAlikeAndShowNoSetTwice() {
        DesignResult result = KIEFER.design(problem(FACTORS, OPT_OUT, "runs: 24", "versions: 3"));
        RunSheet sheet = result.runSheet();
        DesignTables tables = DesignTables.of(result.study());
        List<double[]> points = tables.points(sheet);
        Map<String, Set<Set<String>>> shown = new TreeMap<>();
        for (List<Integer> rows : tables.groups(sheet)) {
            shown.computeIfAbsent(sheet.text(rows.get(0), 1), version -> new HashSet<>())
                    .add(rows.stream()
                            .map(row -> Arrays.toString(points.get(row)))
                            .collect(Collectors.toSet()));
        }
        Map<String, Double> likeness = result.findings().stream()
                .filter(finding -> finding.key().equals("versions"))
                .findFirst()
                .orElseThrow()
                .values();

        assertThat(sheet.columns())
                .containsExactly("run", "version", "set", "alternative", "opt-out", "price", "speed", "brand", "y");
        assertThat(sheet.rows()).isEqualTo(72);
        assertThat(shown.values()).extracting(Set::size).containsExactly(8, 8, 8);
        assertThat(likeness.getOrDefault("lowest efficiency", 0.0)).isGreaterThan(0.97);
        assertThat(KIEFER.assess(problem(FACTORS, OPT_OUT), Comparison.of(Plan.of(sheet)))
                        .findings())
                .anyMatch(finding -> finding.key().equals("versions"));
    }

    @Test
    void versionsMustBeOfEqualLengthAndOfChoices() {
        Inline.assertRefused("such as 9 or 12", FACTORS, PLAIN, "runs: 10", "versions: 3");
        Inline.assertRefused("not one of choices", FACTORS, "model: {formula: ~ .}", "versions: 3");
    }

    /** There is just one set, so a further wave would be impossible if the answers so far counted against the versions. */
    @Test
    void aFurtherWaveMayRepeatTheSetsOfTheFirst() {
        Table answers = MemoryTable.named("answers")
                .with("respondent", 1, 1, 2, 2, 3, 3)
                .with("version", 1, 1, 2, 2, 1, 1)
                .with("set", 1, 1, 2, 2, 1, 1)
                .with("x", 0, 1, 0, 1, 0, 1)
                .with("y", 1, 0, 0, 1, 0, 1);
        Problem wave = problem("factors: {x: {levels: [0, 1]}}", model("parameters: [0]"), "runs: 2", "versions: 2");

        RunSheet sheet = KIEFER.next(wave, answers, Analysis.defaults(), Settings.defaults())
                .design()
                .runSheet();

        assertThat(List.of(sheet.text(0, 1), sheet.text(3, 1), sheet.text(0, 2)))
                .containsExactly("3", "4", "3");
    }

    @Test
    void respondentsTakeTheVersionsInTurn() {
        Problem survey = problem(FACTORS, OPT_OUT, "runs: 12", "versions: 3");
        DesignResult design = KIEFER.design(survey);

        SimulationResult result = KIEFER.simulate(
                survey, Plan.of(design.runSheet()), Analysis.defaults().withRespondents(200), Settings.defaults());

        assertThat(result.runs()).isEqualTo(800);
        assertThat(result.design().size()).isEqualTo(design.design().size());
        assertThat(result.terms())
                .allSatisfy(term -> assertThat(term.coverage().value()).isCloseTo(0.95, within(0.025)));
    }

    /** One answer tells π(1 − π) about the log odds β, so a power of 0.8 takes (1.96 + 0.84)²/(β² π(1 − π)) = 795 answers. */
    @Test
    void sizeCountsRespondents() {
        Problem survey = problem("factors: {x: {levels: [0, 1]}}", model("parameters: [0.2]"), "runs: 5");

        SizeResult size = KIEFER.size(survey, "x", 0.8, Analysis.defaults(), Settings.defaults());

        assertThat(size.respondents().orElseThrow()).isCloseTo(795 / 5, within(15));
        assertThat(size.runs()).isEqualTo(5 * size.respondents().orElseThrow());
        assertThat(size.design().design().total()).isEqualTo(5);
    }
}
