package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.DampedNewton;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Maximises a likelihood by {@link DampedNewton} steps. Progress is measured by the decrement s′I⁻¹s, the squared
 * distance to the maximum in standard errors, so units do not matter.
 * It keeps its work arrays between climbs, and belongs to one thread.
 */
final class Maximiser {
    /** A decrement that is accepted once rounding keeps it from falling further. */
    private static final double CLOSE_ENOUGH = 1e-7;

    /** How far a maximum is probed, in standard errors. */
    static final double PROBE = 0.01;

    /** The decrement at a tenth of a standard error from the top. */
    private static final double NEAR = 1e-2;

    /** The most steps of each of the climbs under a penalty. */
    private static final int ROUND_STEPS = 100;

    /** Enough to make singular information positive definite. */
    private static final double SLIGHT_DAMPING = 1e-6;

    /** A gain in the log likelihood that rounding, or the error of a quadrature, could hide. */
    private static final double RESOLUTION = 1e-4;

    private double tolerance;
    private final Cholesky cholesky;
    private final double[] step;
    private final double[][] inverse;
    private Optional<Likelihood> likelihood = Optional.empty();
    private final Place first;
    private final Place second;
    private Place here;
    private Place lastEvaluated;

    /** One of two sets of arrays, which take turns as the current point and the trial. */
    private final class Place implements DampedNewton.Iterate<Place> {
        final double[] coordinates = new double[step.length];
        final double[] score = new double[step.length];
        final double[][] information = new double[step.length][step.length];
        double value;

        Place evaluate() {
            value = likelihood.orElseThrow().evaluate(coordinates, score, information);
            value = Double.isFinite(Columns.largest(score, score.length)) ? value : Double.NaN;
            lastEvaluated = this;
            return this;
        }

        Place other() {
            return this == first ? second : first;
        }

        /** Sets the step, and returns the slope of the value along it; infinity if there is no such step. */
        double solve(double damping) {
            if (!cholesky.factorise(information, damping)) {
                return Double.POSITIVE_INFINITY;
            }
            cholesky.solve(score, step);
            return Columns.dot(score, step, step.length);
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public double[] gradient() {
            return score;
        }

        @Override
        public Optional<double[]> step(double damping) {
            double slope = solve(damping);
            return Double.isFinite(slope) && (damping == 0 || slope >= tolerance)
                    ? Optional.of(step)
                    : Optional.empty();
        }

        @Override
        public Place moved(double[] direction, double length) {
            Place trial = other();
            System.arraycopy(coordinates, 0, trial.coordinates, 0, coordinates.length);
            Columns.addScaled(trial.coordinates, length, direction, coordinates.length);
            return trial.evaluate();
        }

        @Override
        public boolean isConverged(double decrement, double previous) {
            return decrement < tolerance || (decrement < CLOSE_ENOUGH && decrement >= previous);
        }

        @Override
        public double resolution() {
            return RESOLUTION;
        }
    }

    /** A climb ends when the decrement is below {@code tolerance}. */
    Maximiser(int size, double tolerance) {
        this.tolerance = tolerance;
        cholesky = new Cholesky(size);
        step = new double[size];
        inverse = new double[size][size];
        first = new Place();
        second = new Place();
        here = first;
        lastEvaluated = first;
    }

    /** Whether the climb reached a stationary point with positive definite information. */
    boolean climb(Likelihood likelihood, double[] start, int mostSteps) {
        System.arraycopy(start, 0, here.coordinates, 0, step.length);
        this.likelihood = Optional.of(likelihood);
        DampedNewton.Result<Place> result = DampedNewton.maximise(here.evaluate(), mostSteps);
        here = result.end();
        if (!result.converged()) {
            return false;
        }
        // Trials that failed have left the likelihood's work arrays, and the step, at other points.
        (here == lastEvaluated ? here : here.evaluate()).solve(0);
        return settle();
    }

    /** Whether a climb came within a small part of a standard error of the top. It stops before it can run far along a ridge. */
    boolean approach(Likelihood likelihood, double[] start) {
        double usual = tolerance;
        tolerance = NEAR;
        boolean converged = climb(likelihood, start, Estimator.MOST_STEPS);
        tolerance = usual;
        return converged;
    }

