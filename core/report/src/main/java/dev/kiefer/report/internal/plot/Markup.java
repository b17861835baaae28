package dev.kiefer.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps the user's words as text in HTML and SVG. */
public final class Markup {
    /** A name in backticks, and the first letter of any category that a parameter's name joins to it. */
    private static final Pattern QUOTED = Pattern.compile("`([^`]*)`([\\p{L}\\d]?)");

    /** A square or a cube, as a formula writes it. */
    private static final Pattern POWER = Pattern.compile("\\bI\\((`[^`]*`|[\\p{L}\\d_.]+)\\^([23])\\)");

    /** The colon of an interaction beside a name in backticks, where it would join two phrases into one word. */
    private static final Pattern INTERACTION = Pattern.compile("(?<=`):(?=[\\p{L}`])|(?<=[\\p{L}\\d]):(?=`)");

    private Markup() {}

    /** Words for a reader, safe between tags and in quoted attributes. */
    public static String words(String text) {
        return escape(unquoted(text));
    }

    /** The text exactly, safe between tags and in quoted attributes. */
    public static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A name on one line, cut short if it would crowd out the plot. */
    static String label(String text, int longest) {
        String line = printable(unquoted(text)).replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= longest
                ? line
                : line.substring(0, line.offsetByCodePoints(0, longest - 1)) + "…";
    }

    /** Words in at most so many lines of about so many letters, broken after commas where that is enough. */
    static List<String> lines(String text, int longest, int most) {
        List<String> parts = Stream.of(label(text, Integer.MAX_VALUE).split("(?<=,) ", -1))
                .flatMap(part -> part.length() > longest ? Stream.of(part.split(" ", -1)) : Stream.of(part))
                .filter(part -> !part.isEmpty())
                .toList();
        List<String> lines = new ArrayList<>();
        for (String part : parts) {
            int last = lines.size() - 1;
            if (last >= 0 && (lines.size() == most || lines.get(last).length() + part.length() < longest)) {
                lines.set(last, lines.get(last) + " " + part);
            } else {
                lines.add(part);
            }
        }
        return lines.stream().map(line -> label(line, longest)).toList();
    }

    /** Backticks and I() tell a formula where a name or a power ends, and tell a reader nothing. */
    private static String unquoted(String text) {
        String raised = POWER.matcher(INTERACTION.matcher(text).replaceAll(" × "))
                .replaceAll(power -> Matcher.quoteReplacement(
                        power.group(1) + (power.group(2).equals("2") ? "²" : "³")));
        return QUOTED.matcher(raised)
                .replaceAll(name ->
                        Matcher.quoteReplacement(name.group(1) + (name.group(2).isEmpty() ? "" : " " + name.group(2))));
    }

    /** XML has no way to write most control characters, not even as references. */
    private static String printable(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]", " ");
    }
}
