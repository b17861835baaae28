package dev.kiefer.api.region;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.numeric.Digits;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Something that the experimenter sets. In a point, a numeric factor has its value in the user's units and a
 * categorical one the index of its category.
 */
public final class Factor {
    private final String name;
    private final double lower;
    private final double upper;
    private final double[] levels;
    private final List<String> categories;

    private Factor(String name, double lower, double upper, double[] levels, List<String> categories) {
        this.name = name;
        this.lower = lower;
        this.upper = upper;
        this.levels = levels;
        this.categories = categories;
    }

    /** A continuous factor; either end may be infinite. */
    public static Factor range(String name, double lower, double upper) {
        if (!(lower < upper)) {
            throw invalid(
                    "the range of " + name + " runs from " + Digits.rounded(lower, 6) + " to "
                            + Digits.rounded(upper, 6),
                    "Put the smaller end first, or use levels for a single value.");
        }
        return new Factor(name, lower, upper, new double[0], List.of());
    }

    /** A numeric factor that takes only the values listed. */
    public static Factor levels(String name, double... levels) {
        double[] sorted = levels.clone();
        Arrays.sort(sorted);
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] += 0.0; // turns -0 into 0
            if (!Double.isFinite(sorted[i]) || (i > 0 && sorted[i] == sorted[i - 1])) {
                throw invalid(
                        "the level " + Digits.rounded(sorted[i], 6) + " of " + name + " is repeated or not finite",
                        "List each level once, as a finite number.");
            }
        }
        if (sorted.length == 0) {
            throw invalid(name + " has no levels", "List at least one.");
        }
        return new Factor(name, sorted[0], sorted[sorted.length - 1], sorted, List.of());
    }

    /** A categorical factor, whose first category is the baseline. */
    public static Factor categories(String name, List<String> categories) {
        if (categories.isEmpty() || new HashSet<>(categories).size() < categories.size()) {
            throw invalid("the categories of " + name + " are empty or repeated", "List each category once.");
        }
        double[] indices =
                IntStream.range(0, categories.size()).asDoubleStream().toArray();
        return new Factor(name, 0, indices.length - 1, indices, List.copyOf(categories));
    }

    private static InputException invalid(String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, Location.NOWHERE, reason, remedy);
    }

    public String name() {
        return name;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public boolean isContinuous() {
        return levels.length == 0;
    }

    public boolean isBounded() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    public boolean isCategorical() {
        return !categories.isEmpty();
    }

    /** The number of levels or categories; zero for a continuous factor. */
    public int levelCount() {
        return levels.length;
    }

    /** A level, in ascending order. */
    public double level(int index) {
        return levels[index];
    }

    /** The index of the level nearest to a value. */
    public int nearestLevel(double value) {
        int found = Arrays.binarySearch(levels, value);
        if (found >= 0) {
            return found;
        }
        int above = Math.min(-found - 1, levels.length - 1);
        return above > 0 && value - levels[above - 1] <= levels[above] - value ? above - 1 : above;
    }

    public List<String> categories() {
        return categories;
    }

    /** A value as a message would show it: the category's name, or a number to six digits. */
    public String describe(double value) {
        return isCategorical() ? categories.get((int) value) : Digits.rounded(value, 6);
    }
}
