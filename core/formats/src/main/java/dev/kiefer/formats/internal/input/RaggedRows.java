package dev.kiefer.formats.internal.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows of a text file in which a cell was split or left out, which moves all the cells after it. */
final class RaggedRows {
    private static final String COMMA_REMEDY =
            "If a number here has a comma in it, write it with a decimal point and no thousands separator.";

    private static final Pattern WHOLE = Pattern.compile("[+\\-\u2212]?\\d+");
    private static final Pattern DECIMALS = Pattern.compile("\\d+(?:[eE][+-]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(?:\\.\\d+)?");
    private static final Pattern REMARKS = Pattern.compile(
            "(?iu)(notes?|notiz\\w*|notas?|[ck]omm?ent\\w*|remar[kq]\\w*|(be|an|op)merk\\w*|observa\\w*)");

    private final Body body;
    private final char separator;
    private final int width;
    private final BitSet used = new BitSet();

    /** The columns that hold a number in every row of full width. */
    private final BitSet numeric = new BitSet();

    /** The columns that hold some text which is no number, or whose heading promises remarks. */
    private final BitSet verbal = new BitSet();

    private final boolean hasDecimalPoints;

    RaggedRows(Body body, char separator) {
        this.body = body;
        this.separator = separator;
        this.width = body.headerWidth();
        Arrays.stream(body.usedColumns()).forEach(used::set);
        int[] full = body.rowsWhere(row -> body.width(row) == width)
                .limit(Body.SAMPLE)
                .toArray();
        for (int column = 0; column < width; column++) {
            List<String> cells = cells(Arrays.stream(full), column);
            numeric.set(column, full.length > 0 && cells.stream().allMatch(Numeral::isNumber));
            verbal.set(
                    column,
                    !used.get(column)
                            && (REMARKS.matcher(body.heading(column)).matches()
                                    || cells.stream()
                                            .anyMatch(cell -> !GridTable.isMissing(cell) && !Numeral.isNumber(cell))));
        }
        hasDecimalPoints = body.hasDecimalPoints();
    }

    private List<String> cells(IntStream rows, int column) {
        return rows.mapToObj(row -> body.cell(row, column)).toList();
    }

    void check() {
        body.rowsWhere(row -> body.width(row) > width).forEach(this::refuseSurplus);
        int[] incomplete =
                body.rowsWhere(row -> body.width(row) < width && lacksCell(row)).toArray();
        if (separator == ' ' && incomplete.length > 0) {
            throw body.malformed(
                    incomplete[0],
                    count(incomplete[0]),
                    "Where spaces part the cells, write NA for a missing one, and put quotes around a name with a space in it.");
        }
        body.note(
                Arrays.stream(incomplete),
                "has fewer cells than the header, and was read as if its last were empty. Check that none is missing before them.",
                "have fewer cells than the header, and were read as if their last were empty. Check that none is missing before them.");
        if (separator == ',') {
            checkCommas();
        }
    }

    private String count(int row) {
        return "row " + body.location(row).line() + " has " + body.width(row) + " cells, but the header has " + width;
    }

    private void refuseSurplus(int row) {
        for (int column = width; column < body.width(row); column++) {
            if (Numeral.isNumber(body.cell(row, column))) {
                throw body.malformed(
                        row,
                        "'" + body.cell(row, column) + "' in row "
                                + body.location(row).line() + ", column " + (column + 1) + ", is beyond the " + width
                                + " columns of the header",
                        "Give every column a name. " + COMMA_REMEDY);
            }
        }
    }

    /** A short row is harmless if it lacks only remarks, or if it is seen to lack a setting or a result. */
    private boolean lacksCell(int row) {
        int first = body.width(row);
        return used.nextSetBit(first) < 0
                && used.stream().noneMatch(column -> body.cell(row, column).isEmpty())
                && IntStream.range(first, width)
                        .anyMatch(column -> separator == ' '
                                ? !verbal.get(column) && !body.heading(column).isEmpty()
                                : numeric.get(column) && !verbal.get(column));
    }

    /** A comma within a number pushes its last digits into the next column, and perhaps a cell beyond the header. */
    private void checkCommas() {
        boolean allWider =
                body.rowsWhere(row -> body.width(row) <= width).findAny().isEmpty();
        int doubtful = -1;
        for (int row = 0; row < body.rows(); row++) {
            boolean isWider = body.width(row) > width;
            boolean spills = isWider || spillsIntoRemarks(row);
            int split = spills ? split(row) : -1;
            if (split < 0) {
                continue;
            }
            // A comma at the end of every row may be only the habit of the program that wrote them.
            if (isWider && !(allWider && body.cell(row, width).isEmpty() && !spillsIntoRemarks(row))) {
                throw body.malformed(
                        row,
                        count(row) + ", and " + pair(row, split) + " may be one number",
                        COMMA_REMEDY + " Put quotes around text with a comma in it, and give every column a name.");
            }
            doubtful = doubtful < 0 ? row : doubtful;
        }
        if (doubtful >= 0) {
            doubt(doubtful, split(doubtful));
        }
    }

    /** One number among remarks may be a remark, but several are not. */
    private void doubt(int row, int split) {
        String next = body.heading(split + 1);
        String pair = pair(row, split) + " in row " + body.location(row).line();
        if (REMARKS.matcher(next).matches()
                && body.rowsWhere(other -> DECIMALS.matcher(body.cell(other, split + 1))
                                        .matches())
                                .count()
                        > 1) {
            throw body.malformed(
                    row,
                    pair + " may be one number that runs on into the column " + next,
                    COMMA_REMEDY + " If the column does hold numbers, give it another name.");
        }
        body.note(pair + " was read as two cells, but may be one number. " + COMMA_REMEDY);
    }

    /** Whether bare digits stand in a column of text or one with no heading, just after a column of numbers. */
    private boolean spillsIntoRemarks(int row) {
        for (int column = 1; column < width; column++) {
            boolean isForText = body.heading(column).isEmpty()
                    || (verbal.get(column)
                            && (body.width(row) != width
                                    || column == width - 1
                                    || REMARKS.matcher(body.heading(column)).matches()));
            if (isForText
                    && used.get(column - 1)
                    && DECIMALS.matcher(body.cell(row, column)).matches()) {
                return true;
            }
        }
        return false;
    }

    /** The last column up to those in use whose cell could go on in the next, leaving a row that makes sense; or −1. */
    private int split(int row) {
        for (int column = (used.isEmpty() ? width : used.length()) - 1; column >= 0; column--) {
            if (WHOLE.matcher(body.cell(row, column)).matches()
                    && (hasDecimalPoints ? THOUSANDS : DECIMALS)
                            .matcher(body.cell(row, column + 1))
                            .matches()
                    && fitsOnceJoined(row, column)) {
                return column;
            }
        }
        return -1;
    }

    private boolean fitsOnceJoined(int row, int split) {
        return IntStream.range(split + 1, width)
                .filter(column -> used.get(column)
                        || (numeric.get(column)
                                && !verbal.get(column)
                                && !body.heading(column).isEmpty()))
                .allMatch(column -> body.vocabulary().isValue(body.cell(row, column + 1)));
    }

    private String pair(int row, int column) {
        return "'" + body.cell(row, column) + "," + body.cell(row, column + 1) + "'";
    }
}
