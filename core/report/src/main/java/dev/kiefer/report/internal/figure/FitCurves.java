package dev.kiefer.report.internal.figure;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.FitResult;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.text.Prose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The data and the fitted means along the factor that was varied most, with a series for each setting of the others. */
final class FitCurves {
    private static final int MOST_SERIES = 6;

    private final FitResult fit;
    private final Model model;
    private final List<Factor> factors;
    private final int axis;
    private final Window window;
    private final double[] used;
    private final Map<double[], List<FitResult.Run>> groups = new TreeMap<>(Arrays::compare);

    FitCurves(FitResult fit, List<FitResult.Run> runs) {
        this.fit = fit;
        model = fit.study().first().model().predictive();
        factors = fit.study().region().factors();
        axis = IntStream.range(0, factors.size())
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                j -> !factors.get(j).isCategorical() && values(runs, j).length > 1)
                        .thenComparingInt(j -> values(runs, j).length))
                .orElseThrow();
        used = values(runs, axis);
        window = Window.around(factors.get(axis), fit.study().label(factors.get(axis)), used, Arrays.stream(used).summaryStatistics())
                .spreadFor(used);
        for (FitResult.Run run : runs) {
            groups.computeIfAbsent(moved(run.point(), 0), others -> new ArrayList<>())
                    .add(run);
        }
    }

    private static double[] values(List<FitResult.Run> runs, int factor) {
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

    /** Whether each run has a mean of its own, and the other factors have few enough settings. */
    boolean suits() {
        return model.unit().size() == 1 && groups.size() <= MOST_SERIES;
    }

    Figure figure(String quantity) {
        List<String> outcomes = model.outcomes();
        List<Chart> charts = new ArrayList<>();
        int series = 0;
        for (Map.Entry<double[], List<FitResult.Run>> group : groups.entrySet()) {
            String label = label(group.getKey());
            if (charts.isEmpty() || outcomes.size() > 1) {
                charts.add(new Chart(window.axis(), Axis.of(quantity)).titled(outcomes.size() > 1 ? label : ""));
                series = 0;
            }
            for (int outcome = 0; outcome < outcomes.size(); outcome++) {
                draw(
                        charts.get(charts.size() - 1),
                        group,
                        outcome,
                        series++,
                        outcomes.size() > 1 ? outcomes.get(outcome) : label.isEmpty() ? "data" : label);
            }
        }
        return Figure.panels(
                "fit",
                "The data and the fitted "
                        + (factors.get(axis).isCategorical() ? "means, which are the rings." : "curve.")
                        + (fit.study().unit().size() > 1
                                ? " The fit is that of a typical "
                                        + fit.study().unit().name() + "."
                                : ""),
                charts);
    }

    private void draw(
            Chart chart, Map.Entry<double[], List<FitResult.Run>> group, int outcome, int series, String name) {
        boolean isCategorical = factors.get(axis).isCategorical();
        double[] settings = isCategorical ? used : window.samples(160, new double[0]);
        double[] estimates = fit.estimates();
        double[] means = Arrays.stream(settings)
                .map(value -> {
                    double[] point = moved(group.getKey(), value);
                    boolean isDrawn = value >= used[0]
                            && value <= used[used.length - 1]
                            && model.objection(point, estimates).isEmpty();
                    return isDrawn ? model.predict(point, estimates, Model.Response.MEAN)[outcome] : Double.NaN;
                })
                .toArray();
        double[] positions = window.positions(settings);
        chart.add((isCategorical
                        ? Layer.points(positions, means).marker(Marker.RING).size(8)
                        : Layer.line(positions, means).dash(series))
                .colour(Palette.series(series)));
        List<FitResult.Run> runs = group.getValue();
        chart.add(Layer.points(
                        runs.stream()
                                .mapToDouble(run -> window.position(run.point()[axis]))
                                .toArray(),
                        runs.stream()
                                .mapToDouble(run -> run.observed()[outcome])
                                .toArray())
                .colour(Palette.series(series))
                .marker(Marker.series(series))
                .named(name));
    }

    private String label(double[] others) {
        return IntStream.range(0, factors.size())
                .filter(j -> j != axis && groups.keySet().stream().anyMatch(key -> key[j] != others[j]))
                .mapToObj(j -> Prose.setting(fit.study(), factors.get(j), others[j]))
                .collect(Collectors.joining(", "));
    }
}
