package dev.kiefer.api.numeric;

import java.util.Optional;

/**
 * Maximises a smooth function by Newton's method. A step that fails is shortened, and if that fails too it is damped, as
 * Marquardt does. The caller supplies the linear algebra and the test of convergence, so the same loop does Fisher
 * scoring and Gauss-Newton least squares. To minimise a function, negate it.
 */
public final class DampedNewton {
    /** The share of the gain promised by the slope that a step must achieve: Armijo's condition. */
    private static final double SUFFICIENT_GAIN = 0.1;

    /** A direction that has failed at this many lengths is more likely wrong than long, so it is damped. */
    private static final int MOST_SHORTENINGS = 6;

    /** The damping grows tenfold from a step that is nearly Newton's to a very short one along the gradient. */
    private static final double LEAST_DAMPING = 1e-4;

    private static final double MOST_DAMPING = 1e12;

    /** How many times its {@link Iterate#resolution()} the value may fall in a step that is too small for it to judge. */
    private static final double ALLOWED_FALL = 10;

    private DampedNewton() {}

    /**
     * The function at one point. The loop holds only its current point and the latest trial, so two objects may take turns.
     * It asks for a gradient or a step only where the value is finite, so those are best computed on demand.
     */
    public interface Iterate<I extends Iterate<I>> {
        /** The value; not finite where the point is impossible. */
        double value();

        /** The gradient g, which the loop only reads. */
        double[] gradient();

        /**
         * The step (H + damping D)⁻¹g, where H is the curvature and D is positive and of its scale, such as its diagonal.
         * It is empty if there is none. Bounds are kept by leaving some coordinates still and ending at the first bound.
         */
        Optional<double[]> step(double damping);

        /** The function at this point plus a multiple of a step. */
        I moved(double[] step, double length);

        /**
         * Whether to stop here. The decrement g′H⁻¹g is twice the gain that the undamped step promises, or infinite if
         * there is no such step.
         *
         * @param previous the decrement at the point before; infinite at the start, and this one's if no step has gained
         */
        boolean isConverged(double decrement, double previous);

        /** A gain below this may be lost in the value's errors, so such a step is judged by the gradient at its end. */
        default double resolution() {
            return 0;
        }
    }

    /** Where a search ended, and whether it converged there or only ran out of steps, or of steps that gain. */
    public record Result<I>(I end, boolean converged) {}

    /** Takes at most so many steps from a start. */
    public static <I extends Iterate<I>> Result<I> maximise(I start, int mostSteps) {
        I here = start;
        double previous = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < mostSteps && Double.isFinite(here.value()); steps++) {
            Optional<double[]> step = here.step(0);
            double decrement = step.isPresent() ? slope(here, step.get()) : Double.POSITIVE_INFINITY;
            if (here.isConverged(decrement, previous)) {
                return new Result<>(here, true);
            }
            Optional<I> next = lineSearch(here, step);
            for (double damping = LEAST_DAMPING; next.isEmpty() && damping < MOST_DAMPING; damping *= 10) {
                next = lineSearch(here, here.step(damping));
            }
            if (next.isEmpty()) {
                return new Result<>(here, here.isConverged(decrement, decrement));
            }
            here = next.get();
            previous = decrement;
        }
        return new Result<>(here, false);
    }

    private static <I extends Iterate<I>> Optional<I> lineSearch(I here, Optional<double[]> step) {
        double slope = step.isPresent() ? slope(here, step.get()) : 0;
        double length = 1;
        for (int attempt = 0; attempt < MOST_SHORTENINGS && slope > 0 && Double.isFinite(slope); attempt++) {
            I trial = here.moved(step.orElseThrow(), length);
            if (!Double.isFinite(trial.value())) {
                length *= 0.5;
                continue;
            }
            boolean isResolved = slope >= here.resolution();
            if (isResolved && trial.value() > here.value() + SUFFICIENT_GAIN * length * slope) {
                return Optional.of(trial);
            }
            // Near the top a gain is lost in rounding, but the slope at the far end still shows an overshoot.
            double farSlope = slope(trial, step.orElseThrow());
            boolean overshoots = farSlope < -0.5 * slope;
            if (!isResolved && !overshoots && trial.value() > here.value() - ALLOWED_FALL * here.resolution()) {
                return Optional.of(trial);
            }
            // After an overshoot, go to where the slope would vanish if it were linear.
            length *= overshoots ? Math.max(0.1, slope / (slope - farSlope)) : 0.3;
        }
        return Optional.empty();
    }

    private static double slope(Iterate<?> at, double[] step) {
        return Columns.dot(at.gradient(), step, step.length);
    }
}
