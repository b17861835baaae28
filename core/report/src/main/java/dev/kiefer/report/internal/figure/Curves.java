package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.FitResult;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Levels;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import dev.kiefer.report.internal.text.Numbers;
import dev.kiefer.report.internal.text.ParameterRanges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a region with one axis. */
final class Curves {
    /** A sensitivity that peaks above this gets a logarithmic scale, so that what happens near one can still be seen. */
    static final double TALL = 8;

    /** The lowest sensitivity on that scale. */
    private static final double FLOOR = 0.1;

    private static final int BAND_DRAWS = 400;

    /** Of the extreme parameters of a worst case, at most so many get a curve. */
    private static final int MOST_EXTREMES = 16;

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
    Figure response(List<MeanResponse> predictions) {
        String quantity = MeanResponse.quantity(predictions);
        boolean isUncertain =
                predictions.size() == 1 && !predictions.get(0).prior().isFixed();
        DoubleSummaryStatistics heights = resultHeights();
        List<List<Layer>> layers = new ArrayList<>();
        for (View.Panel panel : view.panels()) {
            List<Layer> own = new ArrayList<>();
            if (isUncertain) {
                own.add(
                        scene.study().uncertainty().averages()
                                ? band(predictions.get(0), panel, heights)
                                : extremes(predictions.get(0), panel, heights));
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
        return figure(
                "response",
                "The " + quantity
                        + (scene.results().isEmpty()
                                ? MeanResponse.basis(scene.study()) + ", and where the runs are."
                                : " that the next runs were chosen for, with the results so far.")
                        + (predictions.size() > 1 ? " The runs are marked on the first curve only." : "")
                        + Marks.caption(scene),
                (panel, index) -> {
                    Chart chart = new Chart(window.axis(), vertical(quantity, heights));
                    layers.get(index).forEach(chart::add);
                    addResults(chart, panel);
                    // On every curve, the counts would seem to be of as many times the runs.
                    Marks.Placement placement = on(predictions.get(0).field(), panel);
                    return Marks.addDesigns(Marks.addMade(chart, scene, withoutResults(), placement), scene, placement);
                });
    }

    /** The results so far, and a line at each new setting. */
    Figure search(List<MeanResponse> predictions) {
        return figure("response", "The results so far, and the settings of the next runs.", (panel, index) -> {
            Chart chart = new Chart(window.axis(), vertical(MeanResponse.quantity(predictions), resultHeights()));
            scene.runsOf(scene.design().design()).units().stream()
                    .filter(run -> view.isIn(panel, run))
                    .forEach(run -> chart.add(Layer.vertical(window.position(run[factor]))
                            .colour(Palette.INK)
                            .named(scene.design().label())));
            return addResults(chart, panel);
        });
    }

    private Axis vertical(String quantity, DoubleSummaryStatistics heights) {
        return quantity.startsWith("probability")
                ? Axis.of(view.panels().size() > 1 ? "probability" : quantity).between(0, 1)
                : span(quantity, heights);
    }

    private DoubleSummaryStatistics resultHeights() {
        return scene.results().stream()
                .flatMapToDouble(result -> Arrays.stream(result.values()))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** Adds the results at their own heights. Single successes and failures at one setting are shown as their share. */
    private Chart addResults(Chart chart, View.Panel panel) {
        List<FitResult.Run> runs = Pooling.ifBinary(scene.results().stream()
                .filter(result -> view.isIn(panel, result.point()))
                .map(result -> new FitResult.Run(result.point(), result.values(), result.values(), result.weight()))
                .toList());
        int outcomes = runs.isEmpty() ? 0 : runs.get(0).observed().length;
        for (int k = 0; k < outcomes; k++) {
            int outcome = k;
            chart.add(Layer.points(
                            runs.stream()
                                    .mapToDouble(run -> window.position(run.point()[factor]))
                                    .toArray(),
                            runs.stream()
                                    .mapToDouble(run -> run.observed()[outcome])
                                    .toArray())
                    .marker(Marker.CROSS)
                    .colour(outcomes == 1 ? Palette.GREEN : Palette.series(k))
                    .named("results so far"));
        }
        return chart;
    }

    /** The units already made at whose settings there is no result to draw. */
    private List<double[]> withoutResults() {
        Set<double[]> known = new TreeSet<>(Arrays::compare);
        scene.results().forEach(result -> known.add(result.point()));
        return scene.study().existing().stream()
                .filter(unit -> view.region().points(unit).stream().noneMatch(known::contains))
                .toList();
    }

    /** Each design's sensitivity at every allowed setting. */
    Figure sensitivity() {
        SensitivityWords words = new SensitivityWords(scene);
        DoubleSummaryStatistics heights = DoubleStream.of(0, 1).summaryStatistics();
        List<List<Layer>> layers = new ArrayList<>();
        for (View.Panel panel : view.panels()) {
            double[] settings = allowed(panel);
            double[] positions = window.positions(settings);
            List<Layer> own = new ArrayList<>();
            for (int k : scene.sensitive()) {
                double[] curve = along(scene.sensitivity(k), panel, settings, heights);
                own.add(Layer.line(positions, curve)
                        .colour(Marks.lineColour(scene, k))
                        .dash(k));
                if (!Arrays.equals(settings, values)) {
                    own.add(Layer.points(positions, curve)
                            .colour(Marks.lineColour(scene, k))
                            .size(2.6)
                            .named("allowed setting"));
                }
            }
            layers.add(own);
        }
        return figure("sensitivity", words.caption(heights.getMax()), (panel, index) -> {
            Chart chart = new Chart(window.axis(), sensitivityAxis(heights)).add(words.level());
            layers.get(index).forEach(chart::add);
            scene.sensitive().forEach(k -> Marks.addRuns(chart, scene, k, on(scene.sensitivity(k), panel)));
            return chart;
        });
    }

    static Axis sensitivityAxis(DoubleSummaryStatistics heights) {
        if (heights.getMax() <= TALL) {
            return span("sensitivity", heights);
        }
        double[] ticks = Levels.decades(FLOOR, heights.getMax());
        return Axis.of("sensitivity, log scale")
                .between(FLOOR, heights.getMax())
                .logarithmic()
                .ticks(
                        ticks,
                        Arrays.stream(ticks)
                                .mapToObj(tick -> Numbers.significant(tick, 3))
                                .toList());
    }

    private Figure figure(String name, String caption, BiFunction<View.Panel, Integer, Chart> draw) {
        List<View.Panel> panels = view.panels();
        return Figure.panels(
                name,
                caption + view.panelNote() + view.caveat() + (window == view.window(factor) ? "" : window.caveat()),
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
    private Layer band(MeanResponse prediction, View.Panel panel, DoubleSummaryStatistics heights) {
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
        return Layer.band(window.positions(values), lower, upper)
                .named(scene.results().isEmpty() ? "90% of the prior" : "90% of the posterior");
    }

    /** A worst case gives no weight to the middle of the parameters' ranges, so their extremes are drawn in place of a band. */
    private Layer extremes(MeanResponse prediction, View.Panel panel, DoubleSummaryStatistics heights) {
        List<double[]> extremes = ParameterRanges.of(prediction.prior()).extremes();
        return Layer.lines((extremes.size() > MOST_EXTREMES ? Stream.<double[]>empty() : extremes.stream())
                        .map(parameters -> new Trace(
                                        window.positions(values),
                                        along(prediction.field(parameters), panel, values, heights))
                                .thinned())
                        .toList())
                .colour(Palette.GREY)
                .size(0.4)
                .named(
                        prediction.prior().points().isPresent()
                                ? "each set of parameters"
                                : "extremes of the parameters");
    }

    static Axis span(String title, DoubleSummaryStatistics heights) {
        return heights.getCount() == 0 ? Axis.of(title) : Axis.of(title).between(heights.getMin(), heights.getMax());
    }
}