    /** Whether the climbs reached a stationary point among the possible coordinates, which may be on their edge. */
    boolean climbWithin(Constrained likelihood, double[] start) {
        likelihood.relax();
        boolean converged = climb(likelihood, start, ROUND_STEPS);
        while (Double.isFinite(here.value) && likelihood.tighten(here.coordinates)) {
            converged = climb(likelihood, here.coordinates, ROUND_STEPS);
        }
        return converged && likelihood.isPossible(here.coordinates);
    }

    /** Whether nothing more is to be gained where the last climb ended, though the information there may be singular. */
    boolean isStationary() {
        return Double.isFinite(here.value) && here.solve(SLIGHT_DAMPING) < RESOLUTION;
    }

    /** The value where the last climb ended. */
    double value() {
        return here.value;
    }

    /** Whether the climb reached a true maximum, and not a ridge or the way to one at infinity. */
    boolean reachesPeak(
            Likelihood likelihood,
            double[] start,
            int mostSteps) { // At a variance of zero the value can be flatter than any parabola, so the information
        // says nothing of its fall.
        return climb(likelihood, start, mostSteps)
                && (isPeak(likelihood) || !Arrays.equals(likelihood.settled(here.coordinates), here.coordinates));
    }

    /**
     * Takes whole steps for as long as the decrement falls fast, which needs no value and so spares a logarithm a row. It
     * suits a start near the maximum; if it returns false, {@link #climb} is needed.
     */
    boolean sprint(UnivariateLikelihood likelihood, double[] start) {
        System.arraycopy(start, 0, here.coordinates, 0, step.length);
        double previous = Double.POSITIVE_INFINITY;
        while (likelihood.differentiate(here.coordinates, here.score, here.information)) {
            double decrement = here.solve(0);
            if (decrement < tolerance) {
                return settle();
            }
            if (!(decrement < previous / 4)) {
                return false;
            }
            Columns.addScaled(here.coordinates, 1, step, step.length);
            previous = decrement;
        }
        return false;
    }

    private boolean settle() {
        cholesky.invert(inverse);
        return true;
    }

    /** Where the last climb ended. Like the other arrays, it is overwritten by the next climb. */
    double[] coordinates() {
        return here.coordinates;
    }

    /** The Newton step that remained at the end of a successful climb. */
    double[] remainder() {
        return step;
    }

    /** The inverse information at the end of a successful climb. */
    double[][] inverse() {
        return inverse;
    }

    /**
     * Whether the value falls away about as the information says. The decrement also vanishes on a ridge and on the way to
     * a maximum at infinity, but there a small part of a standard error is so far that the value plunges or does not fall.
     */
    private boolean isPeak(Likelihood likelihood) {
        for (int j = 0; j < step.length; j++) {
            double above = fall(likelihood, j, PROBE);
            double below = fall(likelihood, j, -PROBE);
            double least = Math.min(above, below);
            double most = Math.max(above, below);
            if (least < 1e-2 || Double.isInfinite(least) || (most > 1e2 && Double.isFinite(most))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a small part of a standard error leads to impossible coordinates. */
    boolean isAtEdge(Likelihood likelihood) {
        return IntStream.range(0, step.length)
                .anyMatch(j -> Double.isInfinite(fall(likelihood, j, PROBE) + fall(likelihood, j, -PROBE)));
    }

    /** The fall over some standard errors along one coordinate's profile, over the one predicted; infinite if impossible. */
    private double fall(Likelihood likelihood, int j, double errors) {
        Place trial = here.other();
        for (int k = 0; k < step.length; k++) {
            trial.coordinates[k] = here.coordinates[k] + errors * inverse[j][k] / Math.sqrt(inverse[j][j]);
        }
        double value = likelihood.value(trial.coordinates);
        return Double.isFinite(value) ? 2 * (here.value - value) / (errors * errors) : Double.POSITIVE_INFINITY;
    }
}
