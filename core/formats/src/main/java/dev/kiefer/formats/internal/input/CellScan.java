package dev.kiefer.formats.internal.input;

import dev.kiefer.api.Location;

/**
 * Follows the XML of a workbook byte by byte, and refuses what the library would take memory for before any limit could be
 * checked: an endless cell, an endless row, endless nesting, and a cell so far to the right that millions of blanks precede it.
 */
final class CellScan {
    /** The most bytes that UTF-8 takes for one character. */
    private static final int WIDEST_CHARACTER = 3;

    /** XFD, the last column of a spreadsheet. A cell up to there may be blank, and only formatted. */
    private static final int LAST_COLUMN = 16_384;

    /** The bytes before the letters of a cell's reference, as in {@code <c r="AB12">}. */
    private static final int BEFORE_REFERENCE = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';

    /** A cell lies in a row, which lies in the data of a sheet. */
    private static final int CELL_DEPTH = 4;

    private final Location where;
    private int lastFourBytes;
    private int sinceTag;
    private boolean inTag;
    private int depth;
    private int cellsInRow;

    /** The column named so far by the reference that is being read, or -1 outside one. */
    private int column = -1;

    CellScan(Location where) {
        this.where = where;
    }

    void accept(byte next) {
        sinceTag = next == '<' ? 0 : sinceTag + 1;
        Limit.ROW_LENGTH.check(sinceTag / WIDEST_CHARACTER, where);
        int letter = (next | 0x20) - 'a';
        boolean isLetter = letter >= 0 && letter < 26;
        if (column >= 0 && isLetter) {
            column = 26 * column + letter + 1;
            checkColumn(column);
            return;
        }
        int previous = lastFourBytes & 0xFF;
        if (previous == '<' && isLetter) {
            open();
        } else if ((previous == '<' && next == '/') || (inTag && previous == '/' && next == '>')) {
            depth--;
        }
        inTag = next == '<' || (inTag && next != '>');
        lastFourBytes = lastFourBytes << 8 | (next == '\'' ? '"' : next >= 0 && next < ' ' ? ' ' : next & 0xFF);
        column = inTag && depth == CELL_DEPTH && lastFourBytes == BEFORE_REFERENCE ? 0 : -1;
    }

    private void open() {
        Limit.NESTING.check(++depth, where);
        cellsInRow = depth < CELL_DEPTH ? 0 : cellsInRow + (depth == CELL_DEPTH ? 1 : 0);
        checkColumn(cellsInRow);
    }

    private void checkColumn(int number) {
        if (number > LAST_COLUMN) {
            throw Limit.COLUMNS.exceeded(where);
        }
    }
}
