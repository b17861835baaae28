package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Table;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The named columns of a body. */
final class GridTable implements Table {
    private final Body body;
    private final List<String> columns;
    private final int[] places;
    private @Nullable DecimalMarks marks;

    GridTable(Body body) {
        this.body = body;
        this.places = IntStream.range(0, body.headings().size())
                .filter(column -> !body.heading(column).isEmpty())
                .toArray();
        this.columns = Arrays.stream(places).mapToObj(body::heading).toList();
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
                    body.grid().location(body.header()),
                    "two columns are called '" + name + "'",
                    "Rename or remove one of them.");
        }
        return Table.super.find(name);
    }

    @Override
    public int rows() {
        return body.rows();
    }

    @Override
    public Location location(int row) {
        return body.location(row);
    }

    @Override
    public String source() {
        return body.grid().source();
    }

    @Override
    public List<String> notes() {
        return body.notes();
    }

    @Override
    public String text(int row, int column) {
        return FormulaGuard.remove(body.cell(row, places[column]));
    }

    @Override
    public boolean isMissing(int row, int column) {
        return isMissing(text(row, column));
    }

    static boolean isMissing(String cell) {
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
            throw notANumber(cell, row, column);
        }
        return value;
    }

    private InputException notANumber(String cell, int row, int column) {
        if (cell.isEmpty()) {
            return error(row, column, "is empty where a number is needed", "Fill it in, or remove the row.");
        }
        String remedy = "Write the number alone, with no unit or remark.";
        if (cell.endsWith("%")) {
            remedy =
                    "Write 5% as 5 or as 0.05, whichever the problem uses; in a spreadsheet, format the cells as numbers.";
        } else if (NumberFormat.isDateOrTime(cell)) {
            remedy =
                    "It is a date or time, as a spreadsheet may make of 1.5. Format the cell as a number, and type it again.";
        } else if (cell.equals(Worksheet.UNCALCULATED)) {
            remedy = "Open the workbook in a spreadsheet program, have it calculate the formulas, and save it.";
        }
        return error(row, column, "is not a number", remedy);
    }

    private synchronized DecimalMarks marks() {
        if (marks == null) {
            marks = new DecimalMarks(this);
        }
        return marks;
    }
}
