package dev.kiefer.engine;

import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Table;
import dev.kiefer.engine.internal.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An immutable table built in Java, one column at a time. Errors number its rows from one. */
public final class MemoryTable implements Table {
    private final String name;
    private final List<String> columns;
    private final List<List<String>> cells;

    private MemoryTable(String name, List<String> columns, List<List<String>> cells) {
        this.name = name;
        this.columns = columns;
        this.cells = cells;
    }

    /** A table with no columns yet. Messages call it by its name, and the tables of one problem need different names. */
    public static MemoryTable named(String name) {
        return new MemoryTable(name, List.of(), List.of());
    }

    /** This table with a further column of numbers, in which NaN is a missing value. */
    public MemoryTable with(String column, double... values) {
        return with(
                column,
                Arrays.stream(values)
                        .mapToObj(value ->
                                Double.isNaN(value) ? "" : Node.of(value).text())
                        .toArray(String[]::new));
    }

    /** This table with a further column of text, such as categories. */
    public MemoryTable with(String column, String... values) {
        if (columns.contains(column) || (!columns.isEmpty() && values.length != rows())) {
            throw new IllegalArgumentException("the column " + column + " needs a new name and " + rows() + " values");
        }
        return new MemoryTable(
                name,
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                Stream.concat(cells.stream(), Stream.of(List.of(values))).toList());
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public int rows() {
        return cells.isEmpty() ? 0 : cells.get(0).size();
    }

    @Override
    public Location location(int row) {
        return new Location(name, row + 1);
    }

    @Override
    public String text(int row, int column) {
        return cells.get(column).get(row).strip();
    }

    @Override
    public double number(int row, int column) {
        return Decimals.parse(text(row, column))
                .orElseThrow(() -> error(row, column, "is not a finite number", "Give a number."));
    }

    @Override
    public String source() {
        return name;
    }
}
