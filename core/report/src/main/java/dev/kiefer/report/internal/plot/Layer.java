package dev.kiefer.report.internal.plot;

import dev.kiefer.report.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Marks of one kind and colour on a chart. Values that are not finite are left out. Its methods change it in place. */
public final class Layer {
    /** Lets-Plot draws a point this many pixels wide for each unit of its size. */
    public static final double PIXELS = 2.2;

    private static final int LONGEST_LINE = 22;
    private static final int MOST_LINES = 3;
    private static final List<String> DASHES = List.of("solid", "longdash", "dotdash", "dotted");
    private static final List<String> DASH_SAMPLES = List.of("none", "9 4", "2 3 7 3", "2 4");

    private final Map<String, Object> spec = new HashMap<>();
    private final Map<String, List<?>> data = new HashMap<>();
    private final String geometry;
    private String colour = Palette.BLUE;
    private Marker marker = Marker.DOT;
    private int dash;
    private boolean isKeyedBySize;
    private String label = "";

    private Layer(String geometry) {
        this.geometry = geometry;
    }

    /** A line through the points in order, broken where a value is not finite. */
    public static Layer line(double[] x, double[] y) {
        return lines(List.of(new Trace(x, y)));
    }

    public static Layer lines(List<Trace> traces) {
        List<Trace> pieces =
                traces.stream().flatMap(trace -> trace.pieces().stream()).toList();
        Layer layer = new Layer("path").through(pieces).set("size", 0.9);
        layer.data.put(
                "group",
                IntStream.range(0, pieces.size())
                        .boxed()
                        .flatMap(k -> Collections.nCopies(pieces.get(k).size(), (double) k).stream())
                        .toList());
        return layer;
    }

    /** The area within closed edges; an edge inside another is a hole. */
    public static Layer area(List<Trace> edges) {
        // Lets-Plot loses track of where edges close after one that is a single point. Alone, it keeps the layer in the
        // key.
        List<Trace> proper = edges.stream().filter(edge -> !edge.isPoint()).toList();
        return new Layer("polygon")
                .through(proper.isEmpty() ? edges : proper)
                .set("size", 0.0)
                .colour(Palette.PALE_BLUE);
    }

    /** The area between two curves. */
    public static Layer band(double[] x, double[] lower, double[] upper) {
        Layer layer = new Layer("ribbon").set("size", 0.0).colour(Palette.PALE_BLUE);
        layer.data.putAll(Map.of("x", column(x), "ymin", column(lower), "ymax", column(upper)));
        return layer;
    }

    public static Layer points(double[] x, double[] y) {
        return new Layer("point")
                .through(List.of(new Trace(x, y)))
                .set("size", 4.5)
                .set("stroke", 0.7);
    }

    /** A dashed grey line across the chart at a height. */
    public static Layer horizontal(double y) {
        return guide("hline").set("yintercept", y);
    }

    /** A dashed grey line up the chart at a position. */
    public static Layer vertical(double x) {
        return guide("vline").set("xintercept", x);
    }

    private static Layer guide(String geometry) {
        return new Layer(geometry).colour(Palette.GREY).dash(1).size(0.6);
    }

    /** Words centred on a point. */
    public static Layer text(double x, double y, String words) {
        return texts(new Trace(new double[] {x}, new double[] {y}), List.of(words));
    }

    /** Words centred on each of some points, in several lines if they are long. */
    public static Layer texts(Trace spots, List<String> words) {
        Layer layer = new Layer("text").through(List.of(spots));
        layer.data.put(
                "label",
                words.stream()
                        .map(each -> String.join("\n", Markup.lines(each, LONGEST_LINE, MOST_LINES)))
                        .toList());
        return layer.colour(Palette.INK).size(6).set("family", "sans-serif");
    }

    /** Which point of the words stands at their place, in shares of their width from the left and of their height from below. */
    public Layer anchored(double across, double up) {
        return set("hjust", across).set("vjust", up);
    }

