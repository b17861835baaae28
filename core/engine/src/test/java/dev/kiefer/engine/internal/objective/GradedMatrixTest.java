package dev.kiefer.engine.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.numeric.Columns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradedMatrixTest {

    /** A quadratic at 1, 2 and 4, whose Vandermonde determinant is 6, and again at 1. */
    private static final double[][] ROWS = {{1, 4, 16}, {1, 1, 1}, {1, 2, 4}, {1, 1, 1}};

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 40, 5e6})
    void theDeterminantAndTheLeveragesAreRightAtAnySpread(double decay) {
        double[] logWeights = {-4 * decay, -decay, -2 * decay, -decay};
        GradedMatrix matrix = GradedMatrix.of(ROWS, logWeights).orElseThrow();

        assertThat(matrix.logDeterminant()).isCloseTo(Math.log(2 * 36) - 7 * decay, within(1e-7));
        for (int i = 0; i < ROWS.length; i++) {
            double[] coordinates = matrix.coordinates(ROWS[i]);
            assertThat(Columns.dot(coordinates, matrix.solve(coordinates, logWeights[i]), 3))
                    .isCloseTo(i % 2 == 0 ? 1 : 0.5, within(1e-9));
        }
    }

    @Test
    void repeatsAddNoDirection() {
        assertThat(GradedMatrix.of(ROWS, new double[] {Double.NEGATIVE_INFINITY, 0, -900, -2000}))
                .isEmpty();
    }
}
