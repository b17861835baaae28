package dev.kiefer.api;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Rows of named cells: data, a design, candidates or draws. Whatever cannot be read is refused with its place. */
public interface Table {
    List<String> columns();

    int rows();

    /** Where a row was written. */
    Location location(int row);

    /** A cell without the spaces around it; empty if it is blank. */
    String text(int row, int column);

    /** A cell as a finite number, in the table's own convention for decimals. */
    double number(int row, int column);

    /** Whether a cell is blank or {@code NA}. */
    default boolean isMissing(int row, int column) {
        String cell = text(row, column);
        return cell.isEmpty() || cell.equalsIgnoreCase("NA");
    }

    /**
     * The column with this name or, failing that, the only one that differs from it just in letter case, or the one with
     * the name that R's {@code read.csv} makes of it, such as {@code flow.rate} for {@code flow rate}.
     */
    default OptionalInt find(String name) {
        List<String> names = columns();
        if (names.contains(name)) {
            return OptionalInt.of(names.indexOf(name));
        }
        int[] alike = IntStream.range(0, names.size())
                .filter(column -> names.get(column).equalsIgnoreCase(name.strip()))
                .toArray();
        int found = alike.length == 1 ? alike[0] : names.indexOf(Spelling.syntactic(name));
        return found >= 0 ? OptionalInt.of(found) : OptionalInt.empty();
    }

    /** The column with this name, or an error that lists those there are. */
    default int column(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        InputException.Kind.UNKNOWN_NAME,
                        new Location(source(), 0),
                        "the table has no column '" + name + "'",
                        "Add it, or rename one. " + Spelling.remedy(name, columns())));
    }

    /** The name of the table's file. */
    String source();

    /** What the user should know of how the table was read, such as a row of totals that was left out, in sentences. */
    default List<String> notes() {
        return List.of();
    }

    /** An error about one cell; {@code fault} continues "'VALUE' in column NAME", as in "is negative". */
    default InputException error(int row, int column, String fault, String remedy) {
        return new InputException(
                InputException.Kind.INVALID,
                location(row),
                "'" + text(row, column) + "' in row " + location(row).line() + ", column "
                        + columns().get(column) + ", " + fault,
                remedy);
    }
}
