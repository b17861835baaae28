package dev.kiefer.report.internal.figure;

import dev.kiefer.engine.Assessment;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Chart;
import dev.kiefer.report.internal.plot.Figure;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Levels;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import dev.kiefer.report.internal.text.Numbers;
import dev.kiefer.report.internal.text.Prose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cumulative distribution of an efficiency over draws from a prior. */
public final class EfficiencyFigure {
    private static final int MOST_STEPS = 300;

    private EfficiencyFigure() {}

    /** {@code against} continues "efficiency against". */
    public static Figure of(Assessment.Distribution distribution, String against) {
        double[] sorted = distribution.efficiencies();
        double[] shown = Arrays.stream(sorted).filter(Double::isFinite).toArray();
        int steps = Math.min(MOST_STEPS, shown.length);
        int hidden = shown.length / 500;
        double least = steps == 0 ? 0 : shown[hidden];
        double most = steps == 0 ? 1 : shown[shown.length - 1 - hidden];
        boolean wide = least > 0 && most > 10;
        List<double[]> corners = new ArrayList<>();
        for (int step = 1; step <= steps; step++) {
            int below = (int) ((long) step * shown.length / steps);
            double share = (double) below / sorted.length;
            if (steps == shown.length || step == 1) {
                corners.add(new double[] {shown[step - 1], (step - 1.0) / sorted.length});
            }
            corners.add(new double[] {shown[below - 1], share});
        }
        Axis axis = Axis.of("efficiency").between(Math.min(1, least), Math.max(1, most));
        if (wide) {
            double[] ticks = Levels.decades(Math.min(1, least), Math.max(1, most));
            axis = axis.logarithmic()
                    .ticks(
                            ticks,
                            Arrays.stream(ticks)
                                    .mapToObj(tick -> Numbers.significant(tick, 3))
                                    .toList());
        }
        double median = distribution.median();
        Chart chart = new Chart(
                        axis, Axis.of("share of draws at or below").percent().between(0, 1))
                .add(Layer.vertical(1).named("equally good"))
                .add(Layer.lines(List.of(Trace.through(corners))))
                .add(Layer.points(new double[] {median}, new double[] {0.5})
                        .colour(Palette.INK)
                        .named("median " + Numbers.significant(median, 3)));
        return Figure.of(
                "efficiency",
                "The distribution of the design's efficiency against " + against + ", over "
                        + Prose.count(sorted.length, "draw")
                        + " from the prior. The further right the curve lies, the better the design.",
                chart);
    }
}
