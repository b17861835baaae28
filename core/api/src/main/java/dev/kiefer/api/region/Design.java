package dev.kiefer.api.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Units with weights that sum to one; an exact design has a count for each too. The arrays of the units are shared
 * between designs, not copied, so never change one.
 */
public final class Design {
    private final List<double[]> units;
    private final double[] weights;
    private final int @Nullable [] counts;

    private Design(List<double[]> units, double[] amounts, int @Nullable [] counts) {
        if (units.isEmpty() || units.size() != amounts.length) {
            throw new IllegalArgumentException("a design needs at least one unit, and one weight for each");
        }
        double total = 0;
        for (double amount : amounts) {
            total += amount >= 0 ? amount : Double.NaN;
        }
        if (!(total > 0 && Double.isFinite(total))) {
            throw new IllegalArgumentException("weights must be finite, not negative and not all zero");
        }
        this.units = List.copyOf(units);
        this.weights = new double[amounts.length];
        for (int i = 0; i < amounts.length; i++) {
            weights[i] = amounts[i] / total;
        }
        this.counts = counts;
    }

    /** An approximate design. The weights are scaled to sum to one, and some may be zero. */
    public static Design of(List<double[]> units, double[] weights) {
        return new Design(units, weights, null);
    }

    /** An approximate design with equal weights. */
    public static Design uniform(List<double[]> units) {
        double[] weights = new double[units.size()];
        Arrays.fill(weights, 1);
        return of(units, weights);
    }

    public static Design exact(List<double[]> units, int[] counts) {
        double[] amounts = new double[counts.length];
        for (int i = 0; i < counts.length; i++) {
            amounts[i] = counts[i];
        }
        return new Design(units, amounts, counts.clone());
    }

    /** The exact design that uses each listed unit once; a unit listed again is counted again. */
    public static Design tally(List<double[]> units) {
        Map<double[], Integer> counts = new TreeMap<>(Arrays::compare);
        for (double[] unit : units) {
            counts.merge(unit, 1, Integer::sum);
        }
        return exact(
                new ArrayList<>(counts.keySet()),
                counts.values().stream().mapToInt(Integer::intValue).toArray());
    }

    /** The number of support points. */
    public int size() {
        return weights.length;
    }

    public List<double[]> units() {
        return units;
    }

    public double[] unit(int index) {
        return units.get(index);
    }

    public double weight(int index) {
        return weights[index];
    }

    public double[] weights() {
        return weights.clone();
    }

    public boolean isExact() {
        return counts != null;
    }

    /** How often an exact design uses a unit. */
    public int count(int index) {
        return ownCounts()[index];
    }

    public int[] counts() {
        return ownCounts().clone();
    }

    private int[] ownCounts() {
        if (counts == null) {
            throw new IllegalStateException("an approximate design has no counts");
        }
        return counts;
    }

    /** The units of an exact design, counting repeats. */
    public int total() {
        int total = 0;
        for (int count : ownCounts()) {
            total += count;
        }
        return total;
    }

    /** The approximate design on the same units with other weights. */
    public Design withWeights(double[] others) {
        return of(units, others);
    }

    /** This design's units and then another's, which together get {@code share} of the weight. */
    public Design mixedWith(Design other, double share) {
        List<double[]> all = new ArrayList<>(units);
        all.addAll(other.units);
        double[] mixed = new double[all.size()];
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = i < size() ? (1 - share) * weights[i] : share * other.weights[i - size()];
        }
        return of(all, mixed);
    }
}
