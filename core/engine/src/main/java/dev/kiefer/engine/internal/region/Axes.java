package dev.kiefer.engine.internal.region;

import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Space;
import java.util.Arrays;

/** Values along one factor at which searches look. */
public final class Axes {

    /** A curve that vanishes at a point is still above underflow and rounding over more powers of ten than this step. */
    private static final double APPROACH = 1e-4;

    /** The approach to zero ends at 10⁻³² of the range; to any other value, rounding ends it sooner. */
    private static final int APPROACHES = 8;

    private Axes() {}

    public static double lower(Factor factor) {
        return Double.isFinite(factor.lower()) ? factor.lower() : -Space.FAR;
    }

    public static double upper(Factor factor) {
        return Double.isFinite(factor.upper()) ? factor.upper() : Space.FAR;
    }

    /** The finite end of a range or, if there is none, zero. */
    public static double anchor(Factor factor) {
        return Double.isFinite(factor.lower()) ? factor.lower() : Double.isFinite(factor.upper()) ? factor.upper() : 0;
    }

    /** The width of the range or, if it is infinite, a generous length for a value of this size. */
    public static double width(Factor factor, double value) {
        return factor.isBounded() ? factor.upper() - factor.lower() : Math.max(1e3, 4 * Math.abs(value));
    }

    /**
     * About {@code count} ascending values that span the factor, ends included. A range that starts near zero also gets
     * values that shrink towards that end, because doses and times act on a logarithmic scale.
     */
    public static double[] spread(Factor factor, int count) {
        if (!factor.isContinuous()) {
            int levels = factor.levelCount();
            int kept = factor.isCategorical() ? levels : Math.min(levels, count);
            double[] values = new double[kept];
            Arrays.setAll(values, i -> factor.level(kept == 1 ? 0 : (int) ((long) i * (levels - 1) / (kept - 1))));
            return values;
        }
        if (!factor.isBounded()) {
            int steps = Math.max(
                    1, Double.isInfinite(factor.lower()) == Double.isInfinite(factor.upper()) ? count / 2 : count - 1);
            double[] values = new double[2 * steps + 1];
            for (int i = 0; i < steps; i++) {
                // Offsets are densest around one, and reach from 1e-6 to the far end.
                double place = steps < 4 ? 0.25 * i / steps : -0.75 + 1.75 * i / (steps - 1);
                double offset = Math.pow(10, 15 * place * place * place);
                values[2 * i] = anchor(factor) - offset;
                values[2 * i + 1] = anchor(factor) + offset;
            }
            values[2 * steps] = anchor(factor);
            return within(factor, values, values.length);
        }
        double width = factor.upper() - factor.lower();
        int shrinking = count >= 9 && factor.lower() >= 0 && factor.lower() < width / 30 ? count / 3 : 0;
        double[] values = new double[count + shrinking];
        for (int i = 0; i < count; i++) {
            values[i] = i == count - 1 ? factor.upper() : factor.lower() + width * i / (count - 1);
        }
        double least = Math.min(0.1, Math.max(factor.lower() * count / width / 4, shrinking > 6 ? 1e-6 : 1e-3));
        for (int i = 0; i < shrinking; i++) {
            values[count + i] = factor.lower() + width / (count - 1) * Math.pow(least, (i + 1.0) / shrinking);
        }
        return within(factor, values, values.length);
    }

    /** The value itself or, if the factor has levels, the nearest one. */
    public static double nearest(Factor factor, double value) {
        return factor.isContinuous() ? value : factor.level(factor.nearestLevel(value));
    }

    /** A value, and others that close in on it from both sides over many powers of ten. */
    public static double[] approaching(Factor factor, double value) {
        double[] values = new double[2 * APPROACHES + 1];
        double offset = width(factor, value);
        for (int rung = 0; rung < APPROACHES; rung++) {
            offset *= APPROACH;
            values[2 * rung] = nearest(factor, value - offset);
            values[2 * rung + 1] = nearest(factor, value + offset);
        }
        values[2 * APPROACHES] = nearest(factor, value);
        return within(factor, values, values.length);
    }

    /** The {@link #spread}, and values ever closer to a given one; the more are asked for, the closer they come. */
    static double[] around(Factor factor, double value, int count) {
        double[] spread = spread(factor, count);
        if (!factor.isContinuous() && spread.length == factor.levelCount()) {
            return spread;
        }
        double[] values = Arrays.copyOf(spread, spread.length + 2 * count + 64);
        int size = spread.length;
        values[size++] = value;
        if (factor.isContinuous()) {
            double step = width(factor, value) / count;
            for (int rung = 0; rung < count / 2 - 2; rung++) {
                step /= 2.5;
                values[size++] = value - step;
                values[size++] = value + step;
            }
        } else {
            int level = factor.nearestLevel(value);
            for (int step = 1; step <= factor.levelCount() / count + 1; step *= 2) {
                values[size++] = factor.level(Math.max(0, level - step));
                values[size++] = factor.level(Math.min(factor.levelCount() - 1, level + step));
            }
        }
        return within(factor, values, size);
    }

    /** The first {@code size} values, moved into the range, sorted and without repeats. */
    static double[] within(Factor factor, double[] values, int size) {
        Arrays.sort(values, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            double value = Math.max(lower(factor), Math.min(upper(factor), values[i]));
            if (kept == 0 || value != values[kept - 1]) {
                values[kept++] = value;
            }
        }
        return Arrays.copyOf(values, kept);
    }
}