    /** Lets what lies beneath show through, where areas overlap. */
    public Layer translucent() {
        return set("alpha", 0.45);
    }

    /** Gives the symbol in the key the size of the layer's own, where that size has a meaning. */
    public Layer keyedBySize() {
        isKeyedBySize = true;
        return this;
    }

    /** One of the {@link Palette}'s. */
    public Layer colour(String hex) {
        colour = hex;
        return this;
    }

    public Layer marker(Marker symbol) {
        marker = symbol;
        return this;
    }

    /** The pattern of a line: zero is solid, and higher numbers suit further series. */
    public Layer dash(int pattern) {
        dash = pattern % DASHES.size();
        return this;
    }

    /** The width of a line, or the size of points or words, in units of about two pixels. */
    public Layer size(double size) {
        return set("size", size);
    }

    /** A size for each point. */
    public Layer sizes(double[] sizes) {
        spec.remove("size");
        data.put("size", column(sizes));
        return this;
    }

    /** Lists the layer in the figure's key. */
    public Layer named(String words) {
        label = Markup.label(words, 60);
        return this;
    }

    private Layer set(String key, Object value) {
        spec.put(key, value);
        return this;
    }

    private Layer through(List<Trace> traces) {
        data.put(
                "x",
                traces.stream().flatMap(trace -> column(trace.x()).stream()).toList());
        data.put(
                "y",
                traces.stream().flatMap(trace -> column(trace.y()).stream()).toList());
        return this;
    }

    /** Lets-Plot takes null for a missing value. */
    static List<@Nullable Double> column(double[] values) {
        List<@Nullable Double> column = new ArrayList<>();
        for (double value : values) {
            column.add(Double.isFinite(value) ? Double.valueOf(value) : null);
        }
        return column;
    }

    /** The finite coordinates along "x" or "y". */
    DoubleStream coordinates(String axis) {
        return data.getOrDefault(axis, List.of()).stream()
                .filter(Objects::nonNull)
                .mapToDouble(Double.class::cast);
    }

    boolean isEmpty() {
        return data.values().stream().anyMatch(values -> values.stream().allMatch(Objects::isNull));
    }

    String label() {
        return label;
    }

    /** A small picture of the layer's marks around the origin, for the key. */
    String sample() {
        return switch (geometry) {
            case "point" ->
                isKeyedBySize && spec.get("size") instanceof Double size
                        ? "<g transform=\"scale(" + Numbers.fixed(size * PIXELS / 10, 2) + ")\">"
                                + marker.sample(colour) + "</g>"
                        : marker.sample(colour);
            case "polygon", "ribbon" ->
                "<path d=\"M-10-6H10V6H-10Z\" stroke=\"#999\" stroke-width=\"0.5\" fill=\"" + colour + "\"/>";
            default ->
                "<path d=\"M-11 0H11\" stroke-width=\"2\" stroke=\"" + colour + "\" stroke-dasharray=\""
                        + DASH_SAMPLES.get(dash) + "\"/>";
        };
    }

    Map<String, Object> spec() {
        Map<String, Object> all = new HashMap<>(spec);
        Map<String, Object> mapping = new TreeMap<>();
        data.keySet().forEach(aesthetic -> mapping.put(aesthetic, aesthetic));
        all.putAll(
                Map.of("geom", geometry, "data", data, "mapping", mapping, "sampling", "none", "show_legend", false));
        all.putAll(Map.of("color", colour, "fill", colour, "linetype", DASHES.get(dash)));
        if (geometry.equals("point")) {
            // A white rim keeps a dot clear of its neighbours and of the line beneath it.
            all.putAll(Map.of("shape", marker.code(), "color", marker == Marker.DOT ? Palette.WHITE : colour));
            all.put("stroke", marker == Marker.DOT ? 0.35 : 0.8);
        }
        return all;
    }
}
