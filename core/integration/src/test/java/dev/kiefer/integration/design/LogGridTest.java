package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogGridTest {
    private static double[] levels(Problem problem) {
        Factor factor = Inline.KIEFER.study(problem).region().factors().get(0);
        return IntStream.range(0, factor.levelCount())
                .mapToDouble(factor::level)
                .toArray();
    }

    private static double[] levels(String keys) {
        return levels(Inline.problem("factors: {x: {" + keys + "}}", "model: {formula: ~ x}"));
    }

    @Test
    void levelsAreRoundedToThreeDigitsAndTheEndsAreKept() {
        assertThat(levels("range: [0.1, 100], grid: 7, spacing: log"))
                .containsExactly(0.1, 0.316, 1, 3.16, 10, 31.6, 100);
        assertThat(levels("range: [1.2345, 98.765], grid: 3, spacing: log")).containsExactly(1.2345, 11, 98.765);
    }

    @Test
    void anExactDilutionSeriesIsNotRounded() {
        assertThat(levels("range: [100/64, 100], grid: 7, spacing: log"))
                .containsExactly(1.5625, 3.125, 6.25, 12.5, 25, 50, 100);
    }

    @Test
    void aStepIsARatio() {
        assertThat(levels("range: [1, 100], step: 3, spacing: log")).containsExactly(1, 3, 9, 27, 81);
        assertThat(levels("range: [1e-9, 1e-6], step: 10, spacing: log")).containsExactly(1e-9, 1e-8, 1e-7, 1e-6);
    }

    @Test
    void aFineGridKeepsItsRatios() {
        double[] levels = levels("range: [1, 2], grid: 5001, spacing: log");
        assertThat(levels).hasSize(5001).endsWith(2);
        assertThat(IntStream.range(1, levels.length)
                        .mapToDouble(k -> 5000 * Math.log(levels[k] / levels[k - 1]) / Math.log(2)))
                .allSatisfy(share -> assertThat(share).isBetween(0.96, 1.04));
    }

    @Test
    void furtherLevelsJoinAnyGrid() {
        assertThat(levels("range: [0, 10], step: 5, also: [1, 5]")).containsExactly(0, 1, 5, 10);
        assertThat(levels(Problem.builder()
                        .logGrid("x", 1, 100, 3, 0)
                        .model(ModelSpec.of("~ x"))
                        .build()))
                .containsExactly(0, 1, 10, 100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "range: [0, 100], grid: 7, spacing: log | also: [0]",
                "range: [1, 100], spacing: log | only a range with a grid or a step",
                "levels: [1, 100], also: 0 | only a range with a grid or a step",
                "range: [1, 100], step: 0.5, spacing: log | the ratio of each level",
                "range: [1, 100], step: -2, spacing: log | the ratio of each level",
                "range: [1, 100], step: 200, spacing: log | the ratio of each level",
                "range: [1, 100], step: 1.0000001, spacing: log | limit",
                "range: [1, 100], grid: 3, spacing: lg | unknown spacing"
            })
    void badGridsAreRefused(String keys, String words) {
        Inline.assertRefused(words, "factors: {x: {" + keys + "}}", "model: {formula: ~ x}");
    }
}
