package dev.kiefer.report.internal.figure;

import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Prediction;
import dev.kiefer.report.internal.plot.Layer;
import dev.kiefer.report.internal.plot.Marker;
import dev.kiefer.report.internal.plot.Palette;
import dev.kiefer.report.internal.plot.Trace;
import dev.kiefer.report.internal.text.Summary;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One outcome of a fit along one factor: its means with their confidence limits, ready to draw. */
final class FittedLine {
    /** Half the gap between the bars of neighbouring series, in categories. */
    private static final double NUDGE = 0.12;

    private final boolean isCategorical;
    private final double[] positions;
    private final double[] means;
    private final double[] lower;
    private final double[] upper;

    /** {@code unitAt} gives the unit that has a setting of the window's factor. */
    FittedLine(FitResult fit, Window window, double[] settings, DoubleFunction<double[]> unitAt, int outcome) {
        isCategorical = window.factor().isCategorical();
        positions = window.positions(settings);
        List<double[]> predictions = Arrays.stream(settings)
                .mapToObj(unitAt)
                .map(unit -> predicted(fit, unit, outcome))
                .toList();
        means = View.column(predictions, 0);
        lower = View.column(predictions, 1);
        upper = View.column(predictions, 2);
    }

    /** The mean and its limits; NaN where the fitted model is undefined. */
    static double[] predicted(FitResult fit, double[] unit, int outcome) {
        if (fit.model().predictive().objection(unit, fit.estimates()).isPresent() && !fit.boundary()) {
            return new double[] {Double.NaN, Double.NaN, Double.NaN};
        }
        Prediction prediction = fit.predict(unit).get(outcome);
        return new double[] {prediction.mean(), prediction.lower(), prediction.upper()};
    }

    /** The name of the confidence limits. */
    static String confidence(FitResult fit) {
        return Summary.level(1 - fit.alpha()) + " confidence";
    }

    /** How far one of several series stands to the side of its category. */
    static double nudge(int series, int count) {
        return NUDGE * (2 * series - (count - 1));
    }

    /** The curve; or for categories, a ring at each, moved to the side. */
    Layer means(double nudge) {
        return isCategorical
                ? Layer.points(moved(nudge), means).marker(Marker.RING).size(6)
                : Layer.line(positions, means);
    }

    /** The band between the limits; or for categories, a bar at each. */
    Layer limits(String colour, double nudge) {
        if (!isCategorical) {
            return Layer.band(positions, lower, upper)
                    .colour(Palette.pale(colour))
                    .translucent();
        }
        double[] x = moved(nudge);
        return Layer.lines(IntStream.range(0, x.length)
                        .mapToObj(i -> new Trace(new double[] {x[i], x[i]}, new double[] {lower[i], upper[i]}))
                        .toList())
                .colour(colour);
    }

    private double[] moved(double nudge) {
        return Arrays.stream(positions).map(position -> position + nudge).toArray();
    }

    /**
     * The range of an axis for some lines and the results beside them. It holds the limits too, but not where they flare far
     * beyond the rest.
     */
    static DoubleSummaryStatistics heights(List<FittedLine> lines, DoubleStream observed) {
        DoubleSummaryStatistics heights = DoubleStream.concat(
                        observed, lines.stream().flatMapToDouble(line -> Arrays.stream(line.means)))
                .filter(Double::isFinite)
                .summaryStatistics();
        double[] limits = lines.stream()
                .flatMapToDouble(line -> DoubleStream.concat(Arrays.stream(line.lower), Arrays.stream(line.upper)))
                .filter(Double::isFinite)
                .toArray();
        double usualWidth = lines.stream()
                .mapToDouble(line -> line.upper[line.upper.length / 2] - line.lower[line.lower.length / 2])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double reach = Math.max(usualWidth, heights.getMax() - heights.getMin());
        double lowest = heights.getMin() - reach;
        double highest = heights.getMax() + reach;
        Arrays.stream(limits)
                .map(limit -> Math.max(lowest, Math.min(highest, limit)))
                .forEach(heights);
        return heights;
    }
}
