package dev.kiefer.integration.report;

import dev.kiefer.report.Report;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads one of a report's plots as a reader would: its words, and where its marks are by the ticks of its only chart. */
record Drawing(String svg) {
    private static final String NUMBER = "(-?[\\d.]+)";

    static Drawing of(Report report, String name) {
        return new Drawing(Objects.requireNonNull(report.plots().get(name), name));
    }

    static List<MatchResult> all(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).results().toList();
    }

    /** Markup as the text that it shows. */
    static String shown(String markup) {
        return markup.replaceAll("(?s)<style.*?</style>", "")
                .replaceAll("<[^>]+>", " ")
                .replace("&#39;", "'")
                .replace("&gt;", ">")
                .replace("&lt;", "<")
                .replaceAll("\\s+", " ");
    }

    String words() {
        return shown(svg);
    }

    String caption() {
        return shown(all("aria-label=\"([^\"]*)\"", svg).get(0).group(1));
    }

    /** The pixel and the value of each tick along "x" or "y". */
    List<double[]> ticks(String axis) {
        String place = axis.equals("x") ? NUMBER + " 0" : "0 " + NUMBER;
        return numbers("translate\\(" + place + " \\) \"><line[^>]*><g[^>]*><text class=\"axis-text-" + axis
                + "\"[^>]*>" + NUMBER + "<");
    }

    /** The value at a pixel of a linear axis. */
    double value(String axis, double pixel) {
        double[] first = ticks(axis).get(0);
        double[] last = ticks(axis).get(ticks(axis).size() - 1);
        return first[1] + (pixel - first[0]) * (last[1] - first[1]) / (last[0] - first[0]);
    }

    /** The numbers that a pattern's groups match, wherever it does. */
    List<double[]> numbers(String pattern) {
        return all(pattern.replace("#N", NUMBER), svg).stream()
                .map(found -> {
                    double[] numbers = new double[found.groupCount()];
                    Arrays.setAll(numbers, k -> Double.parseDouble(found.group(k + 1)));
                    return numbers;
                })
                .toList();
    }

    /** The vertices, as {x, y} on linear axes, of each path that has an attribute. */
    List<List<double[]>> paths(String attribute) {
        return all("<path[^>]*>", svg).stream()
                .map(MatchResult::group)
                .filter(path -> path.contains(attribute))
                .map(path -> new Drawing(path)
                        .numbers("[ML]#N #N").stream()
                                .map(pixels -> new double[] {value("x", pixels[0]), value("y", pixels[1])})
                                .toList())
                .toList();
    }
}
