package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The named columns of a grid, and the rows below its header that hold something in them. */
final class GridTable implements Table {
    private final Grid grid;
    private final List<String> columns;
    private final int[] columnPlaces;
    private final int[] rowPlaces;
    private final Location headerLine;
    private @Nullable DecimalMarks marks;

    /** {@code unnamed} is one if the rows start with a name for which the header has no cell, and otherwise zero. */
    GridTable(Grid grid, int header, int unnamed) {
        this.grid = grid;
        this.headerLine = grid.location(header);
        int[] named = IntStream.range(0, grid.width(header))
                .filter(column -> !grid.cell(header, column).isEmpty())
                .toArray();
        this.columns = Arrays.stream(named)
                .mapToObj(column -> FormulaGuard.remove(grid.cell(header, column)))
                .toList();
        this.columnPlaces = Arrays.stream(named).map(column -> column + unnamed).toArray();
        this.rowPlaces = IntStream.range(header + 1, grid.rows())
                .filter(row ->
                        !grid.isSame(row, header) && holdsData(row) && !(row == header + 1 && grid.holdsUnits(row)))
                .toArray();
    }

    private boolean holdsData(int row) {
        if (grid.cell(row, 0).startsWith("# ") && grid.filled(row).stream().noneMatch(Numeral::isNumber)) {
            return false;
        }
        for (int place : columnPlaces) {
            if (!grid.cell(row, place).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public OptionalInt find(String name) {
        if (columns.indexOf(name) != columns.lastIndexOf(name)) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    headerLine,
                    "two columns are called '" + name + "'",
                    "Rename or remove one of them.");
        }
        return Table.super.find(name);
    }

    @Override
    public int rows() {
        return rowPlaces.length;
    }

    @Override
    public Location location(int row) {
        return grid.location(rowPlaces[row]);
    }

    @Override
    public String source() {
        return grid.source();
    }

    @Override
    public String text(int row, int column) {
        return FormulaGuard.remove(grid.cell(rowPlaces[row], columnPlaces[column]));
    }

    @Override
    public boolean isMissing(int row, int column) {
        String cell = text(row, column);
        return cell.isEmpty() || cell.equalsIgnoreCase("NA") || cell.equalsIgnoreCase("N/A") || cell.equals("#N/A");
    }

    @Override
    public double number(int row, int column) {
        String cell = text(row, column);
        // Only a point with three digits after it can group thousands, so most cells need one reading.
        boolean isClear = cell.indexOf('.') != cell.length() - 4 && Numeral.isPlain(cell);
        double value = isClear ? Double.parseDouble(cell) : interpret(cell, row, column);
        if (Double.isInfinite(value)) {
            throw error(row, column, "is too large", "Check the number.");
        }
        return value;
    }

    private double interpret(String cell, int row, int column) {
        Numeral numeral = Numeral.of(cell.startsWith("'") ? cell.substring(1) : cell);
        if (numeral.isAmbiguous()) {
            double value = marks().resolve(cell, numeral, column);
            if (Double.isNaN(value)) {
                String digits = cell.replace(',', '.');
                throw error(
                        row,
                        column,
                        "could be read two ways, as " + digits + " or as " + digits.replace(".", ""),
                        "Write thousands with no separator, and use one decimal mark in the whole table; a point is safest.");
            }
            return value;
        }
        double value = numeral.needsComma() ? numeral.withComma() : numeral.withPoint();
        if (Double.isNaN(value)) {
            throw cell.isEmpty()
                    ? error(row, column, "is empty where a number is needed", "Fill it in, or remove the row.")
                    : error(row, column, "is not a number", "Write the number alone, with no unit or remark.");
        }
        return value;
    }

    private synchronized DecimalMarks marks() {
        if (marks == null) {
            marks = new DecimalMarks(this);
        }
        return marks;
    }
}
