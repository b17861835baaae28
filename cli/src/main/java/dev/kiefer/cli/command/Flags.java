package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.math.BigDecimal;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads and refuses the values of command-line options. */
final class Flags {
    private Flags() {}

    /** A decimal number, or NaN if the text is not one. */
    static double number(String text) {
        try {
            return new BigDecimal(text.strip().replace('\u2212', '-')).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** A share, written as 0.8 or as 80%. */
    static double share(String option, String text) {
        boolean isPercentage = text.strip().endsWith("%");
        double value = number(isPercentage ? text.substring(0, text.lastIndexOf('%')) : text);
        if (!Double.isFinite(value)) {
            throw invalid(
                    option,
                    "'" + text + "' is not a number",
                    "Write a share with a point, as in 0.05, or a percentage, as in 80%.");
        }
        return isPercentage ? value / 100 : value;
    }

    /** Something changed by an option's value, if that was given. A refusal of the value names the option. */
    static <T, V> T applied(T subject, String option, @Nullable V value, BiFunction<T, V, T> change) {
        try {
            return value == null ? subject : change.apply(subject, value);
        } catch (InputException refusal) {
            throw refusal.orAt(new Location(option, 0));
        }
    }

    /** An error that names the option where others name a file. */
    static InputException invalid(String option, String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, new Location(option, 0), reason, remedy);
    }
}
