package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Levels;
import dev.kiefer.report.internal.plot.Palette;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a region with two axes, and of blocks of two runs on one. */
final class Surfaces {
    static final int MOST_PANELS = 9;

    /** A sensitivity is shown as too high only beyond the loosest tolerance of a certificate. */
    private static final double BOUND = 1.002;

    private Surfaces() {}

    /** The design over contours of each predicted mean. */
    static Figure response(Scene scene, View view, List<Prediction> predictions) {
        List<Chart> charts = new ArrayList<>();
        for (Prediction prediction : predictions.subList(
                0, Math.min(predictions.size(), MOST_PANELS / view.panels().size()))) {
            List<Plane> planes =
                    view.panels().stream().map(panel -> Plane.of(view, panel)).toList();
            List<Surface> surfaces = planes.stream()
                    .map(plane -> new Surface(plane, view, prediction.field()))
                    .toList();
            DoubleSummaryStatistics range = range(surfaces);
            double[] levels = prediction.model().outcomes().size() > 1
                    ? new double[] {0.1, 0.3, 0.5, 0.7, 0.9}
                    : Levels.contours(range.getMin(), range.getMax());
            for (int i = 0; i < planes.size(); i++) {
                Surface surface = surfaces.get(i);
                if (prediction.isBinary()) {
                    surface.shadeBelow(0.15, Palette.shade(0.22), "probability ≤ 0.15")
                            .shadeAbove(0.85, Palette.shade(0.72), "probability ≥ 0.85")
                            .lines(0.5, 0.15, 0.85, 0.3, 0.7);
                } else {
                    surface.bands(levels);
                }
                Chart chart = surface.finish(scene.designs().stream()
                        .flatMap(design -> scene.runsOf(design).units().stream())
                        .toList());
                String title = Stream.of(
                                prediction.label(), view.panels().get(i).title())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
                charts.add(Marks.addAll(chart, scene, planes.get(i)::place)
                        .titled(title.isEmpty() ? Prediction.quantity(predictions) : title));
            }
        }
        return Figure.squares(
                "response",
                "The runs over contours of the " + Prediction.quantity(predictions) + Prediction.basis(predictions)
                        + "."
                        + (predictions.get(0).isBinary()
                                ? " In the shaded areas the response is nearly certain, so a run there tells little."
                                : "")
                        + Marks.AREA + view.caveat(),
                charts);
    }

    /** The design over contours of the sensitivity. */
    static Figure sensitivity(Scene scene, View view, Field field) {
        boolean paired = scene.study().unit().size() == 2;
        List<Plane> planes = paired
                ? List.of(Plane.ofPairs(view))
                : view.panels().stream().map(panel -> Plane.of(view, panel)).toList();
        List<Surface> surfaces =
                planes.stream().map(plane -> new Surface(plane, view, field)).toList();
        DoubleSummaryStatistics range = range(surfaces);
        // A contour just below the bound shows the peaks of an optimal design.
        double[] levels = DoubleStream.concat(
                        Arrays.stream(Levels.even(range.getMin(), Math.max(1, range.getMax()), 6)),
                        range.getMax() < BOUND && range.getMin() < 0.7 ? DoubleStream.of(0.97) : DoubleStream.empty())
                .sorted()
                .filter(level -> level > range.getMin() && Math.abs(level - 1) > BOUND - 1)
                .toArray();
        Design design = paired && !scene.study().unit().ordered()
                ? withMirrorImages(scene.design().design())
                : scene.design().design();
        List<Chart> charts = new ArrayList<>();
        for (int i = 0; i < planes.size(); i++) {
            Chart chart = surfaces.get(i)
                    .bands(Arrays.stream(levels).filter(level -> level < 1).toArray())
                    .shadeAbove(BOUND, "#f6cdb0", "above the bound of 1")
                    .lines(Arrays.stream(levels).filter(level -> level > 1).toArray())
                    .finish(design.units());
            charts.add(chart.add(Marks.design(scene.design().label(), design, planes.get(i)::place))
                    .titled(
                            planes.size() == 1
                                    ? "sensitivity"
                                    : view.panels().get(i).title()));
        }
        boolean discrete = view.region().candidates().isPresent()
                || view.varied().stream().anyMatch(j -> !view.window(j).factor().isContinuous());
        return Figure.squares(
                "sensitivity",
                DesignFigures.sensitivityCaption(scene, "")
                        + (design.size() > scene.design().design().size()
                                ? " Each " + scene.study().unit().name() + " is shown in both orders."
                                : "")
                        + (discrete && range.getMax() > BOUND
                                ? " The bound applies only at the allowed settings, not between them."
                                : "")
                        + view.caveat(),
                charts);
    }

    private static DoubleSummaryStatistics range(List<Surface> surfaces) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        surfaces.forEach(surface -> range.combine(surface.range()));
        return range;
    }

    private static Design withMirrorImages(Design pairs) {
        List<double[]> swapped = pairs.units().stream()
                .map(unit -> IntStream.range(0, unit.length)
                        .mapToDouble(j -> unit[(j + unit.length / 2) % unit.length])
                        .toArray())
                .toList();
        return pairs.mixedWith(Design.of(swapped, pairs.weights()), 0.5);
    }
}
