package dev.kiefer.report.internal.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One key for all the charts of a figure, in centred rows. Lets-Plot can only give each chart a legend of its own. */
final class Key {
    private static final int ROW_HEIGHT = 22;
    private static final int SAMPLE_WIDTH = 28;
    private static final int MARGIN = 4;
    private static final int GAP = 10;

    private final List<List<Layer>> rows = new ArrayList<>();
    private final Optional<ColourKey> colours;
    private final int width;

    Key(List<Chart> charts, int width) {
        this.width = width;
        colours = charts.stream().flatMap(chart -> chart.colours().stream()).findFirst();
        List<Layer> keyed =
                charts.stream().flatMap(chart -> chart.keyed().stream()).toList();
        List<Layer> layers = Stream.concat(charts.stream().flatMap(chart -> chart.layers().stream()), keyed.stream())
                .toList();
        int keyedWidth = keyed.stream().collect(Collectors.toMap(Layer::label, Key::width, Math::max)).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
        Set<String> seen = new HashSet<>(List.of(""));
        int used = width;
        for (Layer layer : layers) {
            if (seen.add(layer.label())) {
                // The sizes belong together, so they start a row if they would not all fit on this one.
                if (used + (keyed.indexOf(layer) == 0 ? keyedWidth : width(layer)) > width) {
                    rows.add(new ArrayList<>());
                    used = 0;
                }
                rows.get(rows.size() - 1).add(layer);
                used += width(layer);
            }
        }
    }

    /** About how wide an entry is in the widest of the common fonts, from tenths of a pixel for each character. */
    private static int width(Layer entry) {
        return SAMPLE_WIDTH
                + GAP
                + entry.label()
                                .codePoints()
                                .map(c -> c >= 0x2e80 || "mwMW=%≤≥".indexOf(c) >= 0
                                        ? 125
                                        : " .,:fijlrt".indexOf(c) >= 0 ? 45 : 80)
                                .sum()
                        / 10;
    }

    int height() {
        return 2 * MARGIN + rows.size() * ROW_HEIGHT + (colours.isPresent() ? ColourKey.HEIGHT : 0);
    }

    String svg(int top) {
        StringBuilder svg = new StringBuilder();
        int y = top + MARGIN + ROW_HEIGHT / 2;
        for (List<Layer> row : rows) {
            int x = (width + GAP - row.stream().mapToInt(Key::width).sum()) / 2;
            for (Layer entry : row) {
                svg.append("<g transform=\"translate(" + (x + 11) + " " + y + ")\">" + entry.sample())
                        .append("<text x=\"17\" y=\"4\">" + Markup.escape(entry.label()) + "</text></g>\n");
                x += width(entry);
            }
            y += ROW_HEIGHT;
        }
        colours.ifPresent(key -> svg.append(key.svg(top + 2 * MARGIN + rows.size() * ROW_HEIGHT, width)));
        return svg.toString();
    }
}
