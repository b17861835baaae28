package dev.kiefer.engine.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The profile likelihoods through a fit: the best fit at each level of a {@link Quantity}, and the levels at which that has become too poor. */
final class Profile {

    /** A fall below this is taken for none. */
    static final double NO_FALL = 1e-3;

    /** An end is found to this share of a standard error. */
    static final double PRECISION = 1e-6;

    /** One of a simulated experiment is only a part of a median, whose own error is far larger. */
    static final double ROUGH_PRECISION = 2e-3;

    /** How far past an edge, in standard errors, the penalty may let a walk go. */
    static final double SLACK = 1e-3;

    /** Only the value of a climb matters. A finer tolerance would chase separated data to the end of the arithmetic. */
    static final double TOLERANCE = 1e-9;

    /** Beyond this size or its reciprocal, a coordinate is at the end of what arithmetic can follow. */
    private static final double HUGE = 1e100;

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
    record Point(double level, double[] coordinates, double fall, boolean isComputed, boolean isSure) {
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

    double[] fit() {
        return fit;
    }

    double[][] covariance() {
        return covariance;
    }

    /** Where the likelihood is highest, or is as near its supremum as a climb gets. */
    double[] summit() {
        return summit;
    }

    /** Whether the model is still defined where a quantity has a level, near some coordinates. */
    boolean isDefinedAt(Quantity quantity, double level, double[] near) {
        return quantity.hold(likelihood, level, near)
                .filter(held -> isDefined.test(held.slice().outer(held.slice().inner(held.start()))))
                .isPresent();
    }

    /** The lower (−1) or upper (1) end for a linear form, where the log likelihood has fallen by {@code allowed}. */
    End end(double[] form, int side, double allowed) {
        Quantity quantity = Quantity.of(form);
        return end(quantity, quantity.level(fit), side, allowed, PRECISION);
    }

    /** The same for any quantity, from a level that is inside the interval. */
    End end(Quantity quantity, double from, int side, double allowed, double precision) {
        return new ProfileWalk(this, quantity, from, allowed).end(side, true, precision);
    }

    /** Whether that end is open, which takes far less work than to find it. */
    boolean isOpen(double[] form, int side, double allowed) {
        Quantity quantity = Quantity.of(form);
        return Double.isInfinite(new ProfileWalk(this, quantity, quantity.level(fit), allowed)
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
        ProfileWalk walk = new ProfileWalk(this, quantity, from, Math.min(least, LARGE_FALL));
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
    Point elsewhere(Quantity quantity, double level) {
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

    /** The best fit at a level that is reached from some coordinates. */
    Point climb(Quantity quantity, double level, double[] near) {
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
}
