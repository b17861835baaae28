package dev.kiefer.report.internal.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Layers on a pair of axes, drawn in the order added. Its methods change it in place. */
public final class Chart {
    /** About the pixels that an axis's labels and title take from a chart. */
    private static final int AXIS_ROOM = 62;

    private final Axis horizontal;
    private final Axis vertical;
    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, Object> theme = new HashMap<>();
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
        title = Markup.label(words, 120);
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

    private DoubleSummaryStatistics range(String axis) {
        return layers.stream().flatMapToDouble(layer -> layer.coordinates(axis)).summaryStatistics();
    }

    /** The title in lines that fit a chart of this width, broken after commas where that is enough. */
    List<String> titleLines(int width) {
        int longest = (width - AXIS_ROOM / 2) / 7;
        List<String> lines = new ArrayList<>();
        List<String> parts = Stream.of(title.split("(?<=,) ", -1))
                .flatMap(part -> part.length() > longest ? Stream.of(part.split(" ", -1)) : Stream.of(part))
                .filter(part -> !part.isEmpty())
                .toList();
        for (String part : parts) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + part.length() < longest) {
                lines.set(last, lines.get(last) + " " + part);
            } else {
                lines.add(Markup.label(part, longest));
            }
        }
        return lines;
    }

    /** The chart in Lets-Plot's terms, without the axis titles that its neighbours to the left and below already give. */
    Map<String, Object> spec(int width, int height, Chart left, Chart below) {
        Map<String, Object> look = new HashMap<>(theme);
        if (horizontal.isUntitled() || (!below.layers.isEmpty() && horizontal.hasTitleOf(below.horizontal))) {
            look.put("axis_title_x", "blank");
        }
        if (vertical.isUntitled() || (!left.layers.isEmpty() && vertical.hasTitleOf(left.vertical))) {
            look.put("axis_title_y", "blank");
        }
        Map<String, Object> coordinates = new HashMap<>(Map.of("name", "cartesian"));
        horizontal.window(width - AXIS_ROOM).ifPresent(window -> coordinates.put("xlim", window));
        vertical.window(height - AXIS_ROOM).ifPresent(window -> coordinates.put("ylim", window));
        List<Map<String, Object>> scales = List.of(
                horizontal.labelledFor(range("x")).fitted(width - AXIS_ROOM).scale("x"),
                vertical.labelledFor(range("y")).scale("y"),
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
