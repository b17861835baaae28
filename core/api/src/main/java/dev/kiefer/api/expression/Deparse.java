package dev.kiefer.api.expression;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells names and numbers as R does in the names of columns. */
final class Deparse {
    private Deparse() {}

    /** A name, in backticks if it could not be read without them. */
    static String name(String name) {
        return Lexer.isPlainName(name) ? name : "`" + name + "`";
    }

    /** Up to 15 significant digits, with an exponent only if that is shorter: 0.001, 1e-04, 10000, 1e+05. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "Inf";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(Math.abs(value)).round(new MathContext(15)).stripTrailingZeros();
        String digits = rounded.unscaledValue().toString();
        int exponent = digits.length() - 1 - rounded.scale();
        String scientific = digits.charAt(0)
                + (digits.length() > 1 ? "." + digits.substring(1) : "")
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
        String fixed = rounded.toPlainString();
        return (value < 0 ? "-" : "") + (fixed.length() <= scientific.length() ? fixed : scientific);
    }
}
