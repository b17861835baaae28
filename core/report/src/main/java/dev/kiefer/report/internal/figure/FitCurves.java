package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Study;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.text.Prose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The data and the fitted means along the factor that was varied most, with a series for each setting of the others. */
final class FitCurves {
    private static final int MOST_SERIES = 6;

    /** More bands than this would hide each other, so each series then gets a panel. */
    private static final int MOST_OVERLAID = 3;

    /** With more results than this at an average setting, their means are drawn over them. */
    private static final int CROWD = 8;

    /** How far the results in a category stand to the left of its fitted mean, in categories. */
    private static final double BESIDE = 0.09;

    /** More results than this would hide the curves, so they go beneath them. */
    private static final int CLOUD = 300;

    private static final int POINTS = 100;

    private final FitResult fit;
    private final List<FitResult.Run> runs;
    private final List<Factor> factors;
    private final List<String> outcomes;
    private final int axis;
    private final Window window;
    private final TargetMarks targets;
    private final double[] settings;
    private final Map<double[], List<FitResult.Run>> groups = new TreeMap<>(Arrays::compare);
    private final List<FittedLine> lines = new ArrayList<>();

    FitCurves(FitResult fit, List<FitResult.Run> runs) {
        this.fit = fit;
        this.runs = runs;
        Study study = fit.study();
        factors = study.region().factors();
        outcomes = fit.model().predictive().outcomes();
        axis = IntStream.range(0, factors.size())
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                j -> !factors.get(j).isCategorical() && values(runs, j).length > 1)
                        .thenComparingInt(j -> values(runs, j).length))
                .orElseThrow();
        double[] used = values(runs, axis);
        targets = new TargetMarks(fit, axis, used);
        Factor factor = factors.get(axis);
        double[] spanned =
                DoubleStream.concat(Arrays.stream(used), targets.estimates()).toArray();
        Window scaled = View.scaled(study, Window.spanning(factor, study.label(factor), spanned), used);
        // Among many even settings one is bound to lie near zero, so most of them must be low to count as crowding
        // there.
        window = used[(used.length - 1) / 2] < scaled.upper() / 4 ? scaled.spreadFor(used) : scaled;
        settings = factor.isCategorical() ? used : window.samples(POINTS, new double[0]);
        runs.forEach(run -> groups.computeIfAbsent(moved(run.point(), 0), others -> new ArrayList<>())
                .add(run));
    }

    /** The different settings of a factor, in order. */
    static double[] values(List<FitResult.Run> runs, int factor) {
        return runs.stream()
                .mapToDouble(run -> run.point()[factor])
                .sorted()
                .distinct()
                .toArray();
    }

    private double[] moved(double[] point, double value) {
        double[] moved = point.clone();
        moved[axis] = value;
        return moved;
    }

    /** Whether the other factors have few enough settings, at most of which this one was varied; in a mixture it never is. */
    boolean suits() {
        long varied = groups.values().stream()
                .filter(group -> values(group, axis).length > 1)
                .count();
        return groups.size() == 1 || (groups.size() <= MOST_SERIES && 2 * varied >= groups.size());
    }

    /** The fits that get a curve beside the first model's. Several outcomes leave no room for them. */
    private List<FitResult> others() {
        return fit.models().stream()
                .filter(other -> outcomes.size() == 1
                        && other.model().predictive().outcomes().size() == 1)
                .filter(other ->
                        !other.study().first().name().equals(fit.study().first().name()))
                .toList();
    }

    Figure figure(String quantity) {
        boolean isPanelled = outcomes.size() > 1 || groups.size() > MOST_OVERLAID || !others().isEmpty();
        List<List<Layer>> layers = new ArrayList<>();
        for (double[] setting : groups.keySet()) {
            layers.add(layers(setting, isPanelled ? 0 : layers.size(), isPanelled));
        }
        DoubleSummaryStatistics heights =
                FittedLine.heights(lines, runs.stream().flatMapToDouble(run -> Arrays.stream(run.observed())));
        List<double[]> keys = List.copyOf(groups.keySet());
        List<Chart> charts = new ArrayList<>();
        for (int k = 0; k < keys.size(); k++) {
            if (isPanelled || k == 0) {
                charts.add(new Chart(window.axis(), Curves.span(quantity, heights))
                        .titled(isPanelled ? label(keys.get(k)) : ""));
            }
            layers.get(k).forEach(charts.get(charts.size() - 1)::add);
        }

        for (int k = 0; k < keys.size(); k++) {
            targets.add(charts.get(isPanelled ? k : 0), window, keys.get(k), heights);
        }
        return Figure.panels("fit", caption(), charts);
    }

    private String caption() {
        boolean isCategorical = window.factor().isCategorical();
        String limits = FittedLine.confidence(fit)
                + (isCategorical ? " intervals" : groups.size() * outcomes.size() > 1 ? " bands" : " band");
        return "The results and the fitted "
                + (isCategorical ? "means (the rings)" : lines.size() > 1 ? "curves" : "curve")
                + (fit.models().isEmpty()
                        ? ", with " + (limits.endsWith("s") ? "" : "its ") + limits
                        : ", with the " + limits + " of " + fit.study().first().name())
                + "." + targets.caption() + FitFigures.typical(fit) + window.caveat();
    }

    /** The limits, means and results at one setting of the other factors. */
    private List<Layer> layers(double[] setting, int firstSeries, boolean isPanelled) {
        List<Layer> limits = new ArrayList<>();
        List<Layer> curves = new ArrayList<>();
        List<Layer> results = new ArrayList<>();
        List<FitResult> others = others();
        int count = !isPanelled ? groups.size() : outcomes.size() + others.size();
        for (int outcome = 0; outcome < outcomes.size(); outcome++) {
            int series = firstSeries + outcome;
            String colour = Palette.series(series);
            FittedLine line = line(fit, setting, outcome);
            limits.add(line.limits(colour, nudge(series, count)));
            curves.add(line.means(nudge(series, count))
                    .colour(colour)
                    .dash(series)
                    .named(others.isEmpty() ? "" : fit.study().first().name()));
            String name = outcomes.size() > 1 ? outcomes.get(outcome) : isPanelled ? "" : label(setting);
            results.addAll(results(
                    Objects.requireNonNull(groups.get(setting)),
                    outcome,
                    nudge(series, count),
                    others.isEmpty() ? colour : Palette.INK,
                    Marker.series(series),
                    name));
        }
        for (int k = 1; k <= others.size(); k++) {
            FitResult other = others.get(k - 1);
            curves.add(line(other, setting, 0)
                    .means(nudge(k, count))
                    .colour(Palette.series(k))
                    .dash(k)
                    .named(other.study().first().name()));
        }
        return (runs.size() > CLOUD ? Stream.of(results, limits, curves) : Stream.of(limits, curves, results))
                .flatMap(List::stream)
                .toList();
    }

    private double nudge(int series, int count) {
        return window.factor().isCategorical() ? FittedLine.nudge(series, count) : 0;
    }

    private FittedLine line(FitResult own, double[] setting, int outcome) {
        FittedLine line = new FittedLine(own, window, settings, value -> moved(setting, value), outcome);
        lines.add(line);
        return line;
    }

    private List<Layer> results(
            List<FitResult.Run> own, int outcome, double nudge, String colour, Marker marker, String name) {
        boolean isCategorical = window.factor().isCategorical();
        Function<List<FitResult.Run>, Layer> points = some -> Layer.points(
                        some.stream()
                                .mapToDouble(run ->
                                        window.position(run.point()[axis]) + nudge - (isCategorical ? BESIDE : 0))
                                .toArray(),
                        some.stream()
                                .mapToDouble(run -> run.observed()[outcome])
                                .toArray())
                .marker(marker);
        List<FitResult.Run> means = Pooling.bySetting(own);
        if (runs.size() > CLOUD && !isCategorical && own.size() <= CROWD * means.size()) {
            return List.of(
                    points.apply(own).colour(Palette.pale(colour)).size(2.2).named(name));
        }
        return isCategorical || own.size() <= CROWD * means.size()
                ? List.of(points.apply(own)
                        .colour(colour)
                        .size(isCategorical ? 3.2 : 4.5)
                        .named(name))
                : List.of(
                        points.apply(own).colour(Palette.pale(colour)).size(2.6),
                        points.apply(means)
                                .colour(colour)
                                .size(5)
                                .named(name.isEmpty() ? "mean of the results" : name + ", mean"));
    }

    private String label(double[] others) {
        return IntStream.range(0, factors.size())
                .filter(j -> j != axis && groups.keySet().stream().anyMatch(key -> key[j] != others[j]))
                .mapToObj(j -> Prose.setting(fit.study(), factors.get(j), others[j]))
                .collect(Collectors.joining(", "));
    }
}
