package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows the profile likelihood of a {@link Quantity} outwards from a fit, until it has fallen by a given
 * amount. Each step starts from the last, so a curve keeps to the branch that the fit is on.
 */
final class Profile {
    /** An end is open if the fall is not reached by this many times the size of the estimate and its error. */
    private static final double FAR = 1e4;

    /** A fall below this is taken for none. */
    private static final double NO_FALL = 1e-3;

    /** An end is found to this share of a standard error. */
    static final double PRECISION = 1e-6;

    /** One of a simulated experiment is only a part of a median, whose own error is far larger. */
    static final double ROUGH_PRECISION = 2e-3;

    /** How far past an edge, in standard errors, the penalty may let a walk go. */
    private static final double SLACK = 1e-3;

    /** Only the value of a climb matters. A finer tolerance would chase separated data to the end of the arithmetic. */
    static final double TOLERANCE = 1e-9;

    /** The first step, in standard errors, where the fall may come long before Wald's limit. */
    private static final double FIRST_STEP = 0.25;

    /** A limit that is due at the next step is overshot by this factor, where it need only be shown to exist. */
    private static final double OVERSHOOT = 1.25;

    /** A curve often has a pole near zero, so that is neared by halves, and only crossed from this share of the way. */
    private static final double NEAR_ZERO = 0.01;

    /** Beyond this size or its reciprocal, a coordinate is at the end of what arithmetic can follow. */
    private static final double HUGE = 1e100;

    private static final int MOST_POINTS = 300;

    /** A level that one climb from the fit does not settle is approached in so many steps. */
    private static final int STAGES = 6;

    /** No test at a usual level rejects on less than the first of these falls, and every one does on more than the second. */
    private static final double SMALL_FALL = 0.8;

    private static final double LARGE_FALL = 20;

    /** Newton's method is near its peak after so many steps, unless it is running along a ridge. */
    private static final int TRIAL_STEPS = 10;

    private final Constrained likelihood;
    private final Predicate<double[]> isDefined;
    private final double[] fit;
    private final double[][] covariance;
    private final List<double[]> otherStarts;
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
     * The best fit at one level of the quantity.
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
     * @param otherStarts from which to look for a higher peak before a fall is believed; none if the likelihood has just one
     */
    Profile(
            Constrained likelihood,
            Predicate<double[]> isDefined,
            double[] fit,
            double[][] covariance,
            List<double[]> otherStarts) {
        this.otherStarts = otherStarts;
        this.likelihood = likelihood;
        this.isDefined = isDefined;
        this.fit = fit;
        this.covariance = covariance;

        maximiser = new Maximiser(fit.length - 1, TOLERANCE);
        Maximiser whole = new Maximiser(fit.length, TOLERANCE);
        whole.climbWithin(likelihood, fit);
        summit = whole.coordinates();
        supremum = whole.value();
    }

    /** The highest value of the likelihood, which separated data only approach. */
    double supremum() {
        return supremum;
    }

    /** The lower (−1) or upper (1) end for a linear form, where the log likelihood has fallen by {@code allowed}. */
    End end(double[] form, int side, double allowed) {
        Quantity quantity = Quantity.of(form);
        return end(quantity, quantity.level(fit), side, allowed, PRECISION);
    }

    /** The same for any quantity, from a level that is inside the interval. */
    End end(Quantity quantity, double from, int side, double allowed, double precision) {
        return new Walk(quantity, from, allowed).end(side, true, precision);
    }

    /** Whether that end is open, which takes far less work than to find it. */
    boolean isOpen(double[] form, int side, double allowed) {
        Quantity quantity = Quantity.of(form);
        return Double.isInfinite(new Walk(quantity, quantity.level(fit), allowed)
                .end(side, false, PRECISION)
                .limit());
    }

    /** How far the best fit at one level falls short of the best of all; infinity if no fit has that level. */
    double fallAt(Quantity quantity, double level) {
        Point best = climb(quantity, level, fit);
        if (best.isSure() && (otherStarts.isEmpty() || best.fall() < SMALL_FALL)) {
            return best.fall();
        }
        double least = Math.min(best.fall(), elsewhere(quantity, level).fall());
        double from = quantity.level(fit);
        if (least < SMALL_FALL || !Double.isFinite(from)) {
            return least;
        }
        Walk walk = new Walk(quantity, from, Math.min(least, LARGE_FALL));
        for (int stage = 1; stage <= STAGES; stage++) {
            best = walk.best(stage == STAGES ? level : from + (level - from) * stage / STAGES);
            if (Double.isFinite(best.fall())) {
                walk.advance(best);
            }
        }
        return Math.min(least, best.fall());
    }

