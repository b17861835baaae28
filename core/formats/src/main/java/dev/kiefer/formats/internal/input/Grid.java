package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of a sheet that are not blank, before any is known to be the header. Packed, so that a million fit. */
final class Grid {
    private final FileContent file;
    /** The cells of each row, joined. */
    private final List<String> rows = new ArrayList<>();
    /** Where each cell ends within its row. */
    private char[] ends = new char[64];
    /** Where each row starts in {@link #ends}. */
    private int[] starts = new int[16];

    private int[] lines = new int[16];
    private long characters;

    Grid(FileContent file) {
        this.file = file;
    }

    /** Adds a row unless it is blank. Its cells lose the spaces around them. */
    void add(int line, List<String> cells) {
        Location where = file.line(line);
        int row = rows.size();
        int first = starts[row];
        int count = cells.size();
        while (count > Limit.COLUMNS.most() && cells.get(count - 1).isEmpty()) {
            count--;
        }
        Limit.COLUMNS.check(count, where);
        Limit.CELLS.check(first + count, where);
        if (first + count > ends.length) {
            ends = Arrays.copyOf(ends, (first + count) * 3 / 2);
        }
        StringBuilder joined = new StringBuilder();
        for (int column = 0; column < count; column++) {
            joined.append(Typography.plainSpaces(cells.get(column)).strip());
            Limit.ROW_LENGTH.check(joined.length(), where);
            ends[first + column] = (char) joined.length();
        }
        if (joined.isEmpty()) {
            return;
        }
        characters += joined.length();
        Limit.TABLE_TEXT.check(characters, where);
        Limit.ROWS.check(row, where);
        if (row + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            lines = Arrays.copyOf(lines, starts.length);
        }
        rows.add(joined.toString());
        lines[row] = line;
        starts[row + 1] = first + count;
    }

    /** Holds the sheets of one table to the limits of a single sheet. */
    static void checkTogether(List<Grid> grids, Location where) {
        Limit.ROWS.check(grids.stream().mapToLong(grid -> grid.rows() - 1).sum(), where);
        Limit.CELLS.check(
                grids.stream().mapToLong(grid -> grid.starts[grid.rows()]).sum(), where);
        Limit.TABLE_TEXT.check(grids.stream().mapToLong(grid -> grid.characters).sum(), where);
    }

    String source() {
        return file.name();
    }

    int rows() {
        return rows.size();
    }

    Location location(int row) {
        return file.line(lines[row]);
    }

    /** The cells that a row was written with, blank ones too. */
    int width(int row) {
        return starts[row + 1] - starts[row];
    }

    /** The same up to the last that is not blank. */
    int extent(int row) {
        int extent = width(row);
        while (cell(row, extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    /** A cell; empty beyond the end of its row. */
    String cell(int row, int column) {
        if (column >= width(row)) {
            return "";
        }
        int index = starts[row] + column;
        return rows.get(row).substring(column == 0 ? 0 : ends[index - 1], ends[index]);
    }

    /** The cells of a row that are not blank. */
    List<String> filled(int row) {
        List<String> filled = new ArrayList<>();
        for (int column = 0; column < width(row); column++) {
            String cell = cell(row, column);
            if (!cell.isEmpty()) {
                filled.add(cell);
            }
        }
        return filled;
    }

    /** Whether a row has several numbers, as a run does and a note such as "operator, 7" does not. */
    boolean holdsNumbers(int row) {
        return filled(row).stream().filter(Numeral::isNumber).count() > 1;
    }

    /** Whether a row has only such cells as "(mg/l)" and "[h]", or only words that stand above numbers. */
    boolean holdsUnits(int row) {
        List<String> cells = filled(row);
        if (cells.stream().allMatch(Grid::isBracketed)) {
            return true;
        }
        return cells.size() > 1
                && row + 1 < rows()
                && IntStream.range(0, width(row)).allMatch(column -> isUnit(cell(row, column), cell(row + 1, column)));
    }

    static boolean isBracketed(String cell) {
        return ((cell.startsWith("(") && cell.endsWith(")")) || (cell.startsWith("[") && cell.endsWith("]")))
                && cell.chars().noneMatch(Character::isDigit);
    }

    private static boolean isUnit(String cell, String below) {
        return cell.isEmpty() || isBracketed(cell) || (!Numeral.isNumber(cell) && Numeral.isNumber(below));
    }

    boolean isSame(int row, int other) {
        return rows.get(row).equals(rows.get(other));
    }
}
