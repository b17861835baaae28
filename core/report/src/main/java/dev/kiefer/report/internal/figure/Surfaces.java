package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Levels;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.text.Prose;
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
    static final double BOUND = 1.002;

    /** A contour just below the bound shows the peaks of an optimal design. */
    private static final double NEAR_BOUND = 0.97;

    private Surfaces() {}

    /** The designs over contours of each predicted mean. */
    static Figure response(Scene scene, View view, List<MeanResponse> predictions) {
        List<Plane> planes =
                view.panels().stream().map(panel -> Plane.of(view, panel)).toList();
        List<MeanResponse> drawn = predictions.subList(0, Math.min(predictions.size(), MOST_PANELS / planes.size()));
        List<Surface> surfaces = drawn.stream()
                .flatMap(prediction -> planes.stream().map(plane -> new Surface(plane, view, prediction.field())))
                .toList();
        DoubleSummaryStatistics range = range(surfaces);
        double[] levels = drawn.stream()
                        .allMatch(prediction -> prediction.model().outcomes().size() > 1)
                ? new double[] {0.1, 0.3, 0.5, 0.7, 0.9}
                : Levels.contours(range.getMin(), range.getMax());
        String quantity = MeanResponse.quantity(predictions);
        List<Chart> charts = new ArrayList<>();
        for (Surface surface : surfaces) {
            MeanResponse prediction = drawn.get(charts.size() / planes.size());
            int panel = charts.size() % planes.size();
            if (prediction.isBinary()) {
                surface.shadeBelow(0.15, Palette.shade(0.22), "probability ≤ 0.15")
                        .shadeAbove(0.85, Palette.shade(0.72), "probability ≥ 0.85")
                        .lines(0.5, 0.15, 0.85, 0.3, 0.7);
            } else {
                surface.bands(quantity, levels, Surface.shades(levels.length));
            }
            charts.add(Marks.addAll(surface.finish(scene.runs()), scene, planes.get(panel)::place)
                    .titled(title(prediction.label(), view.panels().get(panel))));
        }
        return Figure.squares(
                "response",
                "The runs over contours of the " + quantity + MeanResponse.basis(scene.study()) + "."
                        + (predictions.get(0).isBinary()
                                ? " In the shaded areas the response is nearly certain, so a run there tells little."
                                : "")
                        + Marks.caption(scene) + view.panelNote() + view.caveat(),
                charts);
    }

    private static String title(String label, View.Panel panel) {
        return Stream.of(label, panel.title()).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    /** Each design over contours of its sensitivity, for as many as there is room for. */
    static Figure sensitivity(Scene scene, View view) {
        UnitShape shape = scene.study().unit();
        boolean paired = shape.size() == 2;
        List<Plane> planes = paired
                ? List.of(Plane.ofPairs(view))
                : view.panels().stream().map(panel -> Plane.of(view, panel)).toList();
        List<Integer> drawn =
                scene.sensitive().stream().limit(MOST_PANELS / planes.size()).toList();
        List<Surface> surfaces = drawn.stream()
                .flatMap(index -> planes.stream().map(plane -> new Surface(plane, view, scene.sensitivity(index))))
                .toList();
        DoubleSummaryStatistics range = range(surfaces);
        double[] below = levelsBelowBound(range);
        double[] above = levelsFromBound(range.getMax());
        double[] levels =
                DoubleStream.concat(Arrays.stream(below), Arrays.stream(above)).toArray();
        List<String> colours = new ArrayList<>(Surface.shades(below.length));
        IntStream.range(0, above.length)
                .forEach(k -> colours.add(Palette.warmShade(k / Math.max(2.0, above.length - 1))));
        boolean isMirrored = paired && !shape.ordered();
        List<Chart> charts = new ArrayList<>();
        for (Surface surface : surfaces) {
            int index = drawn.get(charts.size() / planes.size());
            int panel = charts.size() % planes.size();
            Scene.Shown shown = scene.shown().get(index);
            Design design = isMirrored ? withMirrorImages(shown.design()) : shown.design();
            Chart chart = surface.bands("sensitivity", levels, colours).finish(design.units());
            charts.add(Marks.add(chart, scene, index, design, planes.get(panel)::place)
                    .titled(title(
                            scene.hasRivals() ? shown.label() : "",
                            view.panels().get(panel))));
        }
        boolean discrete = view.region().candidates().isPresent()
                || view.varied().stream().anyMatch(j -> !view.window(j).factor().isContinuous());
        return Figure.squares(
                "sensitivity",
                new SensitivityWords(scene).caption(range.getMax())
                        + (drawn.size() < scene.sensitive().size()
                                ? " There is room for only " + Prose.count(drawn.size(), "design") + "."
                                : "")
                        + (isMirrored
                                ? " Each " + shape.name() + " is shown in both orders"
                                        + (scene.design().design().isExact() ? "." : ", with half its share in each.")
                                : "")
                        + (discrete && range.getMax() > BOUND
                                ? " Only the allowed settings count, not those between them."
                                : "")
                        + view.panelNote()
                        + view.caveat(),
                charts);
    }

    private static double[] levelsBelowBound(DoubleSummaryStatistics range) {
        boolean isWithin = range.getMax() <= BOUND;
        return DoubleStream.concat(
                        Arrays.stream(Levels.even(range.getMin(), 1, isWithin ? 6 : 3)),
                        isWithin && range.getMin() < 0.7 ? DoubleStream.of(NEAR_BOUND) : DoubleStream.empty())
                .sorted()
                .filter(level -> level > range.getMin() && level < 2 - BOUND)
                .toArray();
    }

    /** The bound and a few levels above it, if the peak passes it. */
    private static double[] levelsFromBound(double peak) {
        if (!(peak > BOUND)) {
            return new double[0];
        }
        double[] round = peak > Curves.TALL ? Levels.decades(1, peak) : Levels.even(1, peak, 3);
        return DoubleStream.concat(
                        DoubleStream.of(BOUND), Arrays.stream(round).filter(level -> level > 1.01 && level < peak))
                .toArray();
    }

    static DoubleSummaryStatistics range(List<Surface> surfaces) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        surfaces.forEach(surface -> range.combine(surface.range()));
        return range;
    }

    /** A count is shown at both images, unless they coincide; a weight is halved between them. */
    private static Design withMirrorImages(Design pairs) {
        List<double[]> swapped = pairs.units().stream()
                .map(unit -> IntStream.range(0, unit.length)
                        .mapToDouble(j -> unit[(j + unit.length / 2) % unit.length])
                        .toArray())
                .toList();
        Design both = pairs.mixedWith(Design.of(swapped, pairs.weights()), 0.5);
        if (!pairs.isExact()) {
            return both;
        }
        IntStream images = IntStream.range(0, pairs.size())
                .map(i -> Arrays.equals(pairs.unit(i), swapped.get(i)) ? 0 : pairs.count(i));
        return Design.exact(
                both.units(),
                IntStream.concat(Arrays.stream(pairs.counts()), images).toArray());
    }
}
