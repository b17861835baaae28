package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.Locale;

/** The stated limits on what is read from files. Each is checked before the memory for it is taken. */
enum Limit {
    DOCUMENT_SIZE("problem file size", 8_000_000, "bytes", "Move long lists into a table, and name its file."),
    NESTING("nesting", 50, "levels", "Check that every bracket is closed."),
    ALIASES("YAML aliases", 1_000, "aliases", "Write the repeated parts out."),
    VALUES(
            "YAML values, with aliases expanded,",
            500_000,
            "values",
            "Move long lists into a table, and name its file."),
    TABLE_SIZE("table file size", 50_000_000, "bytes", "Remove the rows and columns that are not needed."),
    ROWS("table rows", 1_000_000, "rows", "Use fewer rows, or add up the rows that have the same settings."),
    COLUMNS("table columns", 2_000, "columns", "Remove the columns that are not needed."),
    CELLS("table cells", 10_000_000, "cells", "Remove the rows and columns that are not needed."),
    TABLE_TEXT("the text of a table", 50_000_000, "characters", "Remove the columns of notes."),
    ROW_LENGTH("the length of a row", 65_000, "characters", "Shorten the notes, and check that every quote is closed."),
    SHEETS("sheets in a workbook", 1_000, "sheets", "Save the one sheet that is needed as CSV."),
    UNPACKED_WORKBOOK("unpacked workbook size", 100_000_000, "bytes", "Save the one sheet that is needed as CSV."),
    WORKBOOK_PART(
            "the unpacked text and styles of a workbook",
            20_000_000,
            "bytes",
            "Save the one sheet that is needed as CSV.");

    private final String subject;
    private final int most;
    private final String unit;
    private final String remedy;

    Limit(String subject, int most, String unit, String remedy) {
        this.subject = subject;
        this.most = most;
        this.unit = unit;
        this.remedy = remedy;
    }

    int most() {
        return most;
    }

    void check(long amount, Location where) {
        if (amount > most) {
            throw exceeded(where);
        }
    }

    InputException exceeded(Location where) {
        return new InputException(
                InputException.Kind.LIMIT,
                where,
                String.format(
                        Locale.ROOT, "the limit on %s is %,d %s, and this file goes beyond it", subject, most, unit),
                remedy);
    }
}
