package dev.kiefer.integration.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.TargetEstimate;
import dev.kiefer.integration.Problems;
import dev.kiefer.report.Report;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The figures of a fit show what its numbers say. */
class FitPagesTest {
    private static final String INK = "stroke=\"rgb(34,34,34)\"";

    private static FitResult fit(String problem, MemoryTable data) {
        return Problems.KIEFER.fit(Problems.of(problem), data);
    }

    private static double[] column(int rows, IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }

    /** The line is 1.4 + 0.8x with s² = 1.2, so at x = 0 the 95% limits are 1.4 ± 3.182 √(0.6 × 1.2) = 1.4 ± 2.7. */
    @Test
    void theBandIsThatOfTheTextbook() {
        Drawing drawing = Drawing.of(
                Report.of(fit(
                        "factors: {x: {range: [0, 4]}}\nmodel: {formula: ~ x}",
                        MemoryTable.named("data").with("x", 0, 1, 2, 3, 4).with("y", 1, 3, 2, 5, 4))),
                "fit");
        double[] heights = drawing.paths("fill-opacity=\"0.45\"").get(0).stream()
                .filter(vertex -> Math.abs(vertex[0]) < 0.01)
                .mapToDouble(vertex -> vertex[1])
                .distinct()
                .sorted()
                .toArray();

        assertThat(heights).containsExactly(new double[] {-1.3, 4.1}, within(0.02));
        assertThat(drawing.caption()).contains("95% confidence band");
    }

    @Test
    void anEffectiveDoseIsMarkedWithItsIntervalOnItsOwnCurve() {
        FitResult fit = fit(
                """
                factors: {x: {range: [0, 5]}, sex: {categories: [f, m]}}
                model: {family: {type: binomial, trials: 20}, formula: dead ~ x + sex}
                targets: {LD60: {type: ED, factor: x, mean: 0.6, at: {sex: m}}}
                """,
                MemoryTable.named("data")
                        .with("x", 1, 2, 3, 4, 1, 2, 3, 4)
                        .with("sex", "f", "f", "f", "f", "m", "m", "m", "m")
                        .with("dead", 1, 4, 9, 13, 4, 9, 14, 18));
        Drawing drawing = Drawing.of(Report.of(fit), "fit");
        TargetEstimate target = fit.targets().get(0);

        assertThat(drawing.words()).containsOnlyOnce("LD60");
        assertThat(drawing.paths(INK)).singleElement().satisfies(bar -> {
            assertThat(bar.get(0)).containsExactly(new double[] {target.lower(), 0.6}, within(0.005));
            assertThat(bar.get(bar.size() - 1)).containsExactly(new double[] {target.upper(), 0.6}, within(0.005));
        });
    }

    @Test
    void aRunThatStandsOutIsNamedByItsLine() {
        SplittableRandom random = new SplittableRandom(1);
        FitResult fit = fit(
                "factors: {x: {range: [0, 30]}}\nmodel: {formula: ~ x}",
                MemoryTable.named("data")
                        .with("x", column(30, i -> i))
                        .with("y", column(30, i -> i + random.nextDouble() + (i == 11 ? 9 : 0))));

        assertThat(Drawing.all(
                                "line (\\d+)",
                                Drawing.of(Report.of(fit), "residuals").words())
                        .stream()
                        .map(found -> Integer.parseInt(found.group(1))))
                .containsOnly(fit.residuals().get(11).line());
    }

    @Test
    void everyModelHasItsCurve() {
        Drawing drawing = Drawing.of(
                Report.of(fit(
                        """
                        factors: {x: {range: [0, 4]}}
                        models: [{name: straight, formula: ~ x}, {name: bent, formula: ~ x + I(x^2)}]
                        """, MemoryTable.named("data").with("x", 0, 1, 2, 3, 4).with("y", 4.1, 0.9, 0, 1.1, 3.9))),
                "fit");

        assertThat(drawing.words()).contains("straight", "bent");
        assertThat(drawing.paths("stroke=\"rgb(213,94,0)\"").get(0))
                .allSatisfy(vertex -> assertThat(vertex[1]).isCloseTo(Math.pow(vertex[0] - 2, 2), within(0.1)));
    }

    @Test
    void severalFactorsEachGetAProfile() {
        SplittableRandom random = new SplittableRandom(1);
        Report report = Report.of(fit(
                "factors: {a: {range: [0, 2], units: mm}, b: {range: [0, 2]}, c: {range: [0, 2]}}\nmodel: {formula: ~ .}",
                MemoryTable.named("data")
                        .with("a", column(27, i -> i % 3))
                        .with("b", column(27, i -> Math.floorDiv(i, 3) % 3))
                        .with("c", column(27, i -> Math.floorDiv(i, 9)))
                        .with("y", column(27, i -> i + random.nextDouble()))));
        Drawing profiles = Drawing.of(report, "profiles");

        assertThat(report.plots()).containsOnlyKeys("profiles", "residuals", "agreement");
        assertThat(Drawing.all("fill-opacity=\"0.45\"", profiles.svg())).hasSize(3);
        assertThat(profiles.caption()).contains("a = 1 mm, b = 1 and c = 1");
    }

    @Test
    void aMixtureIsNeverDrawnOutsideItsTriangle() {
        Report report = Report.of(fit(
                """
                factors: {a: {range: [0, 1]}, b: {range: [0, 1]}, c: {range: [0, 1]}}
                constraints: [a + b + c == 1]
                model: {formula: ~ a + b + c - 1}
                """,
                MemoryTable.named("data")
                        .with("a", 1, 0, 0, 0.5, 0.5, 0)
                        .with("b", 0, 1, 0, 0.5, 0, 0.5)
                        .with("c", 0, 0, 1, 0, 0.5, 0.5)
                        .with("y", 1, 2, 3, 1.6, 1.9, 2.5)));

        assertThat(report.plots()).containsKeys("surface", "profiles").doesNotContainKey("fit");
    }

    /** The cheaper of fares 1 and 3 won 9 times in 10, so against a fare of 2 the odds on 1 are 3, and on 3 are 1/3. */
    @Test
    void aChoiceFitShowsWhatEachAttributeDoesToTheChance() {
        Drawing drawing = Drawing.of(
                Report.of(fit(
                        "factors: {fare: {range: [1, 3]}}\nmodel: {type: choice, alternatives: 2, formula: chosen ~ fare}",
                        MemoryTable.named("data")
                                .with("set", column(20, i -> Math.floorDiv(i, 2)))
                                .with("fare", column(20, i -> 1 + 2 * (i % 2)))
                                .with("chosen", column(20, i -> (i + (i < 2 ? 0 : 1)) % 2)))),
                "profiles");
        List<double[]> curve = new Drawing(drawing.svg().replace("%<", "<"))
                .paths("stroke=\"rgb(0,114,178)\"")
                .get(0);

        assertThat(curve.get(0)).containsExactly(new double[] {1, 75}, within(0.2));
        assertThat(curve.get(curve.size() - 1)).containsExactly(new double[] {3, 25}, within(0.2));
    }
}
