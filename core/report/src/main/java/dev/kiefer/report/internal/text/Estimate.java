package dev.kiefer.report.internal.text;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.Prediction;
import java.util.List;
import java.util.stream.DoubleStream;

/** A number and its interval, rounded to the digits that the interval leaves any meaning to. */
record Estimate(double value, double lower, double upper) {

    /** Outside these sizes, numbers are given to significant digits. */
    private static final double SMALLEST_PLAIN = 1e-6;

    private static final double LARGEST_PLAIN = 1e9;

    /** A distance from 10 to 29 gets three digits, since two would round it too coarsely. */
    private static final double FINER = 3;

    static Estimate of(Coefficient coefficient) {
        return new Estimate(coefficient.estimate(), coefficient.lower(), coefficient.upper());
    }

    static Estimate of(Prediction prediction) {
        return new Estimate(prediction.mean(), prediction.lower(), prediction.upper());
    }

    /** To two or three digits of the distance to the nearer limit. A number that is far smaller keeps two digits of its own. */
    String text(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "none" : "open";
        }
        double reach = DoubleStream.of(value - lower, upper - value)
                .filter(distance -> distance > 0 && Double.isFinite(distance))
                .min()
                .orElse(Math.abs(number) / 10);
        if (reach < SMALLEST_PLAIN || Math.abs(number) > LARGEST_PLAIN) {
            return Numbers.significant(number, reach < Math.abs(number) / 100 ? 6 : 3);
        }
        // A limit that is just short of zero must not look like zero.
        return Math.abs(number) < reach / 10 && number != value
                ? Numbers.significant(number, 2)
                : Numbers.fixed(number, Math.max(0, 1 - (int) Math.floor(Math.log10(reach / FINER))));
    }

    List<String> cells() {
        return List.of(text(value), text(lower), text(upper));
    }

    /** The interval in words, which continue "the interval is". */
    String interval(String units) {
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return "open at both ends";
        }
        if (Double.isInfinite(lower)) {
            return "open below and ends at " + text(upper) + units;
        }
        return Double.isInfinite(upper)
                ? "open above and starts at " + text(lower) + units
                : text(lower) + " to " + text(upper) + units;
    }
}
