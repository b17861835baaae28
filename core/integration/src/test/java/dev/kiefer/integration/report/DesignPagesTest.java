package dev.kiefer.integration.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Settings;
import dev.kiefer.integration.Problems;
import dev.kiefer.report.Report;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The reports of designs are fit to hand on. */
class DesignPagesTest {
    private static final String LOGISTIC = """
            factors: {x: {range: [-6, 6]}}
            model: {family: binomial, formula: ~ x, parameters: [0, 1]}
            """;

    private static final String MOULDING = """
            title: Flash on housings
            factors:
              Injection speed (mm/s): {range: [20, 120]}
              heat: {range: [200, 260], units: °C}
              Resin supplier: {categories: [north, south]}
              mould: {categories: [old, new]}
            model:
              family: poisson
              formula: flaws ~ `Injection speed (mm/s)` + heat + `Resin supplier` + mould
              coding: centered
              parameters: [1, 0.8, -0.5, 0.3, 0.1]
            runs: 12
            """;

    private static Report design(String problem) {
        return Report.of(Problems.KIEFER.design(Problems.of(problem)));
    }

    private static Report assess(String problem, Plan... plans) {
        return Report.of(Problems.KIEFER.assess(Problems.of(problem), Comparison.of(List.of(plans))));
    }

    private static Plan runs(String name, double... settings) {
        return new Plan.Tabled(MemoryTable.named(name).with("x", settings));
    }

    private static String finding(Report report) {
        return Drawing.shown(Drawing.all("class=\"answer\">\\s*<p>(.*?)</p>", report.html())
                .get(0)
                .group(1));
    }

    @Test
    void theFindingComesFirstAndTheTechnicalDetailsAreClosed() {
        Report report = design(MOULDING);
        String[] parts = report.html().split("<details>", -1);

        assertThat(finding(report))
                .matches("The recommended design has 12 runs at .* at least [\\d.]+% as efficient.*");
        assertThat(parts[0])
                .containsSubsequence("<h1>Flash on housings</h1>", "class=\"answer\"", "<table", "<figure", "Run sheet")
                .doesNotContain("`", "Criterion value", "<dt>seed", "<dt>Kiefer", "--runs");
        assertThat(parts[1]).contains("<dt>seed", "<dt>Kiefer", "`Injection speed (mm/s)`");
        assertThat(report.text()).contains("Log determinant of the information, per run (higher is better)");
    }

    @Test
    void unitsAreOnAxesHeadingsAndAssumptions() {
        Report report = design(MOULDING);

        assertThat(Drawing.of(report, "response").words()).contains("heat (°C)");
        assertThat(report.html())
                .containsSubsequence(
                        "The design",
                        ">heat (°C)</th>",
                        "Run sheet",
                        ">heat (°C)</th>",
                        "Assumptions",
                        ">heat (°C)</td>");
    }

    @Test
    void aCategoryIsPartedFromItsFactor() {
        assertThat(design(MOULDING).html())
                .contains("Resin supplier [south]", "mould [new]")
                .doesNotContain("mouldnew");
    }

    @Test
    void aLongDesignIsSummarisedByFactorWithItsPowersRaised() {
        Report report = assess(
                "factors: {x: {range: [0, 100]}}\nmodel: {formula: ~ x + I(x^2)}",
                runs(
                        "plan",
                        IntStream.range(0, 18)
                                .mapToDouble(i -> i < 9 ? i / 4.0 : 91.5 + i / 2.0)
                                .toArray()));

        assertThat(report.html().split("<details>", -1)[0])
                .contains("0.00 to 2.00\u00a0(9), 96.00 to 100.00\u00a0(9)", "x²")
                .doesNotContain("I(x");
    }

    @Test
    void theFindingLeadsWithTheTargets() {
        Report report = design(LOGISTIC + "runs: 100\ntargets: {ED50: {type: ED, factor: x, mean: 0.5}}");

        // At ±1.5434 a run has the weight 0.145, so the margin is 1.96/√14.5.
        assertThat(finding(report)).contains("ED50", "±0.51");
        assertThat(report.text()).contains("±0.51");
    }

