package dev.kiefer.report.internal.text;

import static dev.kiefer.formats.internal.output.Numerals.MOST_DIGITS;
import static dev.kiefer.formats.internal.output.Numerals.decimal;
import static dev.kiefer.formats.internal.output.Numerals.special;
import static dev.kiefer.formats.internal.output.Numerals.text;

import dev.kiefer.formats.internal.output.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rounded numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    /** Beyond so many places from the point, a number is written with an exponent. */
    private static final int MOST_PLAIN_PLACES = 9;

    private Numbers() {}

    /** At most so many significant digits, but never fewer than the whole part has. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return special(value);
        }
        int whole = magnitude(value) + 1;
        int kept = whole > MOST_PLAIN_PLACES ? digits : Math.max(digits, whole);
        return text(decimal(value).round(new MathContext(kept)).stripTrailingZeros());
    }

    /** Exactly so many decimals, and never a minus sign before zero. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? decimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                : special(value);
    }

    /** A share as a percentage with one decimal. */
    public static String percent(double share) {
        return fixed(100 * share, 1) + "%";
    }

    /** A lower bound as a percentage, rounded down, with the more decimals the nearer it is to 100%. */
    public static String percentAtLeast(double bound) {
        if (!(bound > 0)) {
            return "0%";
        }
        int decimals = bound >= 1 ? 0 : Math.max(1, Math.min(4, -magnitude(100 * (1 - bound)) + 1));
        return decimal(Math.min(bound, 1))
                        .movePointRight(2)
                        .setScale(decimals, RoundingMode.FLOOR)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /**
     * The settings of one factor, all with the same decimals: enough for four digits of their spread and for any that
     * really differ to look different, but no more than are needed.
     */
    public static List<String> column(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double largest = Math.max(Math.abs(sorted[0]), Math.abs(sorted[sorted.length - 1]));
        double spread = sorted[sorted.length - 1] - sorted[0];
        spread = spread > 1e-12 * largest ? spread : largest;
        int decimals = Math.max(0, 3 - magnitude(spread));
        for (int i = 1; i < sorted.length; i++) {
            double gap = sorted[i] - sorted[i - 1];
            // A small setting beside large ones, as on a logarithmic scale, keeps three digits of its own.
            if (gap > 1e-5 * spread) {
                decimals = Math.max(decimals, -magnitude(gap));
            }
        }
        for (double value : sorted) {
            if (Math.abs(value) > 1e-5 * spread && sorted[0] >= 0) {
                decimals = Math.max(decimals, 2 - magnitude(value));
            }
        }
        List<BigDecimal> rounded = new ArrayList<>();
        for (double value : values) {
            // The smallest setting of a range that starts above zero is never shown as zero.
            int own = sorted[0] > 0 ? Math.max(decimals, 2 - magnitude(value)) : decimals;
            rounded.add(decimal(value).setScale(own, RoundingMode.HALF_UP));
        }
        return aligned(rounded);
    }

    /** Listed levels as the user wrote them, all with the same decimals; those that never end are rounded. */
    public static List<String> levels(double[] values) {
        List<BigDecimal> written =
                Arrays.stream(values).mapToObj(Numerals::decimal).toList();
        return written.stream().allMatch(level -> level.stripTrailingZeros().precision() <= 10)
                ? aligned(written)
                : column(values);
    }

    /** Predictions or estimates to about three digits, with the same decimals unless their sizes are far apart. */
    public static List<String> estimates(double[] values) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
            smallest = Math.abs(value) > 0 ? Math.min(smallest, Math.abs(value)) : smallest;
        }
        int decimals = Math.max(0, Math.max(2 - magnitude(largest), 1 - magnitude(smallest)));
        boolean alike = largest < 1e9 && decimals <= 5;
        List<String> texts = new ArrayList<>();
        for (double value : values) {
            texts.add(alike ? fixed(value, decimals) : significant(value, 3));
        }
        return texts;
    }

    private static List<String> aligned(List<BigDecimal> numbers) {
        int decimals = 0;
        int whole = 0;
        for (BigDecimal number : numbers) {
            decimals = Math.max(decimals, number.stripTrailingZeros().scale());
            whole = Math.max(whole, number.precision() - number.scale());
        }
        List<String> texts = new ArrayList<>();
        for (BigDecimal number : numbers) {
            texts.add(
                    decimals > MOST_PLAIN_PLACES || whole > MOST_DIGITS
                            ? text(number.stripTrailingZeros())
                            : number.setScale(decimals, RoundingMode.UNNECESSARY)
                                    .toPlainString());
        }
        return texts;
    }

    /** The power of ten of the leading digit. */
    private static int magnitude(double value) {
        return value == 0 || !Double.isFinite(value) ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
    }
}
