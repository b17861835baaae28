package dev.kiefer.report.internal.page;

import dev.kiefer.report.internal.plot.Markup;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table as HTML. Columns of numbers are aligned right, and empty ones leave room to write in. Paper cannot scroll, so the
 * table states how wide it must be to break no word or number, and the style sheet chooses its printed type to fit.
 */
final class HtmlTable {
    private static final Pattern NUMERIC = Pattern.compile("-|[-+<>±]?[\\d.]+([eE][-+]?\\d+)?%?");

    // Widths are in digits.
    private static final int PAGE_WIDTH = 84;
    private static final int PADDING = 2;
    private static final int ROOM_TO_WRITE = 8;

    /** A table of at most so many rows is not split between pages. */
    private static final int SHORT = 12;

    private final List<String> headings;
    private final List<List<String>> rows;
    private final List<List<String>> filled;
    private final OptionalInt grouping;

    HtmlTable(List<String> headings, List<List<String>> rows, OptionalInt grouping) {
        this.grouping = grouping;
        this.headings = headings;
        this.rows = rows;
        this.filled = IntStream.range(0, headings.size())
                .mapToObj(column -> rows.stream()
                        .map(row -> row.get(column))
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .toList();
    }

    String html() {
        int withHeadings = IntStream.range(0, headings.size())
                .map(column -> Math.max(width(column), longestWord(headings.get(column))) + PADDING)
                .sum();
        int withoutHeadings = IntStream.range(0, headings.size())
                .map(column -> width(column) + PADDING / 2)
                .sum();
        boolean turnsHeadings = withHeadings > PAGE_WIDTH;
        List<String> styles = filled.stream().map(HtmlTable::style).toList();
        return "<div class=\"scroll" + (rows.size() <= SHORT ? " short" : "") + (turnsHeadings ? " turned" : "")
                + "\" style=\"--digits: " + (turnsHeadings ? withoutHeadings : withHeadings) + "\"><table>\n<thead>"
                + row("th", styles, headings) + "</thead>\n" + body(styles) + "</table></div>\n";
    }

    private String body(List<String> styles) {
        String opening = grouping.isPresent() ? "<tbody class=\"group\">\n" : "<tbody>\n";
        StringBuilder body = new StringBuilder(opening);
        String group = "";
        for (List<String> cells : rows) {
            String entry = grouping.isPresent() ? cells.get(grouping.getAsInt()) : "";
            if (!entry.isEmpty() && !entry.equals(group)) {
                body.append(group.isEmpty() ? "" : "</tbody>" + opening);
                group = entry;
            }
            body.append(row("td", styles, cells));
        }
        return body.append("</tbody>").toString();
    }

    private int width(int column) {
        return filled.get(column).stream()
                .mapToInt(HtmlTable::longestWord)
                .max()
                .orElse(ROOM_TO_WRITE);
    }

    private static int longestWord(String text) {
        return Arrays.stream(text.split(" ", -1)).mapToInt(String::length).max().orElse(0);
    }

    private static String style(List<String> cells) {
        if (cells.isEmpty()) {
            return " class=\"blank\"";
        }
        return cells.stream().allMatch(cell -> NUMERIC.matcher(cell).matches()) ? "" : " class=\"text\"";
    }

    private static String row(String tag, List<String> styles, List<String> cells) {
        StringBuilder row = new StringBuilder("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            row.append("<" + tag + styles.get(column) + ">" + Markup.words(cells.get(column)) + "</" + tag + ">");
        }
        return row.append("</tr>\n").toString();
    }
}
