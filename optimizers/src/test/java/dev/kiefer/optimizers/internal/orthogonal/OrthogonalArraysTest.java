package dev.kiefer.optimizers.internal.orthogonal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrthogonalArraysTest {
    @ParameterizedTest
    @CsvSource({
        "4,2,3",
        "12,2,11",
        "20,2,19",
        "24,2,23",
        "28,2,27",
        "36,2,35",
        "40,2,39",
        "9,3,4",
        "18,3,7",
        "54,3,22",
        "45,3,7",
        "16,4,5",
        "32,4,9",
        "160,4,6",
        "50,5,11",
        "400,5,8",
        "98,7,15",
        "64,8,9",
        "162,9,19",
        "36,6,3"
    })
    void everyPairOfLevelsIsEquallyCommon(int rows, int levels, int columns) {
        int[] all = new int[columns];
        Arrays.fill(all, levels);
        assertOrthogonal(rows, all);
    }

    @Test
    void mixesNumbersOfLevels() {
        assertOrthogonal(72, new int[] {2, 3, 2, 3, 2, 2, 1, 3});
        assertOrthogonal(16, new int[] {4, 2, 4, 2});
    }

    @Test
    void givesNothingWhereNoArrayExists() {
        assertThat(OrthogonalArrays.of(25, new int[] {5, 5, 5, 5, 5, 5, 5})).isEmpty();
        assertThat(OrthogonalArrays.of(10, new int[] {2, 2, 2})).isEmpty();
    }

    private static void assertOrthogonal(int rows, int[] levels) {
        int[][] array = OrthogonalArrays.of(rows, levels).orElseThrow();
        for (int a = 0; a < levels.length; a++) {
            for (int b = 0; b < a; b++) {
                int[] counts = new int[levels[a] * levels[b]];
                for (int[] row : array) {
                    counts[row[a] * levels[b] + row[b]]++;
                }
                assertThat(counts).as("columns %d and %d", a, b).containsOnly(rows / counts.length);
            }
        }
    }
}
