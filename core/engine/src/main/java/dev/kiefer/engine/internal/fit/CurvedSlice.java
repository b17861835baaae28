package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A likelihood whose coordinates are held to one smooth equation h(γ) = 0. The equation is solved for the coordinate that it
 * depends on most, the pivot, and the others are free.
 */
final class CurvedSlice extends Slice {

    /** Newton's method needs a handful of steps near a root. An equation that takes more has none nearby. */
    private static final int MOST_STEPS = 40;

    private static final int MOST_HALVINGS = 12;

    /** A step that is shorter than this share of a standard error leaves an error that is only rounding. */
    private static final double LAST_STEP = 1e-7;

    private final Target equation;
    private final double[] base;
    private final double[] baseSlope;
    private final int pivot;

    /** The covariance of the coordinates if only the pivot could vary. */
    private final double[][] alongPivot;

    private CurvedSlice(Constrained whole, Target equation, double[] base, double[][] covariance) {
        super(whole);
        this.equation = equation;
        this.base = base;
        baseSlope = equation.gradient(base);
        pivot = IntStream.range(0, base.length)
                .boxed()
                .max(Comparator.comparingDouble(j -> Math.abs(baseSlope[j]) * Math.sqrt(covariance[j][j])))
                .orElseThrow();
        alongPivot = along(pivot, covariance);
    }

    private static double[][] along(int coordinate, double[][] covariance) {
        double[][] alone = new double[covariance.length][covariance.length];
        alone[coordinate][coordinate] = covariance[coordinate][coordinate];
        return alone;
    }

    /**
     * The part of the slice that is nearest to some coordinates in standard errors, if one is found. That way can lead a curve
     * over a pole, so if it ends at a poor fit, each coordinate is also moved alone, and the best end is taken.
     *
     * @param equation a function of the coordinates
     * @param poor the value of the likelihood below which a fit is poor
     */
    static Optional<CurvedSlice> near(
            Constrained whole, Target equation, double[] start, double[][] covariance, double poor) {
        Optional<double[]> best = root(equation, start, covariance);
        double highest = best.map(whole::value).orElse(Double.NaN);
        for (int j = 0; j < start.length && !(highest > poor); j++) {
            Optional<double[]> other = root(equation, start, along(j, covariance));
            double value = other.map(whole::value).orElse(Double.NaN);
            if (value > highest || (other.isPresent() && Double.isNaN(highest))) {
                best = other;
                highest = value;
            }
        }
        return best.map(base -> new CurvedSlice(whole, equation, base, covariance));
    }

    /** Newton's method, in which each step is the shortest under a covariance, and is halved until it helps. */
    private static Optional<double[]> root(Target equation, double[] start, double[][] covariance) {
        double[] here = start;
        double excess = equation.value(here);
        for (int step = 0; step < MOST_STEPS && Double.isFinite(excess); step++) {
            double[] slope = equation.gradient(here);
            double[] direction = Matrices.times(covariance, slope);
            double variance = Columns.dot(slope, direction, slope.length);
            if (!(variance > 0)) {
                break;
            }
            double length = -excess / variance;
            double[] next = moved(here, length, direction);
            if (Math.abs(excess) < LAST_STEP * Math.sqrt(variance)) {
                return Optional.of(next);
            }
            double left = equation.value(next);
            for (int halving = 1; !(Math.abs(left) < Math.abs(excess)); halving++) {
                if (halving > MOST_HALVINGS) {
                    return Optional.empty();
                }
                next = moved(here, Math.scalb(length, -halving), direction);
                left = equation.value(next);
            }
            here = next;
            excess = left;
        }
        return Optional.empty();
    }

    private static double[] moved(double[] from, double length, double[] direction) {
        double[] to = from.clone();
        Columns.addScaled(to, length, direction, to.length);
        return to;
    }

    /** The point at which the slice was found. */
    double[] base() {
        return base;
    }

    @Override
    double[] outer(double[] inner) {
        double[] start = base.clone();
        for (int k = 0; k < inner.length; k++) {
            int j = free(k);
            start[j] = inner[k];
            start[pivot] -= (inner[k] - base[j]) * baseSlope[j] / baseSlope[pivot];
        }
        return root(equation, start, alongPivot).orElseGet(() -> moved(start, Double.NaN, start));
    }

    @Override
    double[] inner(double[] outer) {
        double[] inner = new double[outer.length - 1];
        Arrays.setAll(inner, k -> outer[free(k)]);
        return inner;
    }

    @Override
    double[][] tangents(double[] outer) {
        double[] slope = equation.gradient(outer);
        double[][] tangents = new double[outer.length - 1][outer.length];
        for (int k = 0; k < tangents.length; k++) {
            tangents[k][free(k)] = 1;
            tangents[k][pivot] = -slope[free(k)] / slope[pivot];
        }
        return tangents;
    }

    private int free(int inner) {
        return inner < pivot ? inner : inner + 1;
    }
}
