package dev.kiefer.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Columns of text, lined up for a terminal. Columns of numbers go to the right, and any other to the left. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    private OptionalInt grouping = OptionalInt.empty();

    public TextTable(List<String> headings) {
        add(headings);
    }

    public static TextTable of(String... headings) {
        return new TextTable(List.of(headings));
    }

    /** Adds a row, with a cell for each heading. */
    public TextTable add(List<String> cells) {
        List<String> shown = new ArrayList<>();
        for (String cell : cells) {
            shown.add(Prose.printable(cell).replace('\n', ' '));
        }
        rows.add(shown);
        return this;
    }

    public TextTable add(String... cells) {
        return add(List.of(cells));
    }

    /** Says that a group of rows, such as a block, starts wherever this column has a new entry. A page rules a line there. */
    public TextTable groupedBy(int column) {
        grouping = OptionalInt.of(column);
        return this;
    }

    public OptionalInt grouping() {
        return grouping;
    }

    /** The headings, and then the rows. */
    public List<List<String>> rows() {
        return List.copyOf(rows);
    }

    /** The indented lines, each ending with a line feed. The line of headings is left out if they are all empty. */
    public String text() {
        int columns = rows.get(0).size();
        int[] widths = new int[columns];
        boolean[] isWords = new boolean[columns];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns; column++) {
                String cell = rows.get(row).get(column);
                widths[column] = Math.max(widths[column], width(cell));
                isWords[column] |= row > 0 && isWord(cell);
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < columns; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - width(cell));
                line.append("  ").append(isWords[column] ? cell + padding : padding + cell);
            }
            String trimmed = line.toString().stripTrailing();
            if (!trimmed.isEmpty() || !text.isEmpty()) {
                text.append(trimmed).append('\n');
            }
        }
        return text.toString();
    }

    /** An open end or a missing estimate stands among numbers, and lines up with them. */
    private static boolean isWord(String cell) {
        return !cell.isEmpty() && "0123456789-+<>±".indexOf(cell.charAt(0)) < 0 && !cell.matches("open|none");
    }

    /** The places that text takes in a terminal, where East Asian characters take two. */
    private static int width(String cell) {
        int width = cell.length();
        for (int i = 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            width += (letter >= 0x2E80 && letter <= 0xD7A3) || (letter >= 0xFF01 && letter <= 0xFF60) ? 1 : 0;
        }
        return width;
    }
}
