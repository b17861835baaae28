package dev.kiefer.integration.audit.oracle;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A factor; it is continuous if it has no levels. The levels of categories are their positions. */
record Factor(String name, double lower, double upper, List<Double> levels, List<String> categories) {
    /** How much of an infinite range is sampled. A search may climb beyond it. */
    private static final double WINDOW = 40;

    private static final double VAST = 1e6;

    /** The least value but zero that is tried in a vast range that starts at zero. */
    private static final double SMALLEST = 1e-12;

    static Factor read(String name, Entry entry) {
        if (entry.has("categories")) {
            List<String> names = entry.get("categories").texts();
            return new Factor(name, 0, names.size() - 1, steps(0, 1, names.size()), names);
        }
        if (entry.has("levels")) {
            List<Double> levels = Arrays.stream(entry.get("levels").numbers())
                    .sorted()
                    .boxed()
                    .toList();
            return new Factor(name, levels.get(0), levels.get(levels.size() - 1), levels, List.of());
        }
        double[] range = entry.get("range").numbers();
        double width = range[1] - range[0];
        int count = (int) entry.get("grid", 0).number();
        double step = entry.get("step", width / (count - 1)).number();
        count = entry.has("step") ? (int) (width / step + 1 + 1e-9) : count;
        return new Factor(name, range[0], range[1], steps(range[0], step, count), List.of());
    }

    /** The levels are rounded to what they are on paper, since a rule may ask whether a factor equals one. */
    private static List<Double> steps(double first, double step, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Math.rint(1e9 * (first + i * step)) / 1e9 + 0.0)
                .toList();
    }

    boolean isContinuous() {
        return levels.isEmpty();
    }

    double width() {
        return Double.isFinite(upper - lower) ? upper - lower : WINDOW;
    }

    /** A value as it is written; one that is a level but for rounding becomes that level. */
    double parse(String text) {
        double value = categories.isEmpty() ? Double.parseDouble(text) : categories.indexOf(text);
        return levels.stream()
                .filter(level -> Math.abs(level - value) <= 1e-9 * width())
                .findFirst()
                .orElse(value + 0.0);
    }

    String text(double value) {
        return categories.isEmpty()
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : categories.get((int) value);
    }

    /** A value nearby that has few digits. */
    double rounded(double value) {
        if (!isContinuous() || value == lower || value == upper) {
            return value;
        }
        int decimals = 2 - (int) Math.floor(Math.log10(isVast() ? value : width()));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    double coded(double value) {
        return categories.isEmpty() ? (2 * value - lower - upper) / (upper - lower) : value;
    }

    boolean allows(double value) {
        return isContinuous() ? lower <= value && value <= upper : levels.contains(value);
    }

    double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    /** Whether the range spans so many powers of ten that it is searched on a logarithmic scale. */
    private boolean isVast() {
        return isContinuous() && lower >= 0 && Double.isFinite(upper) && upper > VAST * (lower > 0 ? lower : 1);
    }

    private double logFloor() {
        return Math.log(lower > 0 ? lower : SMALLEST);
    }

    /** Where a value lies in the range, as a share of it. */
    double place(double value) {
        return isVast()
                ? Math.max(0, (Math.log(value) - logFloor()) / (Math.log(upper) - logFloor()))
                : value / width();
    }

    private double atLogPlace(double place) {
        return place <= 0 ? lower : clamp(Math.exp(logFloor() + place * (Math.log(upper) - logFloor())));
    }

    /** Any value, and one time in three an end. */
    double any(SplittableRandom random) {
        double place = Math.max(0, Math.min(1, random.nextDouble(-0.25, 1.25)));
        if (isVast()) {
            return atLogPlace(place);
        }
        if (!isContinuous()) {
            return levels.get((int) Math.round(place * (levels.size() - 1)));
        }
        double start = Double.isFinite(lower) ? lower : Double.isFinite(upper) ? upper - WINDOW : -WINDOW / 2;
        return clamp(start + place * width());
    }

    /** A value about {@code radius} of the range from another; at times the next level, however small the radius. */
    double near(double value, double radius, SplittableRandom random) {
        if (isVast()) {
            return atLogPlace(place(value) + radius * random.nextGaussian());
        }
        if (isContinuous()) {
            return clamp(value + radius * width() * random.nextGaussian());
        }
        int found = Collections.binarySearch(levels, value);
        long level = found + Math.round(Math.max(0.4, radius * levels.size()) * random.nextGaussian());
        return levels.get((int) Math.max(0, Math.min(levels.size() - 1, level)));
    }
}
