package dev.kiefer.report.internal.plot;

import java.util.List;
import org.jetbrains.letsPlot.commons.geometry.DoubleVector;
import org.jetbrains.letsPlot.core.util.PlotSvgExportCommon;

/**
 * Charts in a grid, with one key to their named layers.
 *
 * @param name lower-case words joined by hyphens, unique in a report; it names the saved file
 * @param caption what the figure shows and how to read it, in sentences
 * @param width of one chart, in pixels
 * @param height of one chart, in pixels; titles and long labels add to it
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
        int columns = columnsFor(charts.size());
        int side = columns == 1 ? 460 : Math.min(350, 720 / columns);
        return new Figure(name, caption, charts, columns, side, side * 19 / 20);
    }

    /** Square charts in a given number of columns, which have labels only around the whole. */
    public static Figure matrix(String name, String caption, List<Chart> charts, int columns) {
        int side = columns == 1 ? 460 : Math.min(330, 740 / columns);
        return new Figure(name, caption, charts, columns, side, side + Grid.USUAL_ROOM - 22 - 70 / columns);
    }

    private static int columnsFor(int charts) {
        return charts == 4 ? 2 : charts % 4 == 0 && charts > 0 ? 4 : Math.max(1, Math.min(charts, 3));
    }

    /** Whether there is nothing to draw. */
    public boolean isEmpty() {
        return charts.stream().allMatch(chart -> chart.layers().isEmpty());
    }

    /** The figure as an SVG element, which is also a whole SVG file. The same figure always gives the same text. */
    public String svg() {
        Grid grid = new Grid(this);
        String drawn = PlotSvgExportCommon.INSTANCE.buildSvgImageFromRawSpecs(
                grid.spec(), new DoubleVector(grid.width(), grid.height()), (across, down, pixels) -> "", false);
        return Svg.assemble(this, drawn, grid, new Key(charts, grid.width()));
    }
}
