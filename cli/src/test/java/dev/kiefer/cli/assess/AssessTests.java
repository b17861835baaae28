package dev.kiefer.cli.assess;

import static dev.kiefer.cli.assess.Desk.at;
import static dev.kiefer.cli.assess.Desk.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Node;
import dev.kiefer.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssessTests {
    private static final String LINE = "factors: {x: {range: [-1, 1]}}\nmodel: {formula: ~ x}\n";
    private static final String UNCERTAIN = Desk.LOGISTIC.replace("[0, slope]", "[0, {uniform: [0.5, 2]}]");

    private final Desk desk;

    AssessTests(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    /** Eight runs at ±1/2 have M = diag(1, 1/4), against the identity for the optimum at ±1. */
    @Test
    void aStraightLineMatchesTheTextbook() {
        Node result = desk.assess(LINE, desk.table("x,count", "-0.5,4", "0.5,4"));

        assertThat(number(result, "value")).isCloseTo(Math.log(0.25), within(1e-12));
        assertThat(number(result, "efficiency")).isCloseTo(0.5, within(1e-6));
        assertThat(number(result, "extraRuns")).isEqualTo(8);
        assertThat(number(result, "standardErrors", "x")).isCloseTo(Math.sqrt(4.0 / 8), within(1e-12));
        assertThat(number(result, "against", "standardErrors", "x")).isCloseTo(Math.sqrt(1.0 / 8), within(1e-6));
        Node addition = at(result, "bestAdditions").items().get(0);
        assertThat(Math.abs(number(at(addition, "points").items().get(0), "x"))).isEqualTo(1);
        assertThat(number(addition, "sensitivity")).isCloseTo((1 + 4) / 2.0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A; 0.4",
                "E; 0.25",
                "G; 0.4",
                "{type: Ds, of: [x]}; 0.25",
                "{type: c, vector: [0, 1]}; 0.25",
                "I; 0.571429"
            })
    void efficiencyIsOnTheScaleOfEachCriterion(String criterion, double efficiency) {
        Node result = desk.assess(LINE + "criterion: " + criterion, desk.table("x", "-0.5", "0.5"));
        assertThat(number(result, "efficiency")).isCloseTo(efficiency, within(1e-3));
    }

    @Test
    void runsAlreadyMadeCountWithTheDesignsOwnNumber() {
        desk.file("done.csv", "x\n1\n1\n1\n");
        Node result = desk.assess(LINE + "existing: done.csv\nruns: 3\n", desk.table("x", "-1"));

        // Three runs at 1 and one at −1 have mean 1/2, so det M = 1 − 1/4.
        assertThat(number(result, "value")).isCloseTo(Math.log(0.75), within(1e-9));
        assertThat(number(result, "standardErrors", "x")).isCloseTo(Math.sqrt(1 / (4 * 0.75)), within(1e-9));
        assertThat(at(result, "inestimable").items()).isEmpty();
        assertThat(number(result, "efficiency"))
                .as("three runs at −1 are optimal")
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void aSingularDesignNamesWhatItCannotEstimate() {
        String corners = desk.table("x1,x2", "-1,-1", "-1,1", "1,-1", "1,1", "0,1", "0,-1");
        Node result = desk.assess(Desk.SURFACE, corners);

        assertThat(number(result, "efficiency")).isZero();
        assertThat(at(result, "inestimable").items()).extracting(Node::text).containsExactly("(Intercept)", "I(x2^2)");
        assertThat(desk.run("assess", Desk.SURFACE, corners).out()).contains("efficiency 0", "I(x2^2)");
        assertThat(desk.run("assess", Desk.SURFACE, "factorial", "--against", corners)
                        .out())
                .contains("infinitely better");
    }

    @Test
    void aSingularDesignThatEstimatesTheTargetKeepsItsEfficiency() {
        String median = Desk.LOGISTIC + "criterion: {type: ED, factor: x, mean: 0.5}";
        assertThat(number(desk.assess(median, desk.table("x", "0")), "efficiency"))
                .isCloseTo(1, within(1e-5));
        assertThat(number(desk.assess(median, desk.table("x", "1")), "efficiency"))
                .isZero();
    }

    @Test
    void onlyPointsOutsideTheRegionGetAWarning() {
        String grid = LINE.replace("[-1, 1]", "[-1, 1], step: 1");
        assertThat(desk.run("assess", grid, desk.table("x", "-0.37", "1")).err())
                .isEmpty();

        Run outside = desk.run("assess", grid, desk.table("x", "-2", "2"), "--json");
        assertThat(outside.err()).contains("outside the region", "x = -2");
        assertThat(number(outside.json(), "efficiency")).isCloseTo(2, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void aSavedOptimumIsFullyEfficient(String kind) {
        String problem = Desk.SURFACE + "runs: 8";
        Node saved = desk.json("design", problem, "--out", desk.path("saved." + kind));
        Node result = desk.assess(problem, desk.path("saved." + kind));

        assertThat(number(result, "value")).isCloseTo(number(saved, "value"), within(1e-9));
        assertThat(number(result, "efficiency")).isCloseTo(1, within(1e-9));
    }

    /** The efficiencies are those of the one-factor logistic design at half and twice its slope. */
    @Test
    void aPriorOnPointsGivesEachItsShareOfTheDraws() {
        String problem = Desk.LOGISTIC.replace(
                "parameters: [0, slope]",
                "prior: {type: points, values: [[0, 0.5], [0, 1], [0, 2]], weights: [6, 1, 3]}");
        Node spread = at(desk.assess(problem, desk.table("x", "-1.5434", "1.5434")), "distribution");

        assertThat(number(spread, "min")).isCloseTo(0.5756, within(1e-4));
        assertThat(number(spread, "median")).isCloseTo(0.7452, within(1e-4));
        assertThat(number(spread, "max")).isCloseTo(1, within(1e-6));
        assertThat(number(spread, "shareAboveOne")).isZero();
    }

    @Test
    void swappingTheDesignsInvertsEveryEfficiency() {
        String narrow = desk.table("x", "-1", "1");
        String wide = desk.table("x", "-2", "2");
        Node one = desk.assess(UNCERTAIN, narrow, "--against", wide);
        Node other = desk.assess(UNCERTAIN, wide, "--against", narrow);

        assertThat(number(one, "efficiency") * number(other, "efficiency")).isCloseTo(1, within(1e-9));
        assertThat(number(one, "distribution", "min") * number(other, "distribution", "max"))
                .isCloseTo(1, within(1e-9));
        assertThat(number(one, "distribution", "shareAboveOne"))
                .isStrictlyBetween(0.0, 1.0)
                .isCloseTo(1 - number(other, "distribution", "shareAboveOne"), within(1e-9));
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() {
        String design = desk.table("x", "-1", "1");
        assertThat(desk.run("assess", UNCERTAIN, design, "--json", "--draws", "600", "--threads", "1")
                        .out())
                .contains("distribution")
                .isEqualTo(desk.run("assess", UNCERTAIN, design, "--json", "--draws", "600", "--threads", "3")
                        .out());
    }

    @ParameterizedTest
    @CsvSource({
        "factoral, Did you mean 'factorial'",
        "ccd:0.5, at least 1",
        "ccd:wide, unknown constant 'wide'",
        "factorial:3, takes no value",
        "box-behnken, needs three numeric factors",
        "absent.csv, absent.csv",
        "factorial --draws 0, --draws"
    })
    void badArgumentsAreRefused(String arguments, String message) {
        Run run = desk.run("assess", UNCERTAIN, arguments.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
