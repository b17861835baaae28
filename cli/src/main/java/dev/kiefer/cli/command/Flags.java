package dev.kiefer.cli.command;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.math.BigDecimal;

/** Reads and refuses the values of command-line options. */
public final class Flags {
    private Flags() {}

    /** A decimal number, or NaN if the text is not one. */
    public static double number(String text) {
        try {
            return new BigDecimal(text.strip().replace('\u2212', '-')).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** An error that names the option where others name a file. */
    public static InputException invalid(String option, String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, new Location(option, 0), reason, remedy);
    }
}
