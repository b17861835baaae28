package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Design;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import dev.kiefer.report.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The symbols of designs. Points that fall on the same spot share one symbol, whose size goes by their count or their share of
 * the runs alone, and so means the same in every chart.
 */
final class Marks {
    // Diameters in pixels: of one run, of two (which has room for its digit), and the most that the margin of a chart
    // holds.
    private static final double SINGLE = 8;
    private static final double DOUBLE = 12.5;
    private static final double WIDEST = 23;

    /** Up to this count each further run adds {@link #STEP} pixels; after it, each doubling does. */
    private static final int FEW = 6;

    private static final double STEP = 1.8;

    /** An open symbol is this much wider than a dot of the same weight, so that it shows around one. */
    private static final double RIM = 3;

    /** The shares of the runs that the key gives a symbol for. */
    private static final List<Double> KEYED_SHARES = List.of(0.05, 0.2, 0.5);

    /** Where a run lies on a chart, as {x, y}, if it belongs there. */
    interface Placement extends Function<double[], Optional<double[]>> {}

    private Marks() {}

    /** What a caption says of the symbols of these designs. */
    static String caption(List<Design> designs) {
        return designs.get(0).isExact()
                ? " A number in a dot counts the runs there"
                        + (designs.size() > 1 ? ", and larger symbols stand for more." : "; a small dot is one run.")
                : " Larger symbols stand for larger shares of the runs.";
    }

    static String caption(Scene scene) {
        return caption(scene.shown().stream().map(Scene.Shown::design).toList());
    }

    /** Adds the runs already made and all the designs, the first on top. */
    static Chart addAll(Chart chart, Scene scene, Placement placement) {
        return addDesigns(addMade(chart, scene, scene.study().existing(), placement), scene, placement);
    }

    static Chart addDesigns(Chart chart, Scene scene, Placement placement) {
        return addRuns(addRivals(chart, scene, placement), scene, 0, placement);
    }

    static Chart addRivals(Chart chart, Scene scene, Placement placement) {
        IntStream.range(1, scene.shown().size()).forEach(k -> addRuns(chart, scene, k, placement));
        return chart;
    }

    /** Adds some of the units already made. */
    static Chart addMade(Chart chart, Scene scene, List<double[]> made, Placement placement) {
        if (made.isEmpty()) {
            return chart;
        }
        Trace spots = Trace.through(
                List.copyOf(spots(scene.runsOf(Design.tally(made)), placement).keySet()));
        return chart.add(Layer.points(spots.x(), spots.y())
                .marker(Marker.CROSS)
                .size(6)
                .colour(scene.hasRivals() ? Palette.GREY : Palette.GREEN)
                .named("already made"));
    }

    /** Adds the runs of one of the scene's designs. */
    static Chart addRuns(Chart chart, Scene scene, int index, Placement placement) {
        return add(chart, scene, index, scene.runsOf(scene.shown().get(index).design()), placement);
    }

    /** Adds some units in the style of one of the scene's designs. */
    static Chart add(Chart chart, Scene scene, int index, Design units, Placement placement) {
        String label = scene.shown().get(index).label();
        return index == 0
                ? addDots(chart, units, placement, Palette.INK, label)
                : chart.add(styled(symbols(units, placement, RIM), index).named(label));
    }

    /** Points in the colour and symbol of one of a scene's designs. */
    static Layer styled(Layer points, int index) {
        return points.marker(Marker.series(index)).colour(index == 0 ? Palette.INK : Palette.series(index));
    }

    /** The colour of a design's lines, which is that of its symbols if there are several to tell apart. */
    static String lineColour(Scene scene, int index) {
        return index == 0 && scene.sensitive().size() > 1 ? Palette.INK : Palette.series(index);
    }

    /** Adds a design as dots, with their counts written in them or else a key to their sizes. */
    static Chart addDots(Chart chart, Design design, Placement placement, String colour, String label) {
        chart.add(symbols(design, placement, 0).colour(colour).named(label));
        if (!design.isExact()) {
            KEYED_SHARES.forEach(share -> chart.keyed(Layer.points(new double[0], new double[0])
                    .size(diameterOfShare(share) / Layer.PIXELS)
                    .keyedBySize()
                    .colour(Palette.GREY)
                    .named(Math.round(100 * share) + "%")));
            return chart;
        }
        Map<double[], Double> repeated = spots(design, placement);
        repeated.values().removeIf(count -> count < 2);
        return chart.add(Layer.texts(
                        Trace.through(List.copyOf(repeated.keySet())),
                        repeated.values().stream()
                                .map(count -> Numbers.fixed(count, 0))
                                .toList())
                .colour(Palette.WHITE)
                .size(5));
    }

    private static Layer symbols(Design design, Placement placement, double rim) {
        Map<double[], Double> spots = spots(design, placement);
        Trace trace = Trace.through(List.copyOf(spots.keySet()));
        return Layer.points(trace.x(), trace.y())
                .sizes(spots.values().stream()
                        .mapToDouble(
                                amount -> (rim + (design.isExact() ? diameterOfCount(amount) : diameterOfShare(amount)))
                                        / Layer.PIXELS)
                        .toArray());
    }

    /** The count at each spot, or the weight. */
    private static Map<double[], Double> spots(Design design, Placement placement) {
        Map<double[], Double> spots = new TreeMap<>(Arrays::compare);
        for (int i = 0; i < design.size(); i++) {
            double amount = design.isExact() ? design.count(i) : design.weight(i);
            placement
                    .apply(design.unit(i))
                    .filter(spot -> amount > 0)
                    .ifPresent(spot -> spots.merge(new double[] {spot[0] + 0.0, spot[1] + 0.0}, amount, Double::sum));
        }
        return spots;
    }

    static double diameterOfCount(double count) {
        double doublings = Math.log(Math.max(1, count / FEW)) / Math.log(2);
        return count < 2 ? SINGLE : Math.min(WIDEST, DOUBLE + STEP * (Math.min(count, FEW) - 2 + doublings));
    }

    /** But for a core that keeps the lightest point in sight, the area is in proportion to the share. */
    private static double diameterOfShare(double share) {
        return 4 + (WIDEST - 5) * Math.sqrt(share);
    }
}
