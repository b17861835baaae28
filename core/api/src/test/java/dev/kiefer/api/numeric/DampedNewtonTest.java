package dev.kiefer.api.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class DampedNewtonTest {
    /** A function of one variable, with its slope and its negated second derivative. */
    private record Curve(DoubleUnaryOperator height, DoubleUnaryOperator slope, DoubleUnaryOperator bend, double x)
            implements DampedNewton.Iterate<Curve> {
        @Override
        public double value() {
            return height.applyAsDouble(x);
        }

        @Override
        public double[] gradient() {
            return new double[] {slope.applyAsDouble(x)};
        }

        @Override
        public Optional<double[]> step(double damping) {
            double curvature = bend.applyAsDouble(x) + damping * Math.abs(bend.applyAsDouble(x));
            return curvature > 0 ? Optional.of(new double[] {gradient()[0] / curvature}) : Optional.empty();
        }

        @Override
        public Curve moved(double[] step, double length) {
            return new Curve(height, slope, bend, x + length * step[0]);
        }

        @Override
        public boolean isConverged(double decrement, double previous) {
            return decrement < 1e-24;
        }

        @Override
        public double resolution() {
            return 1e-6;
        }
    }

    private static void assertReaches(Curve start, double maximum) {
        DampedNewton.Result<Curve> result = DampedNewton.maximise(start, 100);
        assertThat(result.converged()).isTrue();
        assertThat(result.end().x()).isCloseTo(maximum, within(1e-11));
    }

    private static Curve logarithm(double constant, double start) {
        return new Curve(x -> constant + Math.log(x) - x, x -> 1 / x - 1, x -> 1 / (x * x), start);
    }

    /** Plain Newton steps on −√(1 + x²) go from x to −x³. */
    @Test
    void stepsThatOvershootAreShortened() {
        assertReaches(
                new Curve(x -> -Math.hypot(1, x), x -> -x / Math.hypot(1, x), x -> Math.pow(1 + x * x, -1.5), 30), 0);
    }

    @Test
    void aStartWhereTheFunctionIsConvexIsDamped() {
        assertReaches(new Curve(Math::cos, x -> -Math.sin(x), Math::cos, 2.5), 0);
    }

    @Test
    void impossiblePointsAreAvoided() {
        assertReaches(logarithm(0, 500), 1);
    }

    @Test
    void theGradientLeadsOnWhereTheValueIsLostInRounding() {
        assertReaches(logarithm(1e8, 0.5), 1);
    }

    @Test
    void neitherAnImpossibleStartNorTooFewStepsIsConvergence() {
        assertThat(DampedNewton.maximise(logarithm(0, -1), 100).converged()).isFalse();
        DampedNewton.Result<Curve> cut = DampedNewton.maximise(logarithm(0, 0.5), 1);
        assertThat(cut.converged()).isFalse();
        assertThat(cut.end().x()).isEqualTo(0.75);
    }
}
