package dev.kiefer.api.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExponentialTest {
    @Test
    void matchesTheLibraryToTwoUnitsInTheLastPlace() {
        double[] x = new SplittableRandom(1)
                .doubles(50_000, -1, 1)
                .map(u -> 760 * u * u * u)
                .toArray();
        double[] out = new double[x.length];
        Exponential.fill(out, x, x.length);
        for (int i = 0; i < x.length; i++) {
            double expected = StrictMath.exp(x[i]);
            assertThat(out[i] == expected || Math.abs(out[i] - expected) <= 2 * Math.ulp(expected))
                    .as("exp(%s)", x[i])
                    .isTrue();
        }
    }

    @Test
    void keepsSpecialValues() {
        double[] out = new double[5];
        Exponential.fill(
                out, new double[] {0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1e300, Double.NaN}, 5);
        assertThat(out).containsExactly(1, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
    }
}
