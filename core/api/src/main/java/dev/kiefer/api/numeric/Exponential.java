package dev.kiefer.api.numeric;

/**
 * The exponential of a column, to within about one unit in the last place and several times faster than calling {@link
 * Math#exp} for each lane. With x = (k/128) log 2 + r, it is 2^(k/128) e^r: a table gives the first factor, and a
 * polynomial, which the JIT turns into vector instructions, the second.
 */
public final class Exponential {
    private static final int BITS = 7;
    private static final int STEPS = 1 << BITS;
    private static final int SHIFT = 52 - BITS;
    private static final double STEPS_PER_UNIT = STEPS / Math.log(2);
    // (log 2)/128 in two parts; the first is short enough for its product with k to be exact.
    private static final double STEP_HIGH = 0x1.62e42feep-1 / STEPS;
    private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / STEPS;
    // Adding this rounds a number to a whole one, which it leaves in the low bits.
    private static final double ROUNDER = 0x1.8p52;
    private static final double LARGEST_TABULATED = 700;
    private static final long[] POWERS = new long[STEPS];

    static {
        for (int k = 0; k < STEPS; k++) {
            POWERS[k] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) k / STEPS)) - ((long) k << SHIFT);
        }
    }

    private Exponential() {}

    /** out = exp x, where the two are different arrays. */
    public static void fill(double[] out, double[] x, int n) {
        reduce(out, x, n);
        expm1(out, n);
        for (int i = 0; i < n; i++) {
            long k = Double.doubleToRawLongBits(x[i] * STEPS_PER_UNIT + ROUNDER);
            double power = Double.longBitsToDouble(POWERS[(int) k & (STEPS - 1)] + (k << SHIFT));
            out[i] = Math.abs(x[i]) < LARGEST_TABULATED ? power + power * out[i] : Math.exp(x[i]);
        }
    }

    private static void reduce(double[] out, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            double k = x[i] * STEPS_PER_UNIT + ROUNDER - ROUNDER;
            out[i] = x[i] - k * STEP_HIGH - k * STEP_LOW;
        }
    }

    private static void expm1(double[] column, int n) {
        for (int i = 0; i < n; i++) {
            double r = column[i];
            column[i] = r + r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120))));
        }
    }
}
