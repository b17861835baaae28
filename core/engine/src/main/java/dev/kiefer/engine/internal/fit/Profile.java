package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Follows the profile likelihood of a linear form in the coordinates outwards from a fit, until it has fallen by a given
 * amount. Each step starts from the last, so a curve keeps to the branch that the fit is on.
 */
final class Profile {
    /** An end is open if the fall is not reached by this many times the size of the estimate and its error. */
    private static final double FAR = 1e4;

    /** A fall below this is taken for none. */
    private static final double NO_FALL = 1e-3;

    /** An end is found to this share of a standard error. */
    private static final double PRECISION = 1e-6;

    /** How far past an edge, in standard errors, the penalty may let a walk go. */
    private static final double SLACK = 1e-3;

    /** Only the value of a climb matters. A finer tolerance would chase separated data to the end of the arithmetic. */
    private static final double TOLERANCE = 1e-9;

    /** The first step, in standard errors, where the fall may come long before Wald's limit. */
    private static final double FIRST_STEP = 0.25;

    /** A limit that is due at the next step is overshot by this factor, where it need only be shown to exist. */
    private static final double OVERSHOOT = 1.25;

    /** A curve often has a pole near zero, so that is neared by halves, and only crossed from this share of the way. */
    private static final double NEAR_ZERO = 0.01;

    /** Beyond this size or its reciprocal, a coordinate is at the end of what arithmetic can follow. */
    private static final double HUGE = 1e100;

    private static final int MOST_POINTS = 300;

    private final Constrained likelihood;
    private final Predicate<double[]> isDefined;
    private final double[] fit;
    private final double[][] covariance;
    private final double allowed;
    private final Maximiser maximiser;
    private final double[] summit;
    private final double supremum;

    /**
     * One end of an interval.
     *
     * @param limit infinite if the end is open
     * @param runsAway whether the likelihood does not fall at all towards an open end
     */
    record End(double limit, boolean runsAway) {}

    /**
     * The best fit at one level of the form.
     *
     * @param isComputed whether the model and the arithmetic held there
     * @param isSure whether, besides, no better fit lies near, or none is possible
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(double level, double[] coordinates, double fall, boolean isComputed, boolean isSure) {
        /** It is about straight in the level. */
        double root() {
            return Math.sqrt(Math.max(fall, 0));
        }

