package dev.kiefer.engine.internal;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** Plain decimal numbers in text. */
public final class Decimals {
    private Decimals() {}

    /** The finite number that the text is. Unlike Java's parser, it refuses {@code 1d}, {@code 0x1p3} and {@code NaN}. */
    public static OptionalDouble parse(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("0123456789+-.eE".indexOf(text.charAt(i)) < 0) {
                return OptionalDouble.empty();
            }
        }
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    /** Text that reads back as exactly this number, with an exponent only if it is very large or small. */
    public static String format(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return value == 0 || (Math.abs(value) >= 1e-7 && Math.abs(value) < 1e15)
                ? decimal.toPlainString()
                : decimal.toString();
    }
}
