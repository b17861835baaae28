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

    /** Doses in a geometric series get a logarithmic axis if there are so many, and the highest is so many times the lowest. */
    private static final int FEWEST_DOSES = 3;

    private static final double LEAST_RATIO = 8;

    /** On that axis, the widest gap between them must shrink to this share of what it would be otherwise. */
    private static final double EVENER = 0.7;

    private static final int MOST_DOSES_TICKED = 10;

    private final Factor factor;
    private final String label;
    private final double lower;
    private final double upper;
    /** If present, the axis is logarithmic above this value, and goes on straight below it, so that zero has a place. */
    private final OptionalDouble knee;

    /** The doses to tick, if they made the axis logarithmic. */
    private final double[] doses;

    private Window(Factor factor, String label, double lower, double upper, OptionalDouble knee, double... doses) {
        this.factor = factor;
        this.label = label;
        this.lower = lower;
        this.upper = upper;
        this.knee = knee;
        this.doses = doses;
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

    /** Just the range of some values; or all the categories. */
    static Window spanning(Factor factor, String label, double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(
                        factor.isCategorical() ? new double[] {factor.lower(), factor.upper()} : values)
                .summaryStatistics();
        return new Window(factor, label, range.getMin(), range.getMax(), OptionalDouble.empty());
    }

    /** This window on a logarithmic axis, if some settings rise by like ratios as doubling doses do. They may include zero. */
    Window forDoses(double[] settings) {
        double[] series = Arrays.stream(settings)
                .filter(value -> value > 0 && value >= lower && value <= upper)
                .sorted()
                .distinct()
                .toArray();
        if (factor.isCategorical()
                || lower < 0
                || series.length < FEWEST_DOSES
                || series[series.length - 1] < LEAST_RATIO * series[0]
                || widestGap(Arrays.stream(series).map(Math::log).toArray()) > EVENER * widestGap(series)) {
            return this;
        }
        return new Window(factor, label, lower, upper, OptionalDouble.of(lower > 0 ? lower : series[0]), series);
    }

    private static double widestGap(double[] sorted) {
        return IntStream.range(1, sorted.length)
                        .mapToDouble(i -> sorted[i] - sorted[i - 1])
                        .max()
                        .orElseThrow()
                / (sorted[sorted.length - 1] - sorted[0]);
    }

    /** This window on a logarithmic axis, if it is above zero and wide enough for that to matter. */
    Window logarithmic() {
        return knee.isEmpty() && lower > 0 && upper >= LEAST_RATIO * lower
                ? new Window(factor, label, lower, upper, OptionalDouble.of(lower))
                : this;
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
        return knee.isEmpty() && lower >= 0 && first < upper / (crowded ? 40 : 200)
                ? new Window(factor, label, lower, upper, OptionalDouble.of(lower > first / 100 ? lower : first / 3))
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
        double value =
                knee.isEmpty() ? position : knee.getAsDouble() * (position > 0 ? Math.exp(position) : 1 + position);
        return share == 1 ? upper : Math.max(lower, Math.min(upper, value));
    }

    double position(double value) {
        if (knee.isEmpty()) {
            return value;
        }
        double ratio = value / knee.getAsDouble();
        return ratio > 1 ? Math.log(ratio) : ratio - 1;
    }

    /** The length of the axis, in positions. */
    double length() {
        return position(upper) - position(lower);
    }

    /** What a caption must say of an axis that is logarithmic only in part. */
    String caveat() {
        return knee.isPresent() && knee.getAsDouble() > lower
                ? " So that " + Numbers.significant(lower, 2) + " has a place, the axis of " + factor.name()
                        + " is linear below " + Numbers.significant(knee.getAsDouble(), 3) + "."
                : "";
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
        Axis axis = Axis.of(knee.isPresent() ? title + ", log scale" : title).between(position(lower), position(upper));
        double[] ticks = knee.isPresent()
                ? logarithmicTicks()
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

    private double[] logarithmicTicks() {
        double[] above = doses.length > 0 && doses.length <= MOST_DOSES_TICKED
                ? doses
                : Levels.decades(knee.orElse(lower), upper);
        return DoubleStream.concat(lower == 0 ? DoubleStream.of(0) : DoubleStream.empty(), Arrays.stream(above))
                .toArray();
    }
}
