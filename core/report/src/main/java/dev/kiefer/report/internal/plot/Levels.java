package dev.kiefer.report.internal.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Round numbers for ticks and contours. */
public final class Levels {
    private Levels() {}

    /** About {@code count} multiples of a round step, within a range. */
    public static double[] even(double lower, double upper, int count) {
        if (!(upper - lower > 1e-12 * Math.abs(upper)) || !Double.isFinite(upper - lower)) {
            return new double[0];
        }
        double rough = (upper - lower) / count;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * (rough > 7 * power
                        ? 10
                        : rough > 3.3 * power ? 5 : rough > 2.3 * power ? 2.5 : rough > 1.4 * power ? 2 : 1);
        double first = Math.ceil(lower / step - 1e-9);
        return IntStream.rangeClosed(0, (int) (Math.floor(upper / step + 1e-9) - first))
                .mapToDouble(i -> (first + i) * step + 0.0)
                .toArray();
    }

    /** Powers of ten within a positive range: with their triples if it is narrow, and only some if it is vast. */
    public static double[] decades(double lower, double upper) {
        int first = (int) Math.floor(Math.log10(lower));
        int last = (int) Math.ceil(Math.log10(upper));
        int stride = 1 + (last - first) / 9;
        return IntStream.rangeClosed(first, last)
                .filter(exponent -> exponent % stride == 0)
                .mapToDouble(exponent -> Math.pow(10, exponent))
                .flatMap(power -> last - first <= 4 ? DoubleStream.of(power, 3 * power) : DoubleStream.of(power))
                .filter(level -> level >= lower && level <= upper)
                .toArray();
    }

    /** Levels strictly inside the range of some values, evenly spaced unless the values span orders of magnitude. */
    public static double[] contours(double lower, double upper) {
        return lower > 0 && upper > 50 * lower
                ? inside(decades(Math.max(lower, upper * 1e-8), upper), lower, upper)
                : evenContours(lower, upper);
    }

    /** Evenly spaced levels strictly inside a range. */
    public static double[] evenContours(double lower, double upper) {
        return inside(even(lower, upper, 6), lower, upper);
    }

    private static double[] inside(double[] levels, double lower, double upper) {
        double spare = 1e-6 * (upper - lower);
        return Arrays.stream(levels)
                .filter(level -> level > lower && level < upper - spare)
                .toArray();
    }
}
