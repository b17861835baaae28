package dev.kiefer.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Table;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Criterion I over a region other than the design's. */
class PredictionRegionTest {
    private static final String LINE = "factors: {x: {range: [-1, 1]}}, model: {formula: ~ x}";
    private static final String GROUPS =
            "factors: {x: {range: [-1, 1]}, g: {categories: [a, b, c]}}, model: {formula: ~ x + g}";

    /** A line through ±1 predicts with the variance Σ ℓ(x)²/w, where ℓ = (1 ± x)/2. The best w give (Σ √E ℓ²)². */
    private static double bestForLine(double mean, double meanSquare) {
        return Math.pow(Math.sqrt(1 + 2 * mean + meanSquare) + Math.sqrt(1 - 2 * mean + meanSquare), 2) / 4;
    }

    private static ProblemBuilder line() {
        return Problem.builder().range("x", -1, 1).model(ModelSpec.of("~ x"));
    }

    @Test
    void extrapolatesToAnotherRange() {
        Inline.assertValue(bestForLine(2, 13.0 / 3), LINE, "criterion: {type: I, over: {x: {range: [1, 3]}}}");
    }

    @Test
    void oneSettingGivesTheSquareOfChebyshevsPolynomial() {
        Inline.assertValue(
                49,
                "factors: {x: {range: [-1, 1]}}, model: {formula: ~ x + I(x^2)}",
                "criterion: {type: I, over: {x: 2}}");
    }

    @Test
    void theBestDesignMayBeSingular() {
        DesignResult result = Inline.design(GROUPS, "criterion: {type: I, over: {g: b}}");
        assertThat(result.value()).isCloseTo(bestForLine(0, 1.0 / 3), within(1e-5));
        assertThat(result.design().units()).allMatch(unit -> unit[1] == 1);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("singular"));
    }

    @Test
    void tooFewRunsAreStillRefusedWhereEveryParameterMatters() {
        Inline.assertRefused("3 runs", GROUPS, "runs: 3", "criterion: {type: I, over: {x: {range: [1, 3]}}}");
    }

    @Test
    void theWholeRangesStandInForTheCandidates() {
        Problem problem = line().candidates(MemoryTable.named("list").with("x", -1, 0.9, 1))
                .criterion(Spec.of("I").with("over", "ranges"))
                .build();
        assertThat(Inline.KIEFER.design(problem).value()).isCloseTo(bestForLine(0, 1.0 / 3), within(1e-6));
    }

    @Test
    void theRowsOfATableCountByTheirRepeatsOrWeights() {
        Table repeated = MemoryTable.named("people").with("x", 0, 2, 2, 2);
        Table weighted = MemoryTable.named("people").with("x", 0, 2).with("weight", 0.25, 0.75);
        for (Table table : new Table[] {repeated, weighted}) {
            Problem problem = line().criterion(Spec.of("I").with("over", table)).build();
            assertThat(Inline.KIEFER.design(problem).value()).isCloseTo(bestForLine(1.5, 3), within(1e-6));
        }
    }

    @Test
    void theProblemsConstraintsHoldUnlessTheyAreReplaced() {
        String wide = "constraints: [x <= 1], criterion: {type: I, over: {x: {range: [0, 2]}}";
        Inline.assertValue(bestForLine(0.5, 1.0 / 3), LINE, wide + "}");
        Inline.assertValue(bestForLine(1, 4.0 / 3), LINE, wide + ", constraints: []}");
        Inline.assertValue(bestForLine(0.5, 1.0 / 3), LINE, "criterion: {type: I, constraints: x >= 0}");
    }

    @Test
    void aConstraintMayNameTheCategoriesThatAreKept() {
        Inline.assertValue(
                bestForLine(0, 1.0 / 3),
                GROUPS,
                "criterion: {type: I, over: {g: {categories: [c, b]}}, constraints: ['g != \"b\"']}");
    }

    @Test
    void theDesignRegionMayBeInfinite() {
        String model =
                "model: {family: binomial, formula: ~ x, parameters: [0, 1]}, criterion: {type: I, over: {x: {range: [-2, 3]}}}";
        Inline.assertValue(
                Inline.design("factors: {x: {range: [-9, 9]}}", model).value(),
                "factors: {x: {range: [-.inf, .inf]}}",
                model);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "over: {z: 1} | unknown factor",
                "over: {g: d} | unknown category",
                "over: {g: {range: [0, 1]}} | has categories",
                "over: {x: [0, 1]} | takes numbers",
                "over: [x] | over must be",
                "over: {x: {range: [0, .inf]}} | infinite",
                "over: {x: -5} | constraints: []",
                "over: table.csv, constraints: [x > 0] | no effect"
            })
    void badRegionsAreRefused(String keys, String words) {
        Inline.assertRefused(words, GROUPS, "constraints: [x >= -1]", "criterion: {type: I, " + keys + "}");
    }
}
