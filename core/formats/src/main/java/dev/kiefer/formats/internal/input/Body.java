package dev.kiefer.formats.internal.input;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rows of a grid that lie below its header, with each cell under its heading, and what was noticed in finding them. */
final class Body {
    /** What kind of cells a column has is judged by so many rows. */
    static final int SAMPLE = 1_000;

    private static final int MOST_LISTED = 5;

    private final Grid grid;
    private final Vocabulary vocabulary;
    private final int header;
    private final List<String> headings;
    private final List<String> notes = new ArrayList<>();
    private int[] rows;

    /** One if each row starts with a name for which the header has no cell, and otherwise zero. */
    private int unnamed;

    Body(Grid grid, int header, Vocabulary vocabulary) {
        this.grid = grid;
        this.header = header;
        this.vocabulary = vocabulary;
        this.headings = IntStream.range(0, grid.extent(header))
                .mapToObj(column -> FormulaGuard.remove(grid.cell(header, column)))
                .toList();
        this.rows = IntStream.range(header + 1, grid.rows())
                .filter(row -> !grid.isSame(row, header) && !isComment(row))
                .filter(row -> !(row == header + 1 && grid.holdsUnits(row)))
                .toArray();
    }

    /** The body under the row that looks most like a header. */
    static Body of(Grid grid, Vocabulary vocabulary) {
        return new Body(grid, Header.find(grid, vocabulary.factors()).row(), vocabulary);
    }

    private boolean isComment(int row) {
        return grid.cell(row, 0).startsWith("# ") && grid.filled(row).stream().noneMatch(Numeral::isNumber);
    }

    Grid grid() {
        return grid;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The header's row in the grid. */
    int header() {
        return header;
    }

    /** Those of the columns up to the last that has one. Some may be empty. */
    List<String> headings() {
        return headings;
    }

    /** A column's heading; empty beyond the last. */
    String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    /** The columns that hold the problem's factors and responses. */
    int[] usedColumns() {
        return IntStream.range(0, headings.size())
                .filter(column -> vocabulary.uses(headings.get(column)))
                .toArray();
    }

    int rows() {
        return rows.length;
    }

    Location location(int row) {
        return grid.location(rows[row]);
    }

    /** A cell; empty beyond the end of its row. */
    String cell(int row, int column) {
        return grid.cell(rows[row], column + unnamed);
    }

    /** The cells that a row was written with, blank ones too. */
    int width(int row) {
        return grid.width(rows[row]) - unnamed;
    }

    /** The same for the header. */
    int headerWidth() {
        return grid.width(header);
    }

    /** Whether the first rows show that a comma is not the decimal mark. */
    boolean hasDecimalPoints() {
        return Arrays.stream(rows)
                .limit(SAMPLE)
                .mapToObj(grid::filled)
                .flatMap(List::stream)
                .anyMatch(cell -> cell.contains(".") && Numeral.isPlain(cell));
    }

    /** From now on the first cell of each row is its name, and the headings belong to the cells after it. */
    void skipRowNames() {
        unnamed = 1;
    }

    IntStream rowsWhere(IntPredicate test) {
        return IntStream.range(0, rows.length).filter(test);
    }

    /** Leaves rows out, which renumbers the rest. */
    void remove(IntPredicate unwanted) {
        rows = rowsWhere(unwanted.negate()).map(row -> rows[row]).toArray();
    }

    /** Keeps something that the user must know. The sentences continue "In FILE, ". */
    void note(String sentences) {
        notes.add("In " + grid.source() + ", " + sentences);
    }

    /** Notes what some rows have in common, if there are any, in words for one row and for several. */
    void note(IntStream some, String ofOne, String ofSeveral) {
        List<String> lines =
                some.mapToObj(row -> Integer.toString(location(row).line())).toList();
        if (!lines.isEmpty()) {
            note(lines.size() == 1 ? "row " + lines.get(0) + " " + ofOne : "rows " + list(lines) + " " + ofSeveral);
        }
    }

    /** A few items in words, as in "4, 5 and 9". */
    static String list(List<String> items) {
        int shown = Math.min(items.size() - 1, MOST_LISTED);
        String last = items.size() - shown > 1 ? (items.size() - shown) + " more" : items.get(shown);
        return shown == 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    InputException malformed(int row, String reason, String remedy) {
        return new InputException(InputException.Kind.SYNTAX, location(row), reason, remedy);
    }

    /** Leaves out the rows that are no runs, and notes those about which there is doubt. */
    void keepRuns() {
        removeFootnotes();
        new SummaryRows(this).remove();
        remove(row -> IntStream.range(0, headings.size())
                .allMatch(column ->
                        headings.get(column).isEmpty() || cell(row, column).isEmpty()));
        noteCommentedRuns();
        noteEarlierTable();
        MistakenMarks.note(this);
    }

    /** Lines at the end that have only some words, in a column that the problem does not read, or that close a block of code. */
    private void removeFootnotes() {
        int[] used = usedColumns();
        int end = rows.length;
        while (end > 0 && isFootnote(end - 1, used)) {
            end--;
        }
        rows = Arrays.copyOf(rows, end);
    }

    private boolean isFootnote(int row, int[] used) {
        List<String> cells = grid.filled(rows[row]);
        boolean isAside = used.length > 0
                && Arrays.stream(used).allMatch(column -> cell(row, column).isEmpty());
        return cells.size() == 1 && (cells.get(0).equals("```") || (isAside && !Numeral.isNumber(cells.get(0))));
    }

    /** Where most rows start with #, it is how they are numbered. */
    private void noteCommentedRuns() {
        IntPredicate isMarked = row -> cell(row, 0).startsWith("#") && !GridTable.isMissing(cell(row, 0));
        if (!vocabulary.uses(heading(0)) && 2 * rowsWhere(isMarked).count() <= rows.length) {
            note(
                    rowsWhere(isMarked),
                    "starts with #, but was read like any other. Delete it to leave it out.",
                    "start with #, but were read like any others. Delete them to leave them out.");
        }
    }

    /** The fullest header is taken, so a table with fewer columns above it would pass for a title. */
    private void noteEarlierTable() {
        for (int row = 0; row + 1 < header; row++) {
            if (grid.filled(row).stream().anyMatch(vocabulary::isFactor) && grid.holdsNumbers(row + 1)) {
                note("the table starts at row " + grid.location(header).line() + ", and another at row "
                        + grid.location(row).line() + " was not read. To read both, put them under one header.");
                return;
            }
        }
    }
}