    @Test
    void aMaximinReportStatesItsWorstCaseAndShowsNoPrior() {
        DesignResult result = Problems.KIEFER.design(
                Problems.of(LOGISTIC.replace("[0, 1]", "[{uniform: [-1, 1]}, 1]") + "uncertainty: maximin"));
        Report report = Report.of(result);
        double stated = Double.parseDouble(Drawing.all("is ([\\d.]+)% efficient in the worst case", finding(report))
                .get(0)
                .group(1));

        assertThat(stated).isCloseTo(100 * result.value(), within(0.05));
        assertThat(report.text()).contains(stated + "% efficient in the worst case");
        assertThat(Drawing.shown(report.html()))
                .contains("extremes of the parameters", "(Intercept) -1 1")
                .doesNotContain("of the prior", "prior mean", "prior's centre");
    }

    @Test
    void choiceSetsAreNumberedOnlyAsOnTheRunSheetAndRuledOff() {
        DesignResult result = Problems.KIEFER.design(Problems.of("""
                factors: {fare: {levels: [1, 2, 3]}}
                model: {type: choice, alternatives: 2, formula: ~ fare, parameters: [-0.5]}
                runs: 5
                """));
        Report report = Report.of(result);

        assertThat(Drawing.all(">set</th>", report.html())).hasSize(1);
        assertThat(Drawing.all("<tbody class=\"group\">", report.html())).hasSize(5);
        assertThat(Drawing.of(report, "sets").ticks("y").stream().map(tick -> (int) tick[1]))
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
    }

    @Test
    void theSummaryGivesEachBlockItsNumbersOnTheRunSheet() {
        DesignResult result = Problems.KIEFER.design(Problems.of("""
                factors: {x: {levels: [1, 2, 3]}}
                model: {type: glmm, formula: ~ x + I(x^2), block-size: 2, variance: 1}
                runs: 12
                """));
        RunSheet sheet = result.runSheet();
        List<MatchResult> groups = Drawing.all(
                "<tbody class=\"group\">\\s*<tr><td[^>]*>(\\d, \\d)</td><td>(\\d)</td>.*?<tr><td[^>]*></td><td>(\\d)</td>",
                Report.of(result).html());

        assertThat(groups).hasSize(3);
        for (MatchResult group : groups) {
            for (String block : group.group(1).split(", ", -1)) {
                assertThat(IntStream.range(0, sheet.rows())
                                .filter(row ->
                                        sheet.text(row, sheet.column("block")).equals(block))
                                .mapToObj(row -> sheet.text(row, sheet.column("x"))))
                        .containsExactlyInAnyOrder(group.group(2), group.group(3));
            }
        }
    }

    /** For normal responses it is the block variance over the whole variance. */
    @Test
    void aBlockDesignStatesItsCorrelation() {
        String blocks = "factors: {x: {range: [0, 1]}}\nmodel: {type: glmm, formula: ~ x, block-size: 3, %s}";
        String stated = Drawing.all(
                        "correlation of about ([\\d.]+\\d)\\.",
                        design(blocks.replace("%s", "variance: 3")).html())
                .get(0)
                .group(1);

        assertThat(Double.parseDouble(stated)).isCloseTo(0.75, within(0.011));
        assertThat(design(blocks.replace("%s", "information: {type: gee, correlation: 0.3}"))
                        .html())
                .containsSubsequence("taken to be correlated", "0.3", "<figure");
    }

    @Test
    void countsFromOneToSixEachHaveASizeAndANumber() {
        double[] settings = IntStream.rangeClosed(1, 6)
                .flatMap(count -> IntStream.range(0, count).map(copy -> count - 3))
                .asDoubleStream()
                .toArray();
        Drawing drawing = Drawing.of(assess(LOGISTIC, runs("plan", settings)), "response");
        List<double[]> radii = drawing.numbers("<circle fill=\"#222222\"[^>]* r=\"#N\"");

        assertThat(radii).hasSize(6);
        IntStream.range(1, 6).forEach(k -> assertThat(radii.get(k)[0]).isGreaterThan(radii.get(k - 1)[0] + 0.7));
        assertThat(drawing.numbers("fill:#ffffff[^>]*>#N<").stream().map(count -> (int) count[0]))
                .containsExactly(2, 3, 4, 5, 6);
    }

