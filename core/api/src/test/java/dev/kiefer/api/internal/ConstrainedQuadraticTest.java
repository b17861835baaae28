package dev.kiefer.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.internal.ConstrainedQuadratic.Row;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConstrainedQuadraticTest {
    static IntStream seeds() {
        return IntStream.range(0, 100);
    }

    /** Q is singular, the last row repeats the first, and a random point meets every row. */
    @ParameterizedTest
    @MethodSource("seeds")
    void meetsTheConditionsOfKarushKuhnAndTucker(int seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int size = 3 + random.nextInt(10);
        double[][] quadratic =
                Matrices.gram(Stream.generate(() -> random.doubles(size, -1, 1).toArray())
                        .limit(size - 1L)
                        .toArray(double[][]::new));
        double[] linear = random.doubles(size, -2, 2).toArray();
        double[] lower = random.doubles(size, -1, 0).toArray();
        double[] upper = random.doubles(size, 0, 1).toArray();
        double[] inside = IntStream.range(0, size)
                .mapToDouble(i -> random.nextDouble(lower[i], upper[i]))
                .toArray();
        List<Row> rows = new ArrayList<>();
        for (int count = 1 + random.nextInt(size); count > 0; count--) {
            double[] a = random.doubles(size, -1, 1).toArray();
            rows.add(new Row(a, random.nextBoolean(), Columns.dot(a, inside, size), 1));
        }
        rows.add(rows.get(0));

        ConstrainedQuadratic.Solution found = new ConstrainedQuadratic(quadratic, lower, upper, rows)
                .minimum(linear, new double[rows.size()], 1e-10)
                .orElseThrow();

        double[] slope = Matrices.times(quadratic, found.step());
        Columns.addScaled(slope, -1, linear, size);
        for (int r = 0; r < rows.size(); r++) {
            double room = rows.get(r).bound() - Columns.dot(rows.get(r).coefficients(), found.step(), size);
            assertThat(room).isGreaterThan(-1e-10);
            assertThat(room * (rows.get(r).isEquality() ? 1 : found.multipliers()[r]))
                    .isCloseTo(0, within(1e-8));
            assertThat(rows.get(r).isEquality() || found.multipliers()[r] >= 0).isTrue();
            Columns.addScaled(slope, found.multipliers()[r], rows.get(r).coefficients(), size);
        }
        for (int i = 0; i < size; i++) {
            assertThat(found.step()[i]).isBetween(lower[i], upper[i]);
            assertThat(slope[i] * (found.step()[i] - (slope[i] > 0 ? lower[i] : upper[i])))
                    .isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void hasNoSolutionIfTheRowsCannotHold() {
        List<Row> rows = List.of(new Row(new double[] {1, 1}, true, 3, 1));

        assertThat(new ConstrainedQuadratic(Matrices.identity(2), new double[2], new double[] {1, 1}, rows)
                        .minimum(new double[2], new double[1], 1e-10))
                .isEmpty();
    }
}
