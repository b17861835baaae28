package dev.kiefer.criteria.internal.numeric;

import dev.kiefer.api.region.Factor;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Where a function of one factor crosses zero: at the lowest such setting in its range, or else the nearest beyond it. */
public final class RootFinder {
    private static final int CELLS = 64;

    /** Enough to find all the digits of a root that is 10⁻³⁰ of the interval. */
    private static final int MOST_HALVINGS = 160;

    /** Estimates of a slope that agree to these shares are exact, or are good enough not to risk steps that rounding spoils. */
    private static final double STEADY = 1e-11;

    private static final double FAIRLY_STEADY = 1e-5;

    /** The shortest steps as shares of the root: one that rounding hardly affects, and one for a curve that is steeper still. */
    private static final double SAFE_STEP = 1e-7;

    private static final double SHORTEST_STEP = 1e-13;

    private final DoubleUnaryOperator function;
    private final double lower;
    private final double upper;

    public RootFinder(DoubleUnaryOperator function, Factor factor) {
        this.function = function;
        // An infinite range is searched outwards from a finite part of it.
        lower = Double.isFinite(factor.lower()) ? factor.lower() : Math.min(0, factor.upper()) - 1;
        upper = Double.isFinite(factor.upper()) ? factor.upper() : lower + 2 + Math.abs(lower);
    }

    public OptionalDouble find() {
        double width = upper - lower;
        double from = lower;
        for (int k = 1; k <= CELLS; k++) {
            // The first cell is cut ever finer towards its end, where the logarithm of a dose may be infinite.
            for (int halvings = k == 1 ? 40 : 0; halvings >= 0; halvings -= 4) {
                double to = lower + Math.scalb(width * k / CELLS, -halvings);
                OptionalDouble found = between(from, to);
                if (found.isPresent()) {
                    return found;
                }
                from = to;
            }
        }
        return DoubleStream.concat(beyond(upper, width / CELLS).stream(), beyond(lower, -width / CELLS).stream())
                .boxed()
                .min(Comparator.comparingDouble(x -> Math.abs(x - lower - width / 2)))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** Walks outwards with growing steps, which shrink again where the function ends. A pole ends the walk. */
    private OptionalDouble beyond(double end, double firstStep) {
        double from = end;
        double step = firstStep;
        double here = function.applyAsDouble(from);
        for (int k = 0; k < 200 && Math.abs(step) < 1e15 * Math.abs(firstStep) && Double.isFinite(here); k++) {
            double next = function.applyAsDouble(from + step);
            if (!Double.isFinite(next)) {
                step /= 2;
            } else if (next > 0 != here > 0) {
                return between(from, from + step);
            } else {
                from += step;
                here = next;
                step *= 1.5;
            }
        }
        return OptionalDouble.empty();
    }

    private OptionalDouble between(double from, double to) {
        double first = function.applyAsDouble(from);
        double last = function.applyAsDouble(to);
        if (first == 0 || last == 0) {
            return OptionalDouble.of(first == 0 ? from : to);
        }
        if (!(Math.signum(first) * Math.signum(last) < 0) || Double.isInfinite(first - last)) {
            return OptionalDouble.empty();
        }
        double root = bisect(x -> function.applyAsDouble(x) > 0, from, to);
        return Math.abs(function.applyAsDouble(root)) < 1e-3 * Math.abs(first - last)
                ? OptionalDouble.of(root)
                : OptionalDouble.empty();
    }

    /** A number at which a test changes its answer, between two at which its answers differ. */
    public static double bisect(DoublePredicate test, double from, double to) {
        boolean atFrom = test.test(from);
        double near = from;
        double far = to;
        for (int k = 0; k < MOST_HALVINGS && Math.abs(far - near) > Math.ulp(near); k++) {
            double middle = near / 2 + far / 2;
            if (test.test(middle) == atFrom) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near / 2 + far / 2;
    }

    /** The derivative at a crossing, by Richardson's extrapolation of central differences at the step where it is steadiest. */
    public double slope(double x) {
        double best = Double.NaN;
        double leastChange = Double.POSITIVE_INFINITY;
        double difference = Double.NaN;
        double estimate = Double.NaN;
        double step = (upper - lower + Math.abs(x)) / 16;
        for (int k = 0;
                k < MOST_HALVINGS
                        && leastChange > STEADY
                        && step > (leastChange > FAIRLY_STEADY ? SHORTEST_STEP : SAFE_STEP) * Math.abs(x);
                k++, step /= 2) {
            double finer =
                    (function.applyAsDouble(x + step) - function.applyAsDouble(x - step)) / ((x + step) - (x - step));
            double extrapolated = finer + (finer - difference) / 3;
            if (Math.abs(extrapolated / estimate - 1) < leastChange) {
                leastChange = Math.abs(extrapolated / estimate - 1);
                best = extrapolated;
            }
            difference = finer;
            estimate = extrapolated;
        }
        return best;
    }
}
