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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The cumulative distributions of efficiencies over draws from a prior. */
public final class EfficiencyFigure {
    private static final int MOST_STEPS = 300;

    /** Efficiencies that reach this ratio get a logarithmic axis. */
    private static final double WIDE = 10;

    /** One curve under its name in the key, which is empty if there is no other. */
    public record Series(String label, Assessment.Distribution distribution) {}

    private EfficiencyFigure() {}

    /** {@code against} continues "efficiency against", and {@code draws} is such as "1000 draws from the prior". */
    public static Figure of(List<Chart> charts, String against, String draws) {
        return Figure.panels(
                "efficiency",
                "The distribution of the efficiency against " + against + ", over " + draws
                        + ". The further right a curve lies, the better the design. A dot marks the median.",
                charts);
    }

    /** The axis holds every draw: the worst is what a reader looks for. */
    public static Chart chart(List<Series> curves) {
        DoubleSummaryStatistics range = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.distribution().efficiencies()))
                .filter(Double::isFinite)
                .summaryStatistics();
        Chart chart = new Chart(
                        axis(range),
                        Axis.of("share of draws at or below").percent().between(0, 1))
                .add(Layer.vertical(1).named("equally good"));
        for (int k = 0; k < curves.size(); k++) {
            Assessment.Distribution distribution = curves.get(k).distribution();
            chart.add(Layer.lines(List.of(steps(distribution.efficiencies())))
                            .colour(Palette.series(k))
                            .dash(k)
                            .named(curves.get(k).label()))
                    .add(Layer.points(new double[] {distribution.median()}, new double[] {0.5})
                            .colour(Palette.series(k)));
        }
        return chart;
    }

    /** An axis for efficiencies in a range, which also shows the efficiency one. */
    static Axis axis(DoubleSummaryStatistics range) {
        double least = Math.min(1, range.getMin());
        double most = Math.max(1, range.getMax());
        Axis axis = Axis.of("efficiency").between(least, most);
        if (least > 0 && most > WIDE) {
            double[] ticks = Levels.decades(least, most);
            return axis.logarithmic()
                    .ticks(
                            ticks,
                            Arrays.stream(ticks)
                                    .mapToObj(tick -> Numbers.significant(tick, 3))
                                    .toList());
        }
        double[] ticks = Levels.even(least, most, 5);
        return most > 1.5 || ticks.length == 0
                ? axis
                : axis.ticks(
                        ticks,
                        Arrays.stream(ticks)
                                .mapToObj(tick -> Numbers.significant(100 * tick, 6) + "%")
                                .toList());
    }

    private static Trace steps(double[] sorted) {
        double[] shown = Arrays.stream(sorted).filter(Double::isFinite).toArray();
        int steps = Math.min(MOST_STEPS, shown.length);
        List<double[]> corners = new ArrayList<>();
        for (int step = 1; step <= steps; step++) {
            int below = (int) ((long) step * shown.length / steps);
            if (steps == shown.length || step == 1) {
                corners.add(new double[] {shown[step - 1], (step - 1.0) / sorted.length});
            }
            corners.add(new double[] {shown[below - 1], (double) below / sorted.length});
        }
        return Trace.through(corners);
    }
}