        /** Of two that fit alike, the one that is sure is better. */
        boolean isBetterThan(Point other) {
            boolean goesByFall = isSure == other.isSure || Math.abs(fall - other.fall) > NO_FALL;
            return goesByFall ? fall < other.fall : isSure;
        }
    }

    /**
     * @param isDefined whether the model still has its finite predictors at some coordinates
     * @param fit coordinates near the maximum or, if there is none, on the way to the supremum
     * @param allowed the fall in the log likelihood at a limit
     */
    Profile(
            Constrained likelihood,
            Predicate<double[]> isDefined,
            double[] fit,
            double[][] covariance,
            double allowed) {
        this.likelihood = likelihood;
        this.isDefined = isDefined;
        this.fit = fit;
        this.covariance = covariance;
        this.allowed = allowed;
        maximiser = new Maximiser(fit.length - 1, TOLERANCE);
        Maximiser whole = new Maximiser(fit.length, TOLERANCE);
        whole.climbWithin(likelihood, fit);
        summit = whole.coordinates();
        supremum = whole.value();
    }

    /** The lower (−1) or upper (1) end for a form. */
    End end(double[] form, int side) {
        return new Walk(form, side, true).end();
    }

    /** Whether that end is open, which takes far less work than to find it. */
    boolean isOpen(double[] form, int side) {
        return Double.isInfinite(new Walk(form, side, false).end().limit());
    }

    /** A number that differs from a whole one only by the error of a search is that whole number, such as a limit of zero. */
    static double tidied(double value, double tolerance) {
        return Math.abs(value - Math.rint(value)) <= Math.min(tolerance, SLACK) ? Math.rint(value) + 0.0 : value;
    }

    private static boolean isModerate(double coordinate) {
        return coordinate == 0 || (Math.abs(coordinate) < HUGE && Math.abs(coordinate) > 1 / HUGE);
    }

    /** The way to one end. */
    private final class Walk {
        private final double[] form;
        private final int side;
        private final boolean isExact;
        private final double error;
        private final Point centre;
        private Point inside;
        private double lastSureFall;

        /** The change in the best coordinates for each unit of the level. */
        private final double[] tangent;

        Walk(double[] form, int side, boolean isExact) {
            this.form = form;
            this.side = side;
            this.isExact = isExact;
            tangent = Matrices.times(covariance, form);
            error = Math.sqrt(level(tangent));
            Columns.scale(tangent, 1 / (error * error), tangent, tangent.length);
            Point atFit = climb(level(fit), fit);
            centre = atFit.fall() < allowed ? atFit : new Point(level(summit), summit, 0, true, true);
            inside = centre;
        }

        private double level(double[] coordinates) {
            return Columns.dot(form, coordinates, form.length);
        }

        End end() {
            double goal = Math.sqrt(allowed);
            double step = error * (isExact ? FIRST_STEP : OVERSHOOT * Math.sqrt(2 * allowed));
            double growth = 2;
            for (int points = 0; points < MOST_POINTS; points++) {
                if (side * inside.level() < -NEAR_ZERO * Math.min(error, Math.abs(centre.level()))) {
                    step = Math.min(step, Math.abs(inside.level()) / 2);
                }
                Point trial = best(inside.level() + side * step);
                if (trial.isSure() && (isExact ? Math.abs(trial.root() - goal) < PRECISION : trial.root() > goal)) {
                    return new End(trial.level(), false);
                }
                double due = step * (goal - inside.root()) / (trial.root() - inside.root());
                if (trial.fall() < allowed) {
                    advance(trial);
                    if (Math.abs(trial.level() - centre.level()) > FAR * (Math.abs(centre.level()) + error)) {
                        break;
                    }
                    step = Math.min(growth * step, isExact && due > step ? due - step : Double.POSITIVE_INFINITY);
                    growth = 2;
                } else if (step < PRECISION * PRECISION * Math.abs(inside.level()) + PRECISION * error / 10) {
                    return wall(trial);
                } else {
                    step = Math.max(step / 8, Math.min(due, 0.9 * step));
                    growth = 1;
                }
            }
            return open();
        }

        private void advance(Point next) {
            for (int k = 0; k < tangent.length; k++) {
                tangent[k] = (next.coordinates()[k] - inside.coordinates()[k]) / (next.level() - inside.level());
            }
            inside = next;
            lastSureFall = next.isSure() ? next.fall() : lastSureFall;
        }

        private End open() {
            return new End(side * Double.POSITIVE_INFINITY, lastSureFall < NO_FALL);
        }

        /**
         * The likelihood falls at once beyond the last point inside. That is a limit if a mean meets its edge or the results
         * forbid more, but not if the model itself ends there, as it does at a scale of zero.
         */
        private End wall(Point beyond) {
            double limit = tidied(
                    Math.abs(inside.level() - centre.level()) < SLACK * error ? centre.level() : inside.level(),
                    SLACK * error);
            Slice slice = new Slice(likelihood, form, limit);
            return inside.isComputed()
                            && beyond.isComputed()
                            && isDefined.test(slice.outer(slice.inner(inside.coordinates())))
                    ? new End(limit, false)
                    : open();
        }

        /** A fall beyond what is allowed may come of a poor start, so others are tried before it is believed. */
        private Point best(double level) {
            double[] ahead = inside.coordinates().clone();
            Columns.addScaled(ahead, level - inside.level(), tangent, ahead.length);
            Point best = climb(level, ahead);
            for (double[] start : List.of(inside.coordinates(), fit)) {
                if (!(best.fall() < allowed && best.isSure())) {
                    Point other = climb(level, start);
                    best = other.isBetterThan(best) ? other : best;
                }
            }
            return best;
        }

        private Point climb(double level, double[] start) {
            Slice slice = new Slice(likelihood, form, level);
            maximiser.climbWithin(slice, slice.inner(start));
            double[] end = slice.outer(maximiser.coordinates());
            boolean isFinite = Double.isFinite(maximiser.value());
            boolean isComputed = isFinite && Arrays.stream(end).allMatch(Profile::isModerate);
            return isFinite && likelihood.isPossible(end)
                    ? new Point(
                            level,
                            end,
                            supremum - maximiser.value(),
                            isComputed,
                            isComputed && maximiser.isStationary())
                    : new Point(level, end, Double.POSITIVE_INFINITY, isComputed, isComputed);
        }
    }
}
