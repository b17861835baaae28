package dev.kiefer.engine.internal.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** Levels that are each the same multiple of the one before, rounded to numbers that an experimenter can make up. */
final class LogGrid {
    private static final int FEWEST_DIGITS = 3;

    /** A series that is exact in this many digits is left as it is. They cover ten halvings of 1. */
    private static final int EXACT_DIGITS = 7;

    /** Rounding moves a level by at most this share of the way to its neighbour. */
    private static final double LARGEST_SHIFT = 0.02;

    /** The relative error that powers and logarithms may leave. */
    private static final double NOISE = 1e-13;

    private LogGrid() {}

    /** The number of levels from one end to at most the other, where neighbours differ by a step in the logarithm. */
    static double count(double lower, double upper, double logStep) {
        return Math.floor((Math.log(upper) - Math.log(lower) + NOISE) / logStep) + 1;
    }

    /** Those levels. One that is an end of the range keeps all its digits. */
    static double[] levels(double lower, double upper, double logStep) {
        double[] series = IntStream.range(0, (int) count(lower, upper, logStep))
                .mapToDouble(k -> Math.exp(Math.log(lower) + k * logStep))
                .toArray();
        boolean isExact =
                IntStream.range(1, series.length).allMatch(k -> isClose(rounded(series[k], EXACT_DIGITS), series[k]));
        int digits = Math.max(isExact ? EXACT_DIGITS : FEWEST_DIGITS, digitsFor(logStep));
        for (int k = 1; k < series.length; k++) {
            series[k] = isClose(series[k], upper) ? upper : Math.min(upper, rounded(series[k], digits));
        }
        series[0] = lower;
        return series;
    }

    /** Rounding to d digits changes a number by at most 5 parts in 10ᵈ. */
    private static int digitsFor(double logStep) {
        return (int) Math.ceil(Math.log10(5 / (LARGEST_SHIFT * logStep)));
    }

    private static boolean isClose(double a, double b) {
        return Math.abs(a - b) <= NOISE * b;
    }

    private static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }
}
