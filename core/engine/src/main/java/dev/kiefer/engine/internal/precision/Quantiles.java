package dev.kiefer.engine.internal.precision;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Some numbers in ascending order. */
public final class Quantiles {
    private final double[] sorted;

    /** Any that are NaN are left out. */
    public Quantiles(DoubleStream values) {
        sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    }

    static double median(DoubleStream values) {
        return new Quantiles(values).at(0.5);
    }

    /** The number below which a share of them lie, interpolated as R does by default; NaN if there are none. */
    public double at(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("a share is from 0 to 1, not " + share);
        }
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        double below = sorted[(int) Math.floor(position)];
        double above = sorted[(int) Math.ceil(position)];
        return below == above ? below : below + (position - Math.floor(position)) * (above - below);
    }

    public int size() {
        return sorted.length;
    }

    public DoubleStream values() {
        return Arrays.stream(sorted);
    }
}
