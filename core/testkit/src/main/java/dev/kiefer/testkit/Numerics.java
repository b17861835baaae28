package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Finite differences, and comparison to a share of the size of what is compared. */
final class Numerics {
    private Numerics() {}

    /** The five-point central difference, whose error is of the order of the fourth power of the step. */
    static double derivative(DoubleUnaryOperator function, double at, double step) {
        double near = function.applyAsDouble(at + step) - function.applyAsDouble(at - step);
        double far = function.applyAsDouble(at + 2 * step) - function.applyAsDouble(at - 2 * step);
        return (8 * near - far) / (12 * step);
    }

    /** Unlike AssertJ's own comparison, this never finds NaN close to NaN. */
    static void assertClose(String what, double actual, double expected, double tolerance) {
        assertThat(actual).as(what).isNotNaN().isCloseTo(expected, within(Double.isFinite(tolerance) ? tolerance : 0));
    }

    /** Compares each element to a share of the largest expected one. */
    static void assertClose(String what, double[][] actual, double[][] expected, double share) {
        double size = Arrays.stream(expected)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        assertThat(actual.length).as("the rows of " + what).isEqualTo(expected.length);
        for (int i = 0; i < expected.length; i++) {
            for (int j = 0; j < expected[i].length; j++) {
                assertClose(what + ", element " + i + ", " + j, actual[i][j], expected[i][j], share * size);
            }
        }
    }

    /** Checks that the mean of independent values is within five standard errors of what is expected. */
    static void assertMean(String what, double[] values, double expected) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double error = Math.sqrt(squares / (values.length - 1) / values.length);
        assertClose(what, mean, expected, 5 * error + 1e-9 * Math.abs(expected) + 1e-20);
    }
}
