package dev.kiefer.report.internal.text;

import java.util.List;
import java.util.stream.Collectors;

/** A result in words, as a terminal and a report both show it: paragraphs, a table, and more paragraphs. */
public record Summary(List<String> opening, List<String> columns, List<List<String>> rows, List<String> closing) {
    public String text() {
        TextTable table = new TextTable(columns);
        rows.forEach(table::add);
        return paragraphs(opening) + (rows.isEmpty() ? "" : "\n" + table.text() + "\n") + paragraphs(closing);
    }

    private static String paragraphs(List<String> paragraphs) {
        return paragraphs.stream().map(Prose::paragraph).collect(Collectors.joining());
    }

    /** A level such as 0.05 or 0.95 as a percentage, with no needless decimals. */
    public static String level(double share) {
        return Numbers.significant(100 * share, 9) + "%";
    }
}
