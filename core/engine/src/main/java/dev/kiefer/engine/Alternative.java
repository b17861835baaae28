package dev.kiefer.engine;

import java.util.Locale;

/** The direction in which a test looks for a difference from its null value. */
public enum Alternative {
    TWO_SIDED,
    GREATER,
    LESS;

    /** As it is written in a problem or a command: {@code two-sided}, {@code greater} or {@code less}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
