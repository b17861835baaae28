package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sensitivity in any number of dimensions, along each factor in turn from the design's own units. */
final class Profiles {
    private static final int MOST_FACTORS = 9;
    private static final int MOST_UNITS = 12;
    private static final int POINTS = 40;

    private Profiles() {}

    static Figure of(Scene scene, View view, Field field) {
        UnitShape shape = scene.study().unit();
        Space space = view.region().space(shape);
        Design design = scene.design().design();
        List<double[]> heaviest = IntStream.range(0, design.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -design.weight(i)))
                .map(design::unit)
                .filter(view::contains)
                .limit(Math.max(1, MOST_UNITS / space.shape().size()))
                .toList();
        int width = view.region().factors().size();
        DoubleSummaryStatistics heights = DoubleStream.of(0, 1).summaryStatistics();
        List<List<Trace>> curves = new ArrayList<>();
        for (int factor = 0; factor < Math.min(width, MOST_FACTORS); factor++) {
            List<Trace> traces = new ArrayList<>();
            for (double[] unit : heaviest) {
                for (int coordinate = factor; coordinate < width * shape.sizeOf(unit); coordinate += width) {
                    List<double[]> line = line(space, view.window(factor), unit, coordinate);
                    double[] values = view.evaluate(field, line);
                    Arrays.stream(values).filter(Double::isFinite).forEach(heights);
                    traces.add(new Trace(View.column(line, coordinate), values));
                }
            }
            curves.add(traces);
        }
        List<Chart> charts = new ArrayList<>();
        for (int factor = 0; factor < curves.size(); factor++) {
            Chart chart = new Chart(view.window(factor).axis(), Curves.span("sensitivity", heights))
                    .add(Layer.horizontal(1).named("bound"));
            if (view.window(factor).factor().isCategorical()) {
                curves.get(factor)
                        .forEach(trace ->
                                chart.add(Layer.points(trace.x(), trace.y()).size(2.6)));
            } else {
                chart.add(Layer.lines(
                                curves.get(factor).stream().map(Trace::thinned).toList())
                        .size(0.45));
            }
            List<double[]> spots = new ArrayList<>();
            for (double[] unit : heaviest) {
                double value = View.valuesOf(field, List.of(unit))[0];
                for (int coordinate = factor; coordinate < width * shape.sizeOf(unit); coordinate += width) {
                    spots.add(new double[] {unit[coordinate], value});
                }
            }
            Trace marks = Trace.through(spots);
            charts.add(chart.add(Layer.points(marks.x(), marks.y())
                    .size(3.5)
                    .colour(Palette.INK)
                    .named(scene.design().label())));
        }
        String start = heaviest.size() < design.size()
                ? heaviest.size() + " of the design's " + design.size()
                : "the design's";
        return Figure.panels(
                "sensitivity",
                DesignFigures.sensitivityCaption(
                                scene,
                                " Each panel changes one factor, starting from each of " + start + " "
                                        + (space.shape().size() == 1
                                                ? "setting"
                                                : space.shape().name()) + "s in turn.")
                        + view.caveat(),
                charts);
    }

    /** The allowed units along a coordinate, in order. In a mixture the other proportions give way. */
    private static List<double[]> line(Space space, Window window, double[] unit, int coordinate) {
        List<double[]> line = new ArrayList<>(space.line(unit, coordinate, POINTS));
        line.add(unit);
        for (int i = 0; i <= POINTS && window.isCut() && window.factor().isContinuous(); i++) {
            double[] moved = unit.clone();
            space.set(moved, coordinate, window.at((double) i / POINTS));
            if (space.allows(moved)) {
                line.add(moved);
            }
        }
        return line.stream()
                .filter(other -> other[coordinate] >= window.lower() && other[coordinate] <= window.upper())
                .sorted(Comparator.comparingDouble(other -> other[coordinate]))
                .toList();
    }
}