    @Test
    void aSweepHasAKeyToItsSizes() {
        Report report =
                Report.of(Problems.KIEFER.sweep(Problems.of("""
                constants: {b: 1}
                factors: {x: {range: [-1, 1]}, z: {range: [-1, 1]}}
                model: {family: poisson, formula: ~ x + z, parameters: [0, b, b]}
                """), "b", List.of(1.0, 2.0, 3.0), Settings.defaults()));
        Drawing paths = Drawing.of(report, "paths");

        assertThat(finding(report)).isEqualTo("As b goes from 1 to 3, the optimal design has 3 settings throughout.");
        assertThat(paths.caption()).contains("size both show the value of b");
        assertThat(paths.numbers("scale\\(#N\\)").stream().map(scale -> scale[0]))
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSurfaceHasAColourKey() {
        Report report = design(MOULDING);

        assertThat(Drawing.of(report, "response").svg()).containsSubsequence("colour-key", "mean flaws", "<rect");
        assertThat(Drawing.of(report, "sensitivity").svg()).containsSubsequence("colour-key", "sensitivity", "<rect");
    }

    @Test
    void doublingDosesAreEvenlySpacedBesideTheirControl() {
        String doses = LOGISTIC.replace("[0, 1]", "[-2, 0.5]");
        List<double[]> ticks = Drawing.of(
                        design(doses.replace("range: [-6, 6]", "levels: [0, 1, 2, 4, 8, 16]")), "response")
                .ticks("x");

        assertThat(ticks.stream().map(tick -> (int) tick[1])).containsExactly(0, 1, 2, 4, 8, 16);
        assertThat(ticks.get(5)[0] - ticks.get(4)[0]).isCloseTo(ticks.get(2)[0] - ticks.get(1)[0], within(0.3));
        assertThat(Drawing.of(
                                design(doses.replace("range: [-6, 6]", "levels: [0, 2, 4, 6, 8, 10, 12, 14, 16]")),
                                "response")
                        .words())
                .doesNotContain("log scale");
    }

    @Test
    void nextDrawsEarlierRunsAtTheirResults() {
        MemoryTable data = MemoryTable.named("data").with("x", 1, 2, 3, 4).with("y", 5, 1, 9, 7);
        Drawing drawing = Drawing.of(
                Report.of(Problems.KIEFER.next(
                        Problems.of("factors: {x: {range: [0, 5]}}\nmodel: {formula: ~ x}\nruns: 2"),
                        data,
                        Analysis.defaults(),
                        Settings.defaults())),
                "response");

        assertThat(drawing.numbers("<line[^>]*#009e73[^>]* y1=\"#N\"[^>]* y2=\"#N\"").stream()
                        .map(ends -> Math.round(10 * drawing.value("y", (ends[0] + ends[1]) / 2)))
                        .distinct())
                .containsExactly(50L, 10L, 90L, 70L);
    }

    @Test
    void aTallPeakOfAnExactDesignIsExplainedAndNotSetAgainstABound() {
        Drawing drawing = Drawing.of(assess(LOGISTIC, runs("plan", -0.1, 0.1)), "sensitivity");

        assertThat(drawing.words())
                .contains("sensitivity, log scale", "an average run")
                .doesNotContain("bound");
        assertThat(drawing.caption()).contains("overstates what a design loses", "% as efficient");
    }

    @Test
    void underRulesTheSensitivityIsSaidToBeNetOfTheirPrices() {
        assertThat(Drawing.of(design(LOGISTIC + "rules: [mean(x) >= 1]"), "sensitivity")
                        .caption())
                .contains("net of the rules' prices");
        assertThat(Drawing.of(design(LOGISTIC), "sensitivity").caption()).doesNotContain("rules");
    }

    /** Figure 2 of Atkinson and Woods. The design at ±3.087 has its peak at zero: 0.25/(2 × 0.0417) = 3. */
    @Test
    void severalDesignsAreOverlaidUnderNamesThatDiffer() {
        Report report =
                assess(LOGISTIC, runs("a/plan", -0.77, 0.77), runs("b/plan", -3.087, 3.087), runs("third", -2, 0, 2));
        Drawing drawing = Drawing.of(report, "sensitivity");

        assertThat(Drawing.all("<text x=\"17\"[^>]*>([^<]*plan[^<]*|third|optimum)<", drawing.svg()).stream()
                        .map(found -> found.group(1)))
                .hasSize(4)
                .doesNotHaveDuplicates();
        assertThat(drawing.paths("stroke=\"rgb(213,94,0)\"").get(0).stream()
                        .mapToDouble(vertex -> vertex[1])
                        .max()
                        .orElseThrow())
                .isCloseTo(3, within(0.02));
    }
}
