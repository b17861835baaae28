package dev.kiefer.report.internal.plot;

import dev.kiefer.report.internal.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A name beside a tick, in lines. Lets-Plot can neither break such a label nor show more than twenty letters of it, so it lays out
 * a stand-in as wide as the longest line, and the lines take its place in the SVG.
 *
 * @param hangs whether further lines go below the first, as under a horizontal axis; otherwise they are centred on the tick
 */
record TickName(List<String> lines, boolean hangs) {
    /** With the mark that tells it from others, a stand-in then has twenty letters. */
    static final int LONGEST_LINE = 19;

    static final int MOST_LINES = 3;

    // The code points that Unicode leaves for private use.
    private static final int FIRST_MARK = 0xE000;
    private static final int MARKS = 6400;

    private static final Pattern STAND_IN =
            Pattern.compile("(<text class=\"axis-text-[xy]\"[^>]*>)([^<]*([\\uE000-\\uF8FF]))(?=</text>)");

    static TickName of(String name, int longest, int most, boolean hangs) {
        return new TickName(Markup.lines(name, Math.max(1, Math.min(longest, LONGEST_LINE)), most), hangs);
    }

    int width() {
        return lines.stream().mapToInt(String::length).max().orElse(0);
    }

    boolean isCut() {
        return lines.stream().anyMatch(line -> line.endsWith("…"));
    }

    /** What Lets-Plot is given to draw. */
    String standIn() {
        return lines.size() < 2
                ? String.join("", lines)
                : "x".repeat(Math.min(width(), LONGEST_LINE))
                        + (char) (FIRST_MARK + Math.floorMod(lines.hashCode() + (hangs ? 1 : 0), MARKS));
    }

    /** The SVG with the lines of these names in place of their stand-ins. */
    static String restore(String svg, List<TickName> names) {
        Map<String, TickName> byStandIn = new HashMap<>();
        names.forEach(name -> byStandIn.put(name.standIn(), name));
        return STAND_IN.matcher(svg).replaceAll(found -> {
            TickName name = byStandIn.get(found.group(2));
            return Matcher.quoteReplacement(name == null ? found.group() : found.group(1) + name.spans());
        });
    }

    private String spans() {
        return IntStream.range(0, lines.size())
                .mapToObj(k -> "<tspan x=\"0\" dy=\""
                        + Numbers.fixed(k > 0 ? 1.1 : hangs ? 0.35 : 0.35 - 0.55 * (lines.size() - 1), 2) + "em\">"
                        + Markup.escape(lines.get(k)) + "</tspan>")
                .collect(Collectors.joining(" "));
    }
}
