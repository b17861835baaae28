package dev.kiefer.formats.internal.output;

import java.math.BigDecimal;
import tools.jackson.core.io.NumberOutput;

/** Numbers in full, the same in every locale and on every JDK. */
public final class Numerals {
    /** A whole number with more digits than a double holds is written with an exponent. */
    public static final int MOST_DIGITS = 15;

    private Numerals() {}

    /** The shortest text that reads back as the same number. */
    public static String exact(double value) {
        return Double.isFinite(value) ? text(decimal(value).stripTrailingZeros()) : special(value);
    }

    /** Before JDK 19, {@link Double#toString} sometimes gives a digit too many. */
    public static BigDecimal decimal(double value) {
        return new BigDecimal(NumberOutput.toString(value, true));
    }

    public static String text(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        if (number.signum() == 0 || (exponent > -7 && exponent < MOST_DIGITS)) {
            return number.toPlainString();
        }
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    public static String special(double value) {
        return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
    }
}
