package dev.kiefer.engine.internal;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import dev.kiefer.api.region.Factor;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads the values of factors from the cells of a table. */
public final class FactorCells {
    /** A value this close to a level or an end, relative to the factor's range, differs from it only by rounding. */
    private static final double ROUNDING = 1e-12;

    private FactorCells() {}

    /** A number in the user's units, or the index of a category. */
    public static double read(Factor factor, Table table, int row, int column) {
        String cell = table.text(row, column);
        int category = factor.isCategorical() ? category(factor, cell) : -1;
        if (category >= 0) {
            return category;
        }
        if (table.isMissing(row, column)) {
            throw table.error(
                    row,
                    column,
                    "gives no value for the factor " + factor.name(),
                    "Fill in the cell, or remove the row.");
        }
        if (factor.isCategorical()) {
            throw table.error(
                    row,
                    column,
                    "is not a category of " + factor.name(),
                    InputException.unknown(Location.NOWHERE, "category", cell, factor.categories())
                            .remedy());
        }
        return snapped(factor, table.number(row, column) + 0.0);
    }

    /**
     * The categories in the filled cells of a column, in order whatever their letter case, unless most of the cells are numbers.
     * Spellings that differ only in letter case are one category, under the first of them.
     */
    public static Optional<List<String>> categories(List<String> cells) {
        long numbers = cells.stream()
                .filter(cell -> cell.matches("[^\\p{L}]*\\d[\\d\\WeE]*"))
                .count();
        Set<String> spellings = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        spellings.addAll(cells);
        return cells.isEmpty() || 2 * numbers > cells.size() ? Optional.empty() : Optional.of(List.copyOf(spellings));
    }

    /** A number itself, or the level or end from which it differs only by rounding. */
    public static double snapped(Factor factor, double value) {
        double nearest = nearest(factor, value);
        return factor.isBounded() && Math.abs(value - nearest) <= ROUNDING * (factor.upper() - factor.lower())
                ? nearest
                : value;
    }

    /** The allowed value that is nearest to a number. */
    public static double nearest(Factor factor, double value) {
        return factor.isContinuous()
                ? Math.max(factor.lower(), Math.min(factor.upper(), value))
                : factor.level(factor.nearestLevel(value));
    }

    /**
     * The index of the category that the text names, or −1. Letter case, spaces and the way a number is written, which
     * spreadsheets change, are ignored unless they tell two categories apart. R rewrites a column that holds only F or T as FALSE or TRUE, so those are read back.
     */
    public static int category(Factor factor, String text) {
        List<String> categories = factor.categories();
        int exact = categories.indexOf(text);
        if (exact >= 0) {
            return exact;
        }
        String folded = fold(text);
        int[] alike = IntStream.range(0, categories.size())
                .filter(index -> fold(categories.get(index)).equals(folded))
                .toArray();
        if (alike.length == 0 && (text.equals("FALSE") || text.equals("TRUE"))) {
            return categories.indexOf(text.substring(0, 1));
        }
        return alike.length == 1 ? alike[0] : -1;
    }

    private static String fold(String text) {
        String folded = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
        OptionalDouble number = Decimals.parse(folded);
        return number.isPresent() ? Double.toString(number.getAsDouble()) : folded;
    }
}
