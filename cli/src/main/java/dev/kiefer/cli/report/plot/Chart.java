package dev.kiefer.cli.report.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Layers on a pair of axes, drawn in the order added. Its methods change it in place. */
public final class Chart {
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
                "plot_title", Map.of("size", 13.0),
                "axis_title", Map.of("size", 14.0),
                "axis_text", Map.of("size", 12.0),
                "panel_grid_major", Map.of("color", "#e6e6e6", "size", 0.5)));
        if (horizontal.isUntitled()) {
            theme.put("axis_title_x", "blank");
        }
        if (vertical.isUntitled()) {
            theme.put("axis_title_y", "blank");
        }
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
        title = Markup.label(words, 60);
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

    /** The chart in Lets-Plot's terms; it takes null for a gap. */
    @Nullable
    Map<String, Object> spec() {
        if (layers.isEmpty()) {
            return null;
        }
        Map<String, Object> coordinates = new HashMap<>(Map.of("name", "cartesian"));
        horizontal.window().ifPresent(window -> coordinates.put("xlim", window));
        vertical.window().ifPresent(window -> coordinates.put("ylim", window));
        List<Map<String, Object>> scales = List.of(
                horizontal.scale("x"),
                vertical.scale("y"),
                Map.of("aesthetic", "size", "scale_mapper_kind", "identity"));
        Map<String, Object> spec = new HashMap<>(Map.of("kind", "plot", "mapping", Map.of(), "theme", theme));
        spec.putAll(Map.of(
                "coord",
                coordinates,
                "scales",
                scales,
                "layers",
                layers.stream().map(Layer::spec).toList()));
        if (!title.isEmpty()) {
            spec.put("ggtitle", Map.of("text", title));
        }
        return spec;
    }
}
