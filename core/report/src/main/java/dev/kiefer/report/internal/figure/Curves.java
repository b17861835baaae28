package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a region with one axis. */
final class Curves {
    private static final int BAND_DRAWS = 400;

    private final Scene scene;
    private final View view;
    private final int factor;
    private final Window window;
    private final double[] values;

    Curves(Scene scene, View view) {
        this.scene = scene;
        this.view = view;
        factor = view.varied().get(0);
        window = view.panels().size() > 3
                ? view.window(factor)
                : view.window(factor).spreadFor(view.used(factor));
        values = window.samples(view.panels().size() > 4 ? 60 : 160, view.used(factor));
    }

    /** The predicted means, with the design's points on them. */
    Figure response(List<Prediction> predictions) {
        String quantity = Prediction.quantity(predictions);
        boolean banded = predictions.size() == 1 && !predictions.get(0).prior().isFixed();
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        List<List<Layer>> layers = new ArrayList<>();
        for (View.Panel panel : view.panels()) {
            List<Layer> own = new ArrayList<>();
            if (banded) {
                own.add(band(predictions.get(0), panel, heights));
            }
            for (int k = 0; k < predictions.size(); k++) {
                double[] means = along(predictions.get(k).field(), panel, values, heights);
                own.add(Layer.line(window.positions(values), means)
                        .colour(Palette.series(k))
                        .dash(k)
                        .named(predictions.get(k).label()));
            }
            layers.add(own);
        }
        Axis vertical = quantity.startsWith("probability")
                ? Axis.of(layers.size() > 1 ? "probability" : quantity).between(0, 1)
                : span(quantity, heights);
        return figure(
                "response",
                "The " + quantity + Prediction.basis(predictions) + ", and where the runs are." + Marks.AREA,
                (panel, index) -> {
                    Chart chart = new Chart(window.axis(), vertical);
                    layers.get(index).forEach(chart::add);
                    predictions.forEach(prediction -> Marks.addAll(chart, scene, on(prediction.field(), panel)));
                    return chart;
                });
    }

    /** The sensitivity at every allowed setting, with its bound. */
    Figure sensitivity(Field field) {
        DoubleSummaryStatistics heights = DoubleStream.of(0, 1).summaryStatistics();
        List<double[]> settings = view.panels().stream().map(this::allowed).toList();
        List<double[]> curves = IntStream.range(0, settings.size())
                .mapToObj(i -> along(field, view.panels().get(i), settings.get(i), heights))
                .toList();
        return figure("sensitivity", DesignFigures.sensitivityCaption(scene, ""), (panel, index) -> {
            double[] positions = window.positions(settings.get(index));
            Chart chart = new Chart(window.axis(), span("sensitivity", heights))
                    .add(Layer.horizontal(1).named("bound"))
                    .add(Layer.line(positions, curves.get(index)));
            if (!Arrays.equals(settings.get(index), values)) {
                chart.add(Layer.points(positions, curves.get(index)).size(2.6).named("allowed setting"));
            }
            return chart.add(Marks.design(scene.design().label(), scene.design().design(), on(field, panel)));
        });
    }

    private Figure figure(String name, String caption, BiFunction<View.Panel, Integer, Chart> draw) {
        List<View.Panel> panels = view.panels();
        return Figure.panels(
                name,
                caption + view.caveat(),
                IntStream.range(0, panels.size())
                        .mapToObj(i -> draw.apply(panels.get(i), i)
                                .titled(panels.get(i).title()))
                        .toList());
    }

    /** The bound holds only at the levels or candidates, so where they are few the curve joins just those. */
    private double[] allowed(View.Panel panel) {
        Factor own = window.factor();
        double[] settings = view.region()
                .candidates()
                .map(rows -> rows.stream().filter(row -> view.isIn(panel, row)).mapToDouble(row -> row[factor]))
                .orElseGet(() -> IntStream.range(0, own.levelCount()).mapToDouble(own::level))
                .filter(value -> value >= window.lower() && value <= window.upper())
                .sorted()
                .distinct()
                .toArray();
        return (settings.length == 0 && view.region().candidates().isEmpty()) || settings.length > 60
                ? values
                : settings;
    }

    private double[] along(Field field, View.Panel panel, double[] settings, DoubleSummaryStatistics heights) {
        double[] found = view.evaluate(
                field,
                Arrays.stream(settings)
                        .mapToObj(value -> view.run(panel, value))
                        .toList());
        Arrays.stream(found).filter(Double::isFinite).forEach(heights);
        return found;
    }

    private Marks.Placement on(Field field, View.Panel panel) {
        return run -> Optional.of(run).filter(own -> view.isIn(panel, own)).map(own ->
                new double[] {window.position(own[factor]), View.valuesOf(field, List.of(own))[0]});
    }

    /** At each setting, the 5% and 95% points of the prediction over draws from the prior. */
    private Layer band(Prediction prediction, View.Panel panel, DoubleSummaryStatistics heights) {
        RandomGenerator random = new SplittableRandom(1);
        List<double[]> curves = Stream.generate(() -> prediction.prior().draw(random))
                .limit(BAND_DRAWS)
                .map(parameters -> along(prediction.field(parameters), panel, values, new DoubleSummaryStatistics()))
                .toList();
        double[] lower = new double[values.length];
        double[] upper = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double[] sorted = Arrays.stream(View.column(curves, i)).sorted().toArray();
            lower[i] = sorted[BAND_DRAWS / 20];
            upper[i] = sorted[BAND_DRAWS - 1 - BAND_DRAWS / 20];
            DoubleStream.of(lower[i], upper[i]).filter(Double::isFinite).forEach(heights);
        }
        return Layer.band(window.positions(values), lower, upper).named("90% of the prior");
    }

    static Axis span(String title, DoubleSummaryStatistics heights) {
        return heights.getCount() == 0 ? Axis.of(title) : Axis.of(title).between(heights.getMin(), heights.getMax());
    }
}
