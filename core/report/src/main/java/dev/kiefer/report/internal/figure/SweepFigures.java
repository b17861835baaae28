package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Sweep;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import dev.kiefer.report.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The figures of a sweep: how the support points, their weights and the response move with the constant. */
public final class SweepFigures {
    private static final int MOST_FACTORS = 6;
    private static final int MOST_CURVES = 6;

    private final String constant;
    private final List<Sweep.Step> steps;
    private final View view;
    private final List<List<Paths.Stop>> paths;

    private SweepFigures(String constant, List<Sweep.Step> steps) {
        this.constant = constant;
        this.steps = steps;
        view = new View(
                steps.get(0).result().study(),
                steps.stream().flatMap(step -> runs(step).units().stream()).toList());
        paths = Paths.of(steps, view);
    }

    public static List<Figure> of(Sweep sweep) {
        UnitShape shape = sweep.steps().get(0).result().study().unit();
        List<Sweep.Step> steps = sweep.steps().stream()
                .filter(step -> step.result().study().unit().equals(shape))
                .sorted(Comparator.comparingDouble(Sweep.Step::at))
                .toList();
        SweepFigures drawer = new SweepFigures(sweep.constant(), steps);
        List<Figure> figures = new ArrayList<>();
        int axes = DesignFigures.drawableAxes(drawer.view);
        if (axes == 1
                && drawer.view.panels().size() == 1
                && MeanResponse.of(steps.get(0).result().study()).size() == 1) {
            figures.add(drawer.responses());
        } else if (axes == 2 && shape.size() == 1) {
            figures.add(drawer.plane());
        }
        figures.addAll(List.of(drawer.settings(), drawer.weights()));
        return figures;
    }

    private static Design runs(Sweep.Step step) {
        return Scene.runsOf(step.result().design(), step.result().study().unit());
    }

    /** The response curve at a few of the steps, each with its design. */
    private Figure responses() {
        int factor = view.varied().get(0);
        Window window = view.window(factor).spreadFor(view.used(factor));
        double[] values = window.samples(160, view.used(factor));
        List<double[]> line = Arrays.stream(values)
                .mapToObj(value -> view.run(view.panels().get(0), value))
                .toList();
        Chart chart = new Chart(
                window.axis(),
                Axis.of(MeanResponse.quantity(
                        MeanResponse.of(steps.get(0).result().study()))));
        int[] shown = labelled();
        for (int k = 0; k < shown.length; k++) {
            Sweep.Step step = steps.get(shown[k]);
            Field mean = MeanResponse.of(step.result().study()).get(0).field();
            View own = new View(step.result().study(), runs(step).units());
            chart.add(Layer.line(window.positions(values), own.evaluate(mean, line))
                    .colour(Palette.series(k))
                    .dash(k)
                    .named(label(step)));
            Marks.addDots(
                    chart,
                    runs(step),
                    run -> Optional.of(new double[] {window.position(run[factor]), mean.at(run)}),
                    Palette.series(k),
                    "");
        }
        return Figure.of(
                "responses",
                "The response at " + (shown.length < steps.size() ? "some of the" : "the") + " values of " + constant
                        + ", each with the runs of its optimal design." + Marks.caption(List.of(runs(steps.get(0))))
                        + view.caveat(),
                chart);
    }

