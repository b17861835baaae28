package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The symbols of designs. Points that fall on the same spot share one symbol, which grows with their total weight. */
final class Marks {
    static final String AREA = " Larger symbols stand for more runs.";

    /** Where a run lies on a chart, as {x, y}, if it belongs there. */
    interface Placement extends Function<double[], Optional<double[]>> {}

    private Marks() {}

    /** Adds the runs already made, the rival and the design. */
    static Chart addAll(Chart chart, Scene scene, Placement placement) {
        addMade(chart, scene, placement);
        scene.rival().ifPresent(rival -> chart.add(rival(rival.label(), scene.runsOf(rival.design()), placement)));
        return chart.add(
                design(scene.design().label(), scene.runsOf(scene.design().design()), placement));
    }

    static Chart addMade(Chart chart, Scene scene, Placement placement) {
        if (scene.study().existing().isEmpty()) {
            return chart;
        }
        Design made = scene.runsOf(Design.tally(scene.study().existing()));
        return chart.add(of(made, placement, 6)
                .marker(Marker.CROSS)
                .colour(Palette.GREEN)
                .named("already made"));
    }

    static Layer design(String label, Design design, Placement placement) {
        return of(design, placement, 5).colour(Palette.INK).named(label);
    }

    static Layer rival(String label, Design design, Placement placement) {
        return of(design, placement, 6.4)
                .marker(Marker.DIAMOND)
                .colour(Palette.VERMILION)
                .named(label);
    }

    /** The symbols of a design, whose heaviest setting has the given size in every chart. */
    static Layer of(Design design, Placement placement, double size) {
        Map<double[], Double> spots = new TreeMap<>(Arrays::compare);
        Map<double[], Double> units = new TreeMap<>(Arrays::compare);
        for (int i = 0; i < design.size(); i++) {
            double weight = design.weight(i);
            units.merge(design.unit(i), weight, Double::sum);
            placement.apply(design.unit(i)).ifPresent(spot -> spots.merge(spot, weight, Double::sum));
        }
        double heaviest = Collections.max(units.values());
        Trace trace = Trace.through(List.copyOf(spots.keySet()));
        return Layer.points(trace.x(), trace.y())
                .sizes(spots.values().stream()
                        .mapToDouble(weight -> size * Math.max(0.4, Math.min(1.3, Math.sqrt(weight / heaviest))))
                        .toArray());
    }
}
