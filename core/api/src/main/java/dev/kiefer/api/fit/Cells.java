package dev.kiefer.api.fit;

import dev.kiefer.api.Table;
import java.util.List;
import java.util.Locale;

/** What the cells of a response column can mean. Each method refuses any other cell with its row, column and value. */
public final class Cells {
    private static final List<String> YES = List.of("yes", "y", "true", "t");
    private static final List<String> NO = List.of("no", "n", "false", "f");

    private Cells() {}

    /** A whole number that is not negative. */
    public static double count(Table data, int row, int column) {
        double count = data.number(row, column);
        if (count < 0) {
            throw data.error(
                    row, column, "is a negative count", "Correct it, or leave it empty if the run was not made.");
        }
        if (Math.abs(count - Math.rint(count)) > 1e-7) {
            throw data.error(row, column, "is not a whole number", "Give the count itself, not a share or a mean.");
        }
        return Math.rint(count);
    }

    /** Whether a cell says yes, as 1, yes or TRUE, and not no, as 0, no or FALSE. */
    public static boolean binary(Table data, int row, int column) {
        String word = data.text(row, column).toLowerCase(Locale.ROOT);
        if (YES.contains(word) || NO.contains(word)) {
            return YES.contains(word);
        }
        String remedy = "Write 1 or 0, yes or no, or TRUE or FALSE.";
        if (word.chars().noneMatch(Character::isDigit)) {
            throw data.error(row, column, "is neither yes nor no", remedy);
        }
        double number = data.number(row, column);
        if (number != 0 && number != 1) {
            throw data.error(row, column, "is neither 0 nor 1", remedy);
        }
        return number == 1;
    }
}