    private Figure plane() {
        List<Chart> charts = new ArrayList<>();
        int[] shown = labelled();
        for (View.Panel panel : view.panels()) {
            Plane plane = Plane.of(view, panel);
            Chart chart = plane.finish(plane.chart()).titled(panel.title());
            chart.add(Layer.lines(paths.stream()
                            .map(path -> Trace.through(path.stream()
                                    .flatMap(stop -> plane.place(stop.unit()).stream())
                                    .toList()))
                            .toList())
                    .colour(Palette.GREY)
                    .size(0.4));
            int[] order = IntStream.concat(
                            IntStream.range(0, steps.size())
                                    .filter(i -> Arrays.binarySearch(shown, i) < 0 && i % (1 + steps.size() / 40) == 0),
                            Arrays.stream(shown))
                    .toArray();
            for (int i : order) {
                // Later steps are drawn smaller, so that a point that stays put shows as rings.
                double share = i / Math.max(1.0, steps.size() - 1);
                Trace spots = Trace.through(runs(steps.get(i)).units().stream()
                        .flatMap(run -> plane.place(run).stream())
                        .toList());
                boolean named = Arrays.binarySearch(shown, i) >= 0;
                chart.add(Layer.points(spots.x(), spots.y())
                        .size(named ? 8 - 5 * share : 2.2)
                        .keyedBySize()
                        .colour(Palette.progression(share))
                        .named(named ? label(steps.get(i)) : ""));
            }
            charts.add(chart);
        }
        return Figure.squares(
                "paths",
                "How the settings of the optimal design move as " + constant
                        + " changes. Colour and size both show the value of " + constant
                        + ", as in the key, so a setting that stays put shows as rings; size says nothing of the weights."
                        + (shown.length < steps.size() ? " Small dots are the steps between those in the key." : "")
                        + view.caveat(),
                charts);
    }

    private Figure settings() {
        int width = view.region().factors().size();
        int size = steps.get(0).result().study().unit().size();
        List<Chart> charts = new ArrayList<>();
        for (int factor = 0; factor < Math.min(width, MOST_FACTORS); factor++) {
            Chart chart = new Chart(Axis.of(constant), view.window(factor).axis());
            for (int run = 0; run < size; run++) {
                int coordinate = run * width + factor;
                Window window = view.window(factor);
                addPaths(chart, stop -> window.position(stop.unit()[coordinate]));
            }
            charts.add(chart);
        }
        return Figure.panels(
                "settings",
                "The settings of the optimal design against " + constant
                        + ". Each line follows one setting of the design."
                        + (width > MOST_FACTORS ? " Only the first " + MOST_FACTORS + " factors are shown." : "")
                        + view.caveat(),
                charts);
    }

    private Figure weights() {
        double heaviest = paths.stream()
                .flatMap(List::stream)
                .mapToDouble(Paths.Stop::weight)
                .max()
                .orElse(1);
        Chart chart = new Chart(
                Axis.of(constant), Axis.of("share of the runs").percent().between(0, heaviest));
        addPaths(chart, Paths.Stop::weight);
        return Figure.of(
                "weights",
                "The share of the runs at each setting against " + constant
                        + ", in the colour and pattern of the figure before."
                        + " A line ends where its setting leaves the design or jumps elsewhere.",
                chart);
    }

    private void addPaths(Chart chart, ToDoubleFunction<Paths.Stop> height) {
        for (int k = 0; k < paths.size(); k++) {
            double[] x = paths.get(k).stream().mapToDouble(Paths.Stop::at).toArray();
            double[] y = paths.get(k).stream().mapToDouble(height).toArray();
            if (Double.isNaN(y[0])) {
                // The unit of this path lacks that run.
                continue;
            }
            chart.add(Layer.lines(List.of(new Trace(x, y).thinned()))
                    .colour(Palette.series(k))
                    .dash(paths.size() <= 4 ? k : k / 7));
            if (steps.size() <= 12 || x.length == 1) {
                chart.add(Layer.points(x, y).colour(Palette.series(k)).size(2.6));
            }
        }
    }

    /** The steps that get an entry in a key: all if they are few, or else five that are evenly spread. */
    private int[] labelled() {
        int count = steps.size() <= MOST_CURVES ? steps.size() : 5;
        return IntStream.range(0, count)
                .map(k -> (int) Math.round(k * (steps.size() - 1) / Math.max(1.0, count - 1)))
                .toArray();
    }

    private String label(Sweep.Step step) {
        return constant + " = " + Numbers.significant(step.at(), 6);
    }
}
