package dev.kiefer.api.internal;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.rule.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Lists the exact designs on some units that obey the rules, by a depth-first search that leaves a branch as soon as it cannot. */
public final class ObeyingDesigns {
    /** A branch is left only if it must miss a row by more than this share of the row's largest excess. */
    private static final double ROUNDING = 1e-8;

    private final Rules rules;
    private final List<double[]> units;
    private final int total;
    private final double[][] excesses;

    /** For each row, the least and the most excess of the units from each index on. */
    private final double[][] least;

    private final double[][] most;
    private final double[] slack;

    private final int[] counts;
    private final double[] sums;
    private long stepsLeft;

    /** The search tries designs with most runs on the earliest units first. Not thread-safe. */
    public ObeyingDesigns(Rules rules, List<double[]> units, int total) {
        this.rules = rules;
        this.units = units;
        this.total = total;
        excesses = rules.excesses(units);
        least = Arrays.stream(excesses).map(row -> fromEnd(row, Math::min)).toArray(double[][]::new);
        most = Arrays.stream(excesses).map(row -> fromEnd(row, Math::max)).toArray(double[][]::new);
        slack = Arrays.stream(excesses)
                .mapToDouble(row -> ROUNDING * Columns.largest(row, row.length))
                .toArray();
        counts = new int[units.size()];
        sums = new double[excesses.length];
    }

    private static double[] fromEnd(double[] values, DoubleBinaryOperator extreme) {
        double[] extremes = values.clone();
        for (int i = extremes.length - 2; i >= 0; i--) {
            extremes[i] = extreme.applyAsDouble(extremes[i], extremes[i + 1]);
        }
        return extremes;
    }

    /**
     * Shows each design to a visitor, until it returns false or the steps run out. Rows are met only up to rounding error.
     *
     * @return whether every design was shown
     */
    public boolean visit(long mostSteps, Predicate<Design> visitor) {
        stepsLeft = mostSteps;
        return place(0, total, visitor);
    }

    /** Places the runs that are left on units from an index on. */
    private boolean place(int from, int left, Predicate<Design> visitor) {
        if (left == 0) {
            return visitor.test(design());
        }
        for (int index = from; index < counts.length && canMeet(index, left); index++) {
            int fewest = index == counts.length - 1 ? left : 1;
            for (int count = Math.min(left, rules.maxReplicates(units.get(index))); count >= fewest; count--) {
                if (stepsLeft-- <= 0) {
                    return false;
                }
                set(index, count);
                boolean goesOn = !(canMeet(Math.min(index + 1, counts.length - 1), left - count) && isAllowed())
                        || place(index + 1, left - count, visitor);
                set(index, 0);
                if (!goesOn) {
                    return false;
                }
            }
        }
        return true;
    }

    private void set(int index, int count) {
        for (int row = 0; row < sums.length; row++) {
            sums[row] += (count - counts[index]) * excesses[row][index];
        }
        counts[index] = count;
    }

    private boolean canMeet(int from, int left) {
        for (int row = 0; row < sums.length; row++) {
            if (sums[row] + left * least[row][from] > slack[row]
                    || (rules.isEquality(row) && sums[row] + left * most[row][from] < -slack[row])) {
                return false;
            }
        }
        return true;
    }

    private boolean isAllowed() {
        return rules.restrictions().stream().allMatch(restriction -> restriction.allows(design()));
    }

    private Design design() {
        int[] used =
                IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
        return Design.exact(
                Arrays.stream(used).mapToObj(units::get).toList(),
                Arrays.stream(used).map(i -> counts[i]).toArray());
    }
}
