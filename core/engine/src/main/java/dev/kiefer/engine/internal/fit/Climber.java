package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Maximises a likelihood by Newton's method, shortening a step that fails and then damping it as Marquardt does. Progress
 * is measured by the decrement s′I⁻¹s, the squared distance to the maximum in standard errors, so units do not matter.
 * It keeps its work arrays between climbs, and belongs to one thread.
 */
final class Climber {
    /** A decrement that is accepted once rounding keeps it from falling further. */
    private static final double CLOSE_ENOUGH = 1e-7;

    /** How far a maximum is probed, in standard errors. */
    private static final double PROBE = 0.01;

    private static final int MOST_SHORTENINGS = 6;
    private static final double MOST_DAMPING = 1e12;

    private final double tolerance;
    private final Cholesky cholesky;
    private final double[] step;
    private final double[][] inverse;
    private Place here;
    private Place trial;

    private static final class Place {
        final double[] coordinates;
        final double[] score;
        final double[][] information;
        double value;

        Place(int size) {
            coordinates = new double[size];
            score = new double[size];
            information = new double[size][size];
        }

        boolean evaluate(Likelihood likelihood) {
            value = likelihood.evaluate(coordinates, score, information);
            return Double.isFinite(value) && Double.isFinite(Columns.largest(score, score.length));
        }
    }

    /** A climb ends when the decrement is below {@code tolerance}. */
    Climber(int size, double tolerance) {
        this.tolerance = tolerance;
        cholesky = new Cholesky(size);
        step = new double[size];
        inverse = new double[size][size];
        here = new Place(size);
        trial = new Place(size);
    }

    /** Whether the climb reached a stationary point with positive definite information. */
    boolean climb(Likelihood likelihood, double[] start, int mostSteps) {
        System.arraycopy(start, 0, here.coordinates, 0, step.length);
        if (!here.evaluate(likelihood)) {
            return false;
        }
        double previous = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < mostSteps; steps++) {
            double decrement = aim(0);
            if (decrement < tolerance || (decrement < CLOSE_ENOUGH && decrement >= previous)) {
                return settle();
            }
            if (!(Double.isFinite(decrement) && advance(likelihood, decrement)) && !advanceDamped(likelihood)) {
                return aim(0) < CLOSE_ENOUGH && here.evaluate(likelihood) && settle();
            }
            previous = decrement;
        }
        return false;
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
            double decrement = aim(0);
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

    /** Sets the step, and returns the slope of the value along it; infinity if there is no such step. */
    private double aim(double damping) {
        if (!cholesky.factorise(here.information, damping)) {
            return Double.POSITIVE_INFINITY;
        }
        cholesky.solve(here.score, step);
        return Columns.dot(here.score, step, step.length);
    }

    private boolean advanceDamped(Likelihood likelihood) {
        for (double damping = 1e-4; damping < MOST_DAMPING; damping *= 10) {
            double slope = aim(damping);
            if (slope < tolerance) {
                return false;
            }
            if (Double.isFinite(slope) && advance(likelihood, slope)) {
                return true;
            }
        }
        return false;
    }

    private boolean advance(Likelihood likelihood, double slope) {
        double length = 1;
        for (int attempt = 0; attempt < MOST_SHORTENINGS; attempt++) {
            for (int j = 0; j < step.length; j++) {
                trial.coordinates[j] = here.coordinates[j] + length * step[j];
            }
            if (!trial.evaluate(likelihood)) {
                length *= 0.5;
                continue;
            }
            // Near the top a gain is lost in rounding, but the slope at the far end still shows an overshoot.
            double farSlope = Columns.dot(trial.score, step, step.length);
            boolean overshoots = farSlope < -0.5 * slope;
            if (slope < 1e-4
                    ? !overshoots && trial.value > here.value - 1e-3
                    : trial.value > here.value + 0.1 * length * slope) {
                Place left = here;
                here = trial;
                trial = left;
                return true;
            }
            length *= overshoots ? Math.max(0.1, slope / (slope - farSlope)) : 0.3;
        }
        return false;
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
        for (int k = 0; k < step.length; k++) {
            trial.coordinates[k] = here.coordinates[k] + errors * inverse[j][k] / Math.sqrt(inverse[j][j]);
        }
        double value = likelihood.value(trial.coordinates);
        return Double.isFinite(value) ? 2 * (here.value - value) / (errors * errors) : Double.POSITIVE_INFINITY;
    }
}
