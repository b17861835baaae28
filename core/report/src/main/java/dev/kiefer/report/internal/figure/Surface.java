package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Field;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.ColourKey;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import dev.kiefer.report.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A field over a plane as labelled contours, left blank outside the region. Its methods add to one chart. */
final class Surface {
    private static final int MOST_CANDIDATES = 500;

    private final Plane plane;
    private final View view;
    private final double[] values;
    private final DoubleSummaryStatistics range;
    private final Chart chart;
    private final Map<Double, List<List<double[]>>> contours = new LinkedHashMap<>();

    Surface(Plane plane, View view, Field field) {
        this.plane = plane;
        this.view = view;
        double[] inside =
                view.evaluate(field, Contours.nodes().stream().map(plane::unit).toList());
        range = Arrays.stream(inside).filter(Double::isFinite).summaryStatistics();
        values = Contours.extended(inside);
        chart = plane.chart();
    }

    /** The range of the field within the region. */
    DoubleSummaryStatistics range() {
        return range;
    }

    /** Shades the plane in the next of the colours at each of the ascending levels, and draws their contours. */
    Surface bands(String quantity, double[] levels, List<String> colours) {
        shadeAbove(-Double.MAX_VALUE, colours.get(0), "");
        for (int k = 0; k < levels.length; k++) {
            shadeAbove(levels[k], colours.get(k + 1), "");
        }
        if (levels.length > 0) {
            chart.keyed(new ColourKey(
                    quantity,
                    colours,
                    Arrays.stream(levels).mapToObj(Surface::text).toList()));
        }
        return lines(levels);
    }

    /** Ever darker blues for the bands below, between and above so many levels. */
    static List<String> shades(int levels) {
        return IntStream.rangeClosed(0, levels)
                .mapToObj(k -> Palette.shade((double) k / Math.max(3, levels)))
                .toList();
    }

    private static String text(double level) {
        return level == Surfaces.BOUND ? "1" : Numbers.significant(level, 4);
    }

    Surface shadeAbove(double level, String colour, String label) {
        chart.add(
                Layer.area(traces(Contours.above(values, level))).colour(colour).named(label));
        return this;
    }

    Surface shadeBelow(double level, String colour, String label) {
        chart.add(Layer.area(traces(Contours.above(
                        Arrays.stream(values).map(value -> -value).toArray(), -level)))
                .colour(colour)
                .named(label));
        return this;
    }

    Surface lines(double... levels) {
        for (double level : levels) {
            List<List<double[]>> edges = Contours.above(values, level);
            contours.put(level, edges);
            chart.add(Layer.lines(traces(edges)).colour("#5d7585").size(0.35));
        }
        return this;
    }

    /** The chart, with the edge of the region and the contours' labels, which keep clear of the given units. */
    Chart finish(List<double[]> units) {
        List<List<double[]>> border = Contours.where(square -> view.contains(plane.unit(square)));
        List<Trace> mask = new ArrayList<>(traces(border));
        mask.addAll(traces(Contours.where(square -> true)));
        if (range.getCount() < values.length) {
            chart.add(Layer.area(mask).colour(Palette.WHITE))
                    .add(Layer.lines(mask).colour(Palette.WHITE).size(0.6));
        }
        plane.finish(chart).add(Layer.lines(traces(border)).colour(Palette.INK).size(0.45));
        Trace candidates = Trace.through(view
                .region()
                .candidates()
                .filter(rows -> rows.size() <= MOST_CANDIDATES && view.dimension() == 2)
                .orElse(List.of())
                .stream()
                .map(plane::place)
                .flatMap(Optional::stream)
                .toList());
        chart.add(Layer.points(candidates.x(), candidates.y())
                .size(2.4)
                .colour(Palette.GREY)
                .named("candidate"));
        List<double[]> taken = new ArrayList<>(
                units.stream().map(plane::place).flatMap(Optional::stream).toList());
        border.forEach(edge -> edge.forEach(square -> taken.add(plane.spot(square))));
        contours.forEach((level, edges) -> label(level, edges, taken));
        return chart;
    }

    /** Labels a contour where it is furthest from everything else, if there is room anywhere. */
    private void label(double level, List<List<double[]>> edges, List<double[]> taken) {
        double[] corner = plane.spot(new double[] {0, 0});
        double width = Math.abs(plane.spot(new double[] {1, 0})[0] - corner[0])
                + Math.abs(plane.spot(new double[] {0, 1})[0] - corner[0]);
        double height = Math.abs(plane.spot(new double[] {1, 1})[1] - corner[1]);
        ToDoubleFunction<double[]> room = spot -> Math.sqrt(taken.stream()
                .mapToDouble(other -> {
                    double across = 0.6 * (spot[0] - other[0]) / width;
                    double up = (spot[1] - other[1]) / height;
                    return across * across + up * up;
                })
                .min()
                .orElse(1));
        edges.stream()
                .flatMap(List::stream)
                .filter(square -> view.contains(plane.unit(square)))
                .map(plane::spot)
                .map(spot -> Map.entry(spot, room.applyAsDouble(spot)))
                .max(Map.Entry.comparingByValue())
                .filter(best -> best.getValue() > 0.035)
                .map(Map.Entry::getKey)
                .ifPresent(spot -> {
                    taken.add(spot);
                    chart.add(Layer.text(spot[0], spot[1], text(level)).size(5.5));
                });
    }

    private List<Trace> traces(List<List<double[]>> edges) {
        return edges.stream()
                .map(edge ->
                        Trace.through(edge.stream().map(plane::spot).toList()).thinned())
                .toList();
    }
}
