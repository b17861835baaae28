package dev.kiefer.api.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.region.Peak;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AscentTest {
    private static final Ascent.Hill ROSENBROCK = new Ascent.Hill() {
        @Override
        public double height(double[] x) {
            return -Math.pow(1 - x[0], 2) - 100 * Math.pow(x[1] - x[0] * x[0], 2);
        }

        @Override
        public double[] slope(double[] x) {
            return new double[] {2 * (1 - x[0]) + 400 * x[0] * (x[1] - x[0] * x[0]), -200 * (x[1] - x[0] * x[0])};
        }
    };

    @ParameterizedTest
    @CsvSource({"2, 1", "0.5, 0.5"})
    void followsACurvedRidgeToItsTopOrToABound(double upper, double expected) {
        Domain box = Domain.box(new double[] {-2, -2}, new double[] {upper, 2});
        Peak top = Ascent.climb(ROSENBROCK, box, new double[] {-1.2, 1}, new double[] {1, 1}, 1e-16, 1000);
        assertThat(top.unit()).containsExactly(new double[] {expected, expected * expected}, within(1e-6));
    }
}
