package dev.kiefer.report.internal.page;

import dev.kiefer.api.criterion.Finding;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Markup;
import dev.kiefer.report.internal.text.Numbers;
import dev.kiefer.report.internal.text.TextTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** A page built from top to bottom. Every method takes plain text and escapes it; there is no way to add markup. */
public final class Page {
    /** A longer table would make the page slow to open, and nobody would print it. */
    private static final int MOST_ROWS = 2000;

    private final String title;
    private final CategoryNames names;
    private final StringBuilder body = new StringBuilder();
    private final Map<String, String> plots = new LinkedHashMap<>();

    /** A page headed by the study's title, if it has one, and by what kind of report it is. */
    public Page(Study study, String kind) {
        names = new CategoryNames(study);
        title = study.title().map(own -> own + ": " + kind).orElse(kind);
        element("h1", "", study.title().orElse(kind));
        if (study.title().isPresent()) {
            element("p", " class=\"kind\"", kind);
        }
    }

    /** The answer in plain words, set off at the top. The first paragraph is the finding, with its number. */
    public Page answer(List<String> paragraphs) {
        body.append("<div class=\"answer\">\n");
        paragraphs.forEach(this::paragraph);
        body.append("</div>\n");
        return this;
    }

    public Page warnings(List<String> warnings) {
        warnings.forEach(warning -> element("p", " class=\"warning\"", "Warning: " + warning));
        return this;
    }

    public Page heading(String words) {
        return element("h2", "", words);
    }

    Page subheading(String words) {
        return element("h3", "", words);
    }

    public Page paragraph(String words) {
        return words.isEmpty() ? this : element("p", "", words);
    }

    /** Text whose lines and spaces matter. */
    public Page code(String text) {
        body.append("<pre>" + Markup.escape(text) + "</pre>\n");
        return this;
    }

    /** A section that stays closed until the reader opens it, or prints the page. */
    Page closed(String heading, Consumer<Page> content) {
        body.append("<details>\n");
        content.accept(element("summary", "", heading));
        body.append("</details>\n");
        return this;
    }

    /** Terms and what is said of each, in the map's order. */
    public Page facts(Map<String, String> facts) {
        body.append("<dl>\n");
        facts.forEach((term, words) -> element("dt", "", term).element("dd", "", words));
        body.append("</dl>\n");
        return this;
    }

    public Page table(List<String> columns, List<List<String>> rows) {
        return table(columns, rows, OptionalInt.empty());
    }

    /** A table whose rows are ruled off in groups, wherever a column has a new entry. */
    Page table(List<String> columns, List<List<String>> rows, OptionalInt grouping) {
        List<List<String>> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
        body.append(
                new HtmlTable(names.in(columns), shown.stream().map(names::in).toList(), grouping).html());
        return shown.size() == rows.size()
                ? this
                : paragraph("These are the first " + MOST_ROWS + " of " + rows.size() + " rows.");
    }

    public Page table(TextTable table) {
        return table(table.rows().get(0), table.rows().subList(1, table.rows().size()), table.grouping());
    }

    /** Each finding as its title and its named numbers. */
    public Page findings(List<Finding> findings) {
        for (Finding finding : findings) {
            Map<String, String> values = new LinkedHashMap<>();
            finding.values().forEach((name, value) -> values.put(name, Numbers.significant(value, 6)));
            paragraph(finding.title() + ":").facts(values);
        }
        return this;
    }

    private void figure(Figure figure) {
        String svg = figure.svg();
        if (plots.put(figure.name(), svg) != null) {
            throw new IllegalArgumentException("two figures are called " + figure.name());
        }
        body.append("<figure id=\"" + figure.name() + (figure.columns() > 1 ? "\" class=\"wide" : "")
                        + "\"><div class=\"scroll\">\n")
                .append(svg)
                .append("</div>");
        element("figcaption", "", "Figure " + plots.size() + ". " + figure.caption());
        body.append("</figure>\n");
    }

    /** A section called "Plots", if there are any. */
    public Page figures(List<Figure> figures) {
        return figures.stream().allMatch(Figure::isEmpty)
                ? this
                : heading("Plots").draw(figures);
    }

    /** Figures within the current section. */
    public Page draw(List<Figure> figures) {
        figures.stream().filter(figure -> !figure.isEmpty()).forEach(this::figure);
        return this;
    }

    /** The SVG of each figure, by its name. */
    public Map<String, String> plots() {
        return Collections.unmodifiableMap(plots);
    }

    /** The whole page. Its policy forbids scripts and requests, and the empty icon keeps browsers from asking for one. */
    public String html() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                """ + "<title>" + Markup.words(title) + "</title>\n<style>\n" + styleSheet()
                + "</style>\n</head>\n<body>\n<main>\n" + body + "</main>\n</body>\n</html>\n";
    }

    private Page element(String tag, String attributes, String text) {
        body.append("<" + tag + attributes + ">" + Markup.words(names.in(text)) + "</" + tag + ">\n");
        return this;
    }

    private static String styleSheet() {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
