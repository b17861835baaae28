package dev.kiefer.report.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Gives all the charts of a figure plotting areas of one size, and each row and column the room that its words need as well. */
final class Grid {
    /** The pixels that short labels and a title of one line take beside an axis. A figure's height allows for them. */
    static final int USUAL_ROOM = 62;

    /** Rather than have narrower plotting areas, the figure grows. */
    private static final int NARROWEST = 80;

    /** It grows to give the names of categories their room too, but only to areas of this size. */
    private static final int WIDEST_GROWN = 160;

    private final Figure figure;
    private final int areaWidth;
    private final int areaHeight;
    private final int[] widths;
    private final int[] heights;

    Grid(Figure figure) {
        this.figure = figure;
        int columns = figure.columns();
        int rows = (figure.charts().size() + columns - 1) / columns;
        areaHeight = Math.max(figure.height() - USUAL_ROOM, wanted(figure, Chart::wantedHeight));
        int[] beside = new int[columns];
        for (int i = 0; i < rows * columns; i++) {
            beside[i % columns] = Math.max(beside[i % columns], chart(i).roomBeside(areaHeight, left(i)));
        }
        areaWidth = Math.max(
                wanted(figure, Chart::wantedWidth),
                figure.width() - Arrays.stream(beside).sum() / columns);
        widths = Arrays.stream(beside).map(room -> room + areaWidth).toArray();
        heights = new int[rows];
        for (int i = 0; i < rows * columns; i++) {
            heights[i / columns] =
                    Math.max(heights[i / columns], areaHeight + chart(i).roomAround(areaWidth, chart(i + columns)));
        }
    }

    private static int wanted(Figure figure, ToIntFunction<Chart> length) {
        return Math.min(WIDEST_GROWN, figure.charts().stream().mapToInt(length).reduce(NARROWEST, Math::max));
    }

    private Chart chart(int index) {
        return index < figure.charts().size()
                        && !figure.charts().get(index).layers().isEmpty()
                ? figure.charts().get(index)
                : Chart.blank();
    }

    private Chart left(int index) {
        return index % figure.columns() == 0 ? Chart.blank() : chart(index - 1);
    }

    List<TickName> names() {
        return figure.charts().stream()
                .flatMap(chart -> chart.names(areaWidth, areaHeight))
                .toList();
    }

    int width() {
        return Arrays.stream(widths).sum();
    }

    int height() {
        return Arrays.stream(heights).sum();
    }

    /** The grid in Lets-Plot's terms. */
    Map<String, Object> spec() {
        List<@Nullable Map<String, Object>> cells = new ArrayList<>();
        for (int i = 0; i < heights.length * widths.length; i++) {
            // Lets-Plot takes null for a gap.
            cells.add(
                    chart(i).layers().isEmpty()
                            ? null
                            : chart(i).spec(areaWidth, areaHeight, left(i), chart(i + widths.length)));
        }
        Map<String, Object> layout = Map.of(
                "name",
                "grid",
                "ncol",
                (double) widths.length,
                "nrow",
                (double) heights.length,
                "widths",
                Arrays.stream(widths).asDoubleStream().boxed().toList(),
                "heights",
                Arrays.stream(heights).asDoubleStream().boxed().toList(),
                "hspace",
                0.0,
                "vspace",
                0.0,
                "fit",
                true,
                "align",
                true);
        return new HashMap<>(Map.of("kind", "subplots", "figures", cells, "layout", layout));
    }
}
