package dev.kiefer.integration.design;

import static dev.kiefer.integration.design.Inline.KIEFER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.RunSheet;
import dev.kiefer.engine.Settings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sheets that are grouped by some factors, and random otherwise. */
class RunOrderTest {

    private static final String FACTORS = "factors: {oven: {categories: [old, new]}, x: {levels: [1, 2]}}";
    private static final String BLOCKS = "model: {type: glmm, family: normal, formula: ~ ., block-size: 2, ";

    private static String column(RunSheet sheet, String name) {
        return IntStream.range(0, sheet.rows())
                .mapToObj(row -> sheet.text(row, sheet.column(name)).substring(0, 1))
                .collect(Collectors.joining());
    }

    @Test
    void theSeedChangesTheOrderOnlyWithinGroups() {
        Problem problem = Problem.builder()
                .categories("oven", "old", "new")
                .levels("x", 1, 2)
                .model(ModelSpec.of("~ ."))
                .runs(16)
                .runOrder("oven")
                .build();
        RunSheet one = KIEFER.design(problem).runSheet();
        RunSheet other = KIEFER.design(problem, Settings.defaults().withSeed(2)).runSheet();

        assertThat(List.of(column(one, "oven"), column(other, "oven"))).containsOnly("oooooooonnnnnnnn");
        assertThat(column(one, "x")).isNotEqualTo(column(other, "x"));
    }

    @Test
    void wholePlotFactorsOrderTheBlocksAndOthersTheRunsOfEach() {
        RunSheet sheet = KIEFER.design(Inline.problem(
                        FACTORS, BLOCKS + "variance: 1, whole-plot: oven}", "runs: 12", "run-order: [x, oven]"))
                .runSheet();

        assertThat(column(sheet, "block")).isEqualTo("112233445566");
        assertThat(column(sheet, "oven")).isEqualTo("oooooonnnnnn");
        assertThat(column(sheet, "x")).isEqualTo("121212121212");
    }

    @Test
    void theNextRunsAreGroupedToo() {
        Problem problem = Inline.problem(FACTORS, "model: {formula: ~ .}", "runs: 8", "run-order: oven");
        MemoryTable made = MemoryTable.named("made")
                .with("oven", "old", "old", "new", "new")
                .with("x", 1, 2, 1, 2)
                .with("y", 1, 3, 2, 5);

        RunSheet sheet = KIEFER.next(problem, made, Analysis.defaults(), Settings.defaults())
                .design()
                .runSheet();

        assertThat(column(sheet, "oven")).isEqualTo("oooonnnn");
        assertThat(sheet.text(0, 0)).isEqualTo("5");
    }

    @Test
    void anOrderThatCannotBeKeptIsRefused() {
        Inline.assertRefused("twice", FACTORS, "model: {formula: ~ .}", "run-order: [x, x]");
        Inline.assertRefused("block is not one", FACTORS, BLOCKS + "variance: 1}", "run-order: block");
        Inline.assertRefused(
                "part of this design",
                FACTORS,
                BLOCKS + "information: {type: gee, correlation: 0.5, structure: ar1}}",
                "run-order: x");
    }
}
