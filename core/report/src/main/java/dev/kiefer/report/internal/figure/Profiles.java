package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sensitivity in any number of dimensions, along each factor in turn from a design's own units. */
final class Profiles {
    private static final int MOST_FACTORS = 9;

    /** The runs from which lines start, in all the designs together. */
    private static final int MOST_RUNS = 12;

    private static final int POINTS = 40;

    private final Scene scene;
    private final View view;
    private final Space space;
    private final DoubleSummaryStatistics heights = DoubleStream.of(0, 1).summaryStatistics();

    private Profiles(Scene scene, View view) {
        this.scene = scene;
        this.view = view;
        space = view.region().space(scene.study().unit());
    }

    static Figure of(Scene scene, View view) {
        return new Profiles(scene, view).figure();
    }

    private Figure figure() {
        SensitivityWords words = new SensitivityWords(scene);
        int width = view.region().factors().size();
        List<List<Layer>> layers = IntStream.range(0, Math.min(width, MOST_FACTORS))
                .mapToObj(factor -> scene.sensitive().stream()
                        .flatMap(index -> layers(index, factor).stream())
                        .toList())
                .toList();
        List<Chart> charts = new ArrayList<>();
        for (List<Layer> own : layers) {
            Chart chart =
                    new Chart(view.window(charts.size()).axis(), Curves.sensitivityAxis(heights)).add(words.level());
            own.forEach(chart::add);
            charts.add(chart);
        }
        boolean isWhole = scene.sensitive().stream()
                .allMatch(index -> starts(index).size()
                        == scene.shown().get(index).design().size());
        return Figure.panels(
                "sensitivity",
                words.caption(heights.getMax()) + " Each panel changes one factor, starting from "
                        + (isWhole ? "each" : "some")
                        + " of the design's "
                        + (space.shape().size() == 1 ? "setting" : space.shape().name()) + "s in turn."
                        + (width > MOST_FACTORS ? " Only the first " + MOST_FACTORS + " factors are shown." : "")
                        + view.caveat(),
                charts);
    }

    /** The heaviest units of one of the designs. */
    private List<double[]> starts(int index) {
        Design design = scene.shown().get(index).design();
        return IntStream.range(0, design.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -design.weight(i)))
                .map(design::unit)
                .filter(view::contains)
                .limit(Math.max(
                        1, MOST_RUNS / space.shape().size() / scene.sensitive().size()))
                .toList();
    }

    /** The lines of one design along one factor, and the points that they start from. */
    private List<Layer> layers(int index, int factor) {
        Field field = scene.sensitivity(index);
        Window window = view.window(factor);
        int width = view.region().factors().size();
        List<Trace> traces = new ArrayList<>();
        List<double[]> spots = new ArrayList<>();
        for (double[] unit : starts(index)) {
            double value = View.valuesOf(field, List.of(unit))[0];
            for (int coordinate = factor; coordinate < width * space.shape().sizeOf(unit); coordinate += width) {
                List<double[]> line = line(window, unit, coordinate);
                double[] values = view.evaluate(field, line);
                Arrays.stream(values).filter(Double::isFinite).forEach(heights);
                traces.add(new Trace(window.positions(View.column(line, coordinate)), values));
                spots.add(new double[] {window.position(unit[coordinate]), value});
            }
        }
        List<Layer> layers = new ArrayList<>(
                window.factor().isCategorical()
                        ? traces.stream()
                                .map(trace -> Layer.points(trace.x(), trace.y()).size(2.6))
                                .toList()
                        : List.of(
                                Layer.lines(traces.stream().map(Trace::thinned).toList())
                                        .size(0.45)));
        layers.forEach(layer -> layer.colour(Marks.lineColour(scene, index)));
        Trace marks = Trace.through(spots);
        layers.add(Marks.styled(Layer.points(marks.x(), marks.y()), index)
                .size(3.5)
                .named(scene.shown().get(index).label()));
        return layers;
    }

    /** The allowed units along a coordinate, in order. In a mixture the other proportions give way. */
    private List<double[]> line(Window window, double[] unit, int coordinate) {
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
