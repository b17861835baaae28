package dev.kiefer.report.internal.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.letsPlot.commons.geometry.DoubleVector;
import org.jetbrains.letsPlot.core.util.PlotSvgExportCommon;
import org.jspecify.annotations.Nullable;

/**
 * Charts in a grid, with one key to their named layers.
 *
 * @param name lower-case words joined by hyphens, unique in a report; it names the saved file
 * @param caption what the figure shows and how to read it, in sentences
 * @param width of one chart, in pixels
 * @param height of one chart, in pixels
 */
public record Figure(String name, String caption, List<Chart> charts, int columns, int width, int height) {
    /** One wide chart. */
    public static Figure of(String name, String caption, Chart chart) {
        return panels(name, caption, List.of(chart));
    }

    /** Wide charts, up to four in a row. */
    public static Figure panels(String name, String caption, List<Chart> charts) {
        int columns = columnsFor(charts.size());
        return new Figure(
                name,
                caption,
                charts,
                columns,
                columns == 1 ? 560 : 720 / columns,
                columns == 1 ? 340 : 40 + 500 / columns);
    }

    /** Square charts, up to four in a row. */
    public static Figure squares(String name, String caption, List<Chart> charts) {
        return matrix(name, caption, charts, columnsFor(charts.size()));
    }

    /** Square charts in a given number of columns. */
    public static Figure matrix(String name, String caption, List<Chart> charts, int columns) {
        int side = columns == 1 ? 460 : Math.max(150, Math.min(330, 720 / columns));
        return new Figure(name, caption, charts, columns, side, side * 19 / 20);
    }

    private static int columnsFor(int charts) {
        return charts == 4 ? 2 : charts % 4 == 0 && charts > 0 ? 4 : Math.max(1, Math.min(charts, 3));
    }

    private Chart chart(int index) {
        return index >= 0 && index < charts.size() ? charts.get(index) : Chart.blank();
    }

    /** Whether there is nothing to draw. */
    public boolean isEmpty() {
        return charts.stream().allMatch(chart -> chart.layers().isEmpty());
    }

    /** The figure as an SVG element, which is also a whole SVG file. The same figure always gives the same text. */
    public String svg() {
        int rows = (charts.size() + columns - 1) / columns;
        int titleLines = charts.stream()
                .mapToInt(chart -> chart.titleLines(width).size())
                .max()
                .orElse(0);
        int tall = rows * (height + 16 * titleLines);
        List<@Nullable Map<String, Object>> cells = new ArrayList<>();
        for (int i = 0; i < rows * columns; i++) {
            // Lets-Plot takes null for a gap.
            cells.add(
                    chart(i).layers().isEmpty()
                            ? null
                            : chart(i).spec(width, height, chart(i % columns == 0 ? -1 : i - 1), chart(i + columns)));
        }
        Map<String, Object> layout =
                Map.of("name", "grid", "ncol", (double) columns, "nrow", (double) rows, "fit", true, "align", true);
        Map<String, Object> spec = new HashMap<>(Map.of("kind", "subplots", "figures", cells, "layout", layout));
        String drawn = PlotSvgExportCommon.INSTANCE.buildSvgImageFromRawSpecs(
                spec, new DoubleVector(columns * width, tall), (across, down, pixels) -> "", false);
        Key key = new Key(
                charts.stream().flatMap(chart -> chart.layers().stream()).toList(), columns * width);
        return Svg.assemble(this, drawn, tall, key);
    }
}