    /** The same for a quantity that the fit itself does not have, so that no walk leads to its level. */
    double fallOnSameBranch(Quantity quantity, double level) {
        return onSameBranch(quantity, level, Stream.concat(Stream.of(fit), otherStarts.stream()))
                .fall();
    }

    /** The best fit at a level that is found from the other starts. */
    private Point elsewhere(Quantity quantity, double level) {
        return onSameBranch(quantity, level, otherStarts.stream());
    }

    private Point onSameBranch(Quantity quantity, double level, Stream<double[]> starts) {
        return starts.map(start -> climb(quantity, level, start))
                .filter(point -> IntStream.range(0, fit.length).noneMatch(j -> passesEnd(j, point)))
                .min(Comparator.comparingDouble(Point::fall))
                .orElseGet(() -> new Point(level, fit, Double.POSITIVE_INFINITY, false, false));
    }

    /** Whether a coordinate has crossed a zero at which the model ends. Beyond it a curve has a pole, and takes any value. */
    private boolean passesEnd(int coordinate, Point point) {
        double[] atZero = fit.clone();
        atZero[coordinate] = 0;
        return point.coordinates()[coordinate] * fit[coordinate] < 0 && !isDefined.test(atZero);
    }

    private Point climb(Quantity quantity, double level, double[] near) {
        Optional<Quantity.Held> held = quantity.hold(likelihood, level, near);
        if (held.isEmpty()) {
            return new Point(level, near, Double.POSITIVE_INFINITY, false, false);
        }
        Slice slice = held.get().slice();
        slice.relax();
        double[] start = slice.inner(held.get().start());
        // With several starts, one that is still hopeless after a few steps is left to the others.
        boolean isHopeless = !otherStarts.isEmpty()
                && !maximiser.climb(slice, start, TRIAL_STEPS)
                && supremum - maximiser.value() > LARGE_FALL;
        if (!isHopeless) {
            maximiser.climbWithin(slice, otherStarts.isEmpty() ? start : maximiser.coordinates());
        }
        double[] end = slice.outer(maximiser.coordinates());
        boolean isFinite = Double.isFinite(maximiser.value());
        boolean isComputed = isFinite && Arrays.stream(end).allMatch(Profile::isModerate);
        return isFinite && likelihood.isPossible(end)
                ? new Point(
                        level, end, supremum - maximiser.value(), isComputed, isComputed && maximiser.isStationary())
                : new Point(level, end, Double.POSITIVE_INFINITY, isComputed, isComputed);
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
        private final Quantity quantity;
        private final double allowed;
        private final double error;
        private final Point centre;
        private Point inside;
        private double lastSureFall;

        /** The change in the best coordinates for each unit of the level. */
        private final double[] tangent;

        Walk(Quantity quantity, double from, double allowed) {
            this.quantity = quantity;
            this.allowed = allowed;
            Point first = climb(quantity, from, fit);
            double atSummit = first.fall() < allowed ? Double.NaN : quantity.level(summit);
            centre = Double.isFinite(atSummit) ? new Point(atSummit, summit, 0, true, true) : first;
            inside = centre;
            double[] gradient = quantity.gradient(first.coordinates());
            tangent = Matrices.times(covariance, gradient);
            double variance = Columns.dot(gradient, tangent, tangent.length);
            boolean isKnown = variance > 0 && Double.isFinite(variance);
            error = isKnown ? Math.sqrt(variance) : Math.abs(from) + 1;
            Arrays.setAll(tangent, k -> isKnown ? tangent[k] / (error * error) : 0);
        }

        End end(int side, boolean isExact, double precision) {
            double goal = Math.sqrt(allowed);
            double step = error * (isExact ? FIRST_STEP : OVERSHOOT * Math.sqrt(2 * allowed));
            double growth = 2;
            // How far from the centre the nearest level lies that has been ruled out.
            double reach = Double.POSITIVE_INFINITY;
            for (int points = 0; points < MOST_POINTS; points++) {
                if (!quantity.isLogarithm()
                        && side * inside.level() < -NEAR_ZERO * Math.min(error, Math.abs(centre.level()))) {
                    step = Math.min(step, Math.abs(inside.level()) / 2);
                }
                step = Math.min(step, Math.abs(quantity.nextStop(inside.level(), side) - inside.level()));
                Point trial = best(inside.level() + side * step);
                if (trial.isSure() && (isExact ? Math.abs(trial.root() - goal) < precision : trial.root() > goal)) {
                    Point other = elsewhere(quantity, trial.level());
                    if (!(other.fall() < allowed - NO_FALL)) {
                        return limit(trial, side);
                    }
                    advance(other);
                    Arrays.fill(tangent, 0);
                    step = FIRST_STEP * Math.abs(other.level() - centre.level());
                    continue;
                }
                double distance = Math.abs(trial.level() - centre.level());
                if (trial.fall() < allowed ? distance >= reach : trial.isComputed() && distance < reach) {
                    reach = trial.fall() < allowed ? Double.POSITIVE_INFINITY : distance;
                }
                double due = step * (goal - inside.root()) / (trial.root() - inside.root());
                if (trial.fall() < allowed) {
                    advance(trial);
                    if (distance > FAR * (Math.abs(centre.level()) + error)) {
                        break;
                    }
                    step = Math.min(growth * step, isExact && due > step ? due - step : Double.POSITIVE_INFINITY);
                    growth = 2;
                } else if (step
                        < PRECISION * PRECISION * Math.abs(inside.level()) + precision * Math.min(error, reach) / 10) {
                    return Double.isFinite(reach) && !quantity.crossesPoles() ? limit(inside, side) : wall(trial, side);
                } else {
                    step = Math.max(step / 8, Math.min(due, 0.9 * step));
                    growth = 1;
                }
                // Separated results fit perfectly up to a cliff, which nothing foretells, so it is found by halving.
                if (Double.isFinite(reach) && inside.fall() < NO_FALL && !quantity.crossesPoles()) {
                    step = (reach - Math.abs(inside.level() - centre.level())) / 2;
                }
            }
            return open(side);
        }

        /** A curve that turns back meets a level twice. If a limit is where it does so again, some that fit never meet it. */
        private End limit(Point last, int side) {
            double gap = Math.abs(quantity.level(last.coordinates()) - last.level());
            return gap <= SLACK * (error + Math.abs(last.level())) ? new End(last.level(), false) : open(side);
        }

        private void advance(Point next) {
            for (int k = 0; k < tangent.length; k++) {
                tangent[k] = (next.coordinates()[k] - inside.coordinates()[k]) / (next.level() - inside.level());
            }
            inside = next;
            lastSureFall = next.isSure() ? next.fall() : lastSureFall;
        }

        private End open(int side) {
            return new End(side * Double.POSITIVE_INFINITY, lastSureFall < NO_FALL);
        }

        /**
         * The likelihood falls at once beyond the last point inside. That is a limit if a mean meets its edge or the results
         * forbid more, but not if the model itself ends there, as it does at a scale of zero.
         */
        private End wall(Point beyond, int side) {
            double limit = tidied(
                    Math.abs(inside.level() - centre.level()) < SLACK * error ? centre.level() : inside.level(),
                    SLACK * error);
            return inside.isComputed()
                            && beyond.isComputed()
                            && quantity.hold(likelihood, limit, inside.coordinates())
                                    .filter(held -> isDefined.test(
                                            held.slice().outer(held.slice().inner(held.start()))))
                                    .isPresent()
                    ? new End(limit, false)
                    : open(side);
        }

        /** A fall beyond what is allowed may come of a poor start, so others are tried before it is believed. */
        private Point best(double level) {
            double[] ahead = inside.coordinates().clone();
            Columns.addScaled(ahead, level - inside.level(), tangent, ahead.length);
            Point best = climb(quantity, level, ahead);
            for (double[] start : List.of(inside.coordinates(), fit)) {
                if (!(best.fall() < allowed && best.isSure())) {
                    Point other = climb(quantity, level, start);
                    best = other.isBetterThan(best) ? other : best;
                }
            }
            return best;
        }
    }
}
