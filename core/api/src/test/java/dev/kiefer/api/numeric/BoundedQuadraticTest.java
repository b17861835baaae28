package dev.kiefer.api.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BoundedQuadraticTest {
    /** Q = A′A may be singular; g = A′b keeps the minimum finite. */
    @Property(tries = 200, seed = "1")
    void meetsTheConditionsForAMinimum(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 25) int size,
            @ForAll @IntRange(min = 1, max = 30) int rows) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] a = Stream.generate(() -> random.doubles(size, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
        double[][] quadratic = Matrices.gram(a);
        double[] linear = Matrices.times(
                Matrices.transpose(a), random.doubles(rows, -3, 3).toArray());
        double[] lower =
                random.doubles(size, -1, 1).map(bound -> Math.min(0, bound)).toArray();
        double[] solution = BoundedQuadratic.minimise(quadratic, linear, lower, 1e-10);
        double[] product = Matrices.times(quadratic, solution);
        for (int i = 0; i < size; i++) {
            assertThat(solution[i]).isGreaterThanOrEqualTo(lower[i]);
            assertThat(linear[i] - product[i])
                    .isBetween(solution[i] > lower[i] ? -1e-7 : Double.NEGATIVE_INFINITY, 1e-7);
        }
    }
}
