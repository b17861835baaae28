package dev.kiefer.api.numeric;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for messages, the same in every locale. */
public final class Digits {
    private Digits() {}

    /** A number to at most so many significant digits, with an exponent only if it is very large or small. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value < 0 ? "-infinity" : "infinity";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString();
    }
}
