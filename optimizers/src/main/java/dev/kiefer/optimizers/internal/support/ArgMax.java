package dev.kiefer.optimizers.internal.support;

/** The index of the highest of some values, and of the first where several tie. */
public final class ArgMax {
    private ArgMax() {}

    /** Zero if no value is above minus infinity. */
    public static int of(double[] values) {
        return Math.max(0, find(values));
    }

    /** Minus one if no value is above minus infinity. */
    public static int find(double[] values) {
        int best = -1;
        for (int i = 0; i < values.length; i++) {
            best = values[i] > (best < 0 ? Double.NEGATIVE_INFINITY : values[best]) ? i : best;
        }
        return best;
    }
}
