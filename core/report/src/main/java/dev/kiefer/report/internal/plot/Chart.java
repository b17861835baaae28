package dev.kiefer.report.internal.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Layers on a pair of axes, drawn in the order added. Its methods change it in place. */
public final class Chart {
    // The pixels of a letter and a line of the title, and of the space around a chart.
    private static final int TITLE_LETTER = 7;
    private static final int TITLE_LINE = 16;
    private static final int PADDING = 22;

    private static final int MOST_TITLE_LINES = 4;

    private final Axis horizontal;
    private final Axis vertical;
    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, Object> theme = new HashMap<>();
    private final List<Layer> keyed = new ArrayList<>();
    private Optional<ColourKey> colours = Optional.empty();
    private boolean sharesLabels;
    private String title = "";

    public Chart(Axis horizontal, Axis vertical) {
        this.horizontal = horizontal;
        this.vertical = vertical;
        theme.putAll(Map.of(
                "name", "bw",
                "panel_grid_minor", "blank",
                "plot_title", Map.of("size", 12.0, "hjust", 0.5),
                "axis_title", Map.of("size", 14.0),
                "axis_text", Map.of("size", 12.0),
                "panel_grid_major", Map.of("color", "#e6e6e6", "size", 0.5)));
    }

    /** A gap in a grid of charts. */
    public static Chart blank() {
        return new Chart(Axis.of(""), Axis.of(""));
    }

    public Chart add(Layer layer) {
        if (!layer.isEmpty()) {
            layers.add(layer);
        }
        return this;
    }

    public Chart titled(String words) {
        title = words;
        return this;
    }

    /** Lists a named layer in the figure's key without drawing it. */
    public Chart keyed(Layer sample) {
        keyed.add(sample);
        return this;
    }

    /** Says what the shades of a surface stand for. A figure shows the key of its first chart that has one. */
    public Chart keyed(ColourKey key) {
        colours = Optional.of(key);
        return this;
    }

    /** For a chart that lines up with its neighbours, so that only those on the edge of the grid need label their ticks. */
    public Chart sharingLabels() {
        sharesLabels = true;
        return this;
    }

    public Chart withoutGrid() {
        theme.put("panel_grid_major", "blank");
        return this;
    }

    /** For a chart that draws its own frame and labels. */
    public Chart withoutAxes() {
        theme.putAll(Map.of("name", "none", "axis", "blank", "panel_background", "blank"));
        return withoutGrid();
    }

    List<Layer> layers() {
        return layers;
    }

    List<Layer> keyed() {
        return keyed;
    }

    Optional<ColourKey> colours() {
        return colours;
    }

    private DoubleSummaryStatistics range(String axis) {
        return layers.stream().flatMapToDouble(layer -> layer.coordinates(axis)).summaryStatistics();
    }

    private List<String> titleLines(int width) {
        return Markup.lines(title, (width + PADDING) / TITLE_LETTER, MOST_TITLE_LINES);
    }

    private boolean repeatsHorizontal(Chart below) {
        return !below.layers.isEmpty() && horizontal.hasTitleOf(below.horizontal);
    }

    private boolean repeatsVertical(Chart left) {
        return !left.layers.isEmpty() && vertical.hasTitleOf(left.vertical);
    }

    int wantedWidth() {
        return horizontal.wantedLength();
    }

    int wantedHeight() {
        return vertical.wantedLength();
    }

    /** The labels of the ticks around a plotting area of this size. */
    Stream<TickName> names(int width, int height) {
        return Stream.concat(
                horizontal.names(width, !horizontal.isCrowded(width)).stream(), vertical.names(height, false).stream());
    }

    /** The pixels that the chart needs beside a plotting area of this height. */
    int roomBeside(int height, Chart left) {
        boolean repeats = repeatsVertical(left);
        return PADDING
                + (repeats ? 0 : vertical.titleRoom(height))
                + (repeats && sharesLabels
                        ? 0
                        : vertical.labelledFor(range("y")).labelRoom(height, false));
    }

    /** The pixels that the chart needs above and below a plotting area of this width. */
    int roomAround(int width, Chart below) {
        boolean repeats = repeatsHorizontal(below);
        return PADDING
                + TITLE_LINE * titleLines(width).size()
                + (repeats ? 0 : horizontal.titleRoom(width))
                + (repeats && sharesLabels ? 0 : horizontal.labelRoom(width, !horizontal.isCrowded(width)));
    }

    /**
     * The chart in Lets-Plot's terms, for a plotting area of this size, without the axis titles that its neighbours to the left
     * and below already give.
     */
    Map<String, Object> spec(int width, int height, Chart left, Chart below) {
        Map<String, Object> look = new HashMap<>(theme);
        boolean isCrowded = horizontal.isCrowded(width);
        if (horizontal.isUntitled() || repeatsHorizontal(below)) {
            look.put("axis_title_x", "blank");
        }
        if (vertical.isUntitled() || repeatsVertical(left)) {
            look.put("axis_title_y", "blank");
        }
        if (!look.containsKey("axis")) {
            look.put(
                    "axis_text_x",
                    sharesLabels && repeatsHorizontal(below)
                            ? "blank"
                            : Map.of(
                                    "angle",
                                    isCrowded ? 90.0 : 0.0,
                                    "margin_b",
                                    isCrowded ? 0.0 : horizontal.furtherLines(width)));
        }
        if (sharesLabels && repeatsVertical(left)) {
            look.put("axis_text_y", "blank");
        }
        Map<String, Object> coordinates = new HashMap<>(Map.of("name", "cartesian"));
        horizontal.window(width).ifPresent(window -> coordinates.put("xlim", window));
        vertical.window(height).ifPresent(window -> coordinates.put("ylim", window));
        List<Map<String, Object>> scales = List.of(
                horizontal
                        .labelledFor(range("x"))
                        .fitted(width)
                        .wrapped(width, !isCrowded)
                        .scale("x"),
                vertical.labelledFor(range("y")).wrapped(height, false).scale("y"),
                Map.of("aesthetic", "size", "scale_mapper_kind", "identity"));
        Map<String, Object> spec = new HashMap<>(Map.of("kind", "plot", "mapping", Map.of(), "theme", look));
        spec.putAll(Map.of(
                "coord",
                coordinates,
                "scales",
                scales,
                "layers",
                layers.stream().map(Layer::spec).toList()));
        if (!title.isEmpty()) {
            spec.put("ggtitle", Map.of("text", String.join("\n", titleLines(width))));
        }
        return spec;
    }
}
