package dev.kiefer.report.internal.figure;

import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Space;
import dev.kiefer.report.internal.plot.Axis;
import dev.kiefer.report.internal.plot.Levels;
import dev.kiefer.report.internal.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The part of a factor's range that a plot shows, and where each value lies on its axis. */
final class Window {
    /** A range this many times wider than the design would squeeze everything of interest into a corner. */
    private static final double WIDEST = 12;

    private static final int MOST_LEVELS_TICKED = 7;

    private final Factor factor;
    private final String label;
    private final double lower;
    private final double upper;
    /** If present, the axis is log(value + shift). */
    private final OptionalDouble shift;

    private Window(Factor factor, String label, double lower, double upper, OptionalDouble shift) {
        this.factor = factor;
        this.label = label;
        this.lower = lower;
        this.upper = upper;
        this.shift = shift;
    }

    /**
     * The whole range, unless it is infinite or the design uses only a sliver of it.
     *
     * @param label the factor's name with its units
     * @param used the values of the factor in the designs to be shown
     * @param allowed the least and greatest value that the constraints seem to allow
     */
    static Window around(Factor factor, String label, double[] used, DoubleSummaryStatistics allowed) {
        DoubleSummaryStatistics near = Arrays.stream(used)
                .filter(value -> Math.abs(value) < Space.FAR / 1e3)
                .summaryStatistics();
        double least = near.getCount() == 0 ? Math.max(factor.lower(), Math.min(0, factor.upper())) : near.getMin();
        double most = Math.max(least, near.getMax());
        double spare = 0.15 * (allowed.getMax() - allowed.getMin());
        double lower = Math.max(factor.lower(), allowed.getMin() - spare);
        double upper = Math.min(factor.upper(), allowed.getMax() + spare);
        boolean isPoint = most - least <= 1e-6 * Math.abs(most);
        double span = isPoint ? Math.max(4, Math.abs(most)) : most - least;
        if (!factor.isCategorical() && (isPoint ? !factor.isBounded() : !(upper - lower <= WIDEST * span))) {
            lower = Math.max(lower, least - span);
            upper = Math.min(upper, most + span);
        }
        return new Window(factor, label, Math.min(lower, least), Math.max(upper, most), OptionalDouble.empty());
    }

    /** This window on a logarithmic axis, if a design crowds towards zero as doses and sampling times often do. */
    Window spreadFor(double[] used) {
        double first = Arrays.stream(used)
                .filter(value -> value > lower + 1e-9 * upper)
                .min()
                .orElse(upper);
        boolean crowded = Arrays.stream(used)
                        .filter(value -> value < upper / 10)
                        .distinct()
                        .count()
                > 1;
        return lower >= 0 && first < upper / (crowded ? 40 : 200)
                ? new Window(factor, label, lower, upper, OptionalDouble.of(lower > first / 100 ? 0 : first / 3))
                : this;
    }

    Factor factor() {
        return factor;
    }

    String label() {
        return label;
    }

    double lower() {
        return lower;
    }

    double upper() {
        return upper;
    }

    /** Whether the factor can take values that are not shown. */
    boolean isCut() {
        return lower > factor.lower() || upper < factor.upper();
    }

    /** The value that lies a share of the way along the axis. */
    double at(double share) {
        double position = position(lower) + share * (position(upper) - position(lower));
        double value = shift.isPresent() ? Math.exp(position) - shift.getAsDouble() : position;
        return share == 1 ? upper : Math.max(lower, Math.min(upper, value));
    }

    double position(double value) {
        return shift.isPresent() ? Math.log(value + shift.getAsDouble()) : value;
    }

    double[] positions(double[] values) {
        return Arrays.stream(values).map(this::position).toArray();
    }

    /** Values to draw a curve through: evenly spread, and as closely between each pair of the values used. */
    double[] samples(int count, double[] used) {
        double[] stops = DoubleStream.concat(Arrays.stream(used), DoubleStream.of(lower, upper))
                .filter(value -> value >= lower && value <= upper)
                .sorted()
                .distinct()
                .toArray();
        int between = Math.max(1, count / 2 / stops.length);
        DoubleStream close = IntStream.range(0, (stops.length - 1) * between)
                .mapToDouble(i ->
                        stops[i / between] + (stops[i / between + 1] - stops[i / between]) * (i % between) / between);
        return DoubleStream.concat(close, IntStream.rangeClosed(0, count).mapToDouble(i -> at((double) i / count)))
                .sorted()
                .distinct()
                .toArray();
    }

    Axis axis() {
        return axis(label);
    }

    Axis axis(String title) {
        if (factor.isCategorical()) {
            return Axis.ofNames(title, factor.categories());
        }
        Axis axis = Axis.of(shift.isPresent() ? title + ", log scale" : title)
                .between(position(lower), position(upper));
        double[] ticks = shift.isPresent()
                ? decades()
                : factor.isContinuous() || factor.levelCount() > MOST_LEVELS_TICKED
                        ? Levels.even(lower, upper, 4)
                        : IntStream.range(0, factor.levelCount())
                                .mapToDouble(factor::level)
                                .toArray();
        int digits = (int) Math.min(15, 4 + Math.log10(Math.max(1, Math.abs(upper) / (upper - lower))));
        return ticks.length < 2
                ? axis
                : axis.ticks(
                        positions(ticks),
                        Arrays.stream(ticks)
                                .mapToObj(tick -> Numbers.significant(tick, digits))
                                .toList());
    }

    private double[] decades() {
        double from = Math.max(lower, shift.orElse(0));
        return DoubleStream.concat(
                        lower == 0 ? DoubleStream.of(0) : DoubleStream.empty(),
                        Arrays.stream(Levels.decades(from, upper)))
                .toArray();
    }
}
