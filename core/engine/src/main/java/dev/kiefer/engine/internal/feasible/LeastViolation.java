package dev.kiefer.engine.internal.feasible;

import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.numeric.BoundedQuadratic;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.search.PeakFinder;
import dev.kiefer.engine.internal.search.PilotDesign;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds the weights that come nearest to obeying the linear rules, by least squares on a growing list of units. If they still
 * miss, the residuals are prices at which every unit is charged more than the rules allow, which shows that none can hold
 * (Farkas' lemma).
 */
final class LeastViolation {
    /** Least squares on the normal equations resolve a residual to about this. */
    private static final double RESOLVED = 1e-7;

    /** A unit must promise this share of the residual to be worth adding. */
    private static final double WORTH = 1e-6;

    /** Each round adds many units, and a few nearly always suffice. */
    private static final int MOST_ROUNDS = 200;

    /**
     * The outcome of the search.
     *
     * @param units those that were tried, among which are any that obey the rules
     */
    record Result(List<double[]> units, Optional<Refutation> refutation) {}

    /** Every design of n units that obeyed the rules would have {@code n * leastLoad <= allowance}. */
    record Refutation(Prices prices, double leastLoad, double allowance) {}

    private final RuleSet rules;
    private final PeakFinder finder;

    LeastViolation(RuleSet rules, InformativeSpace space) {
        this.rules = rules;
        finder = space.peakFinder(Math.max(1, rules.size()) * space.space().dimension());
    }

    Result from(List<double[]> start) {
        Set<double[]> tried = new TreeSet<>(Arrays::compare);
        tried.addAll(start);
        for (int round = 0; ; round++) {
            List<double[]> units = List.copyOf(tried);
            Optional<Prices> found = prices(units);
            if (found.isEmpty()) {
                return new Result(units, Optional.empty());
            }
            // The units in use have the value one, and a higher value lowers the residual.
            Field promise = found.get().net((batch, out) -> Arrays.fill(out, 0, batch.size(), 0), 2);
            List<double[]> near = PilotDesign.thin(units, 64);
            List<Peak> peaks = finder.scout(promise, near, round);
            if (!addBest(peaks, tried)) {
                peaks = finder.peaks(promise, near, round);
                if (!addBest(peaks, tried)) {
                    return new Result(
                            units,
                            Optional.of(refutation(
                                    found.get(), Math.max(1, peaks.get(0).value()))));
                }
            }
            if (round == MOST_ROUNDS) {
                return new Result(List.copyOf(tried), Optional.empty());
            }
        }
    }

    private static boolean addBest(List<Peak> peaks, Set<double[]> tried) {
        return tried.addAll(peaks.stream()
                .filter(peak -> peak.value() > 1 + WORTH)
                .limit(Batch.CAPACITY)
                .map(Peak::unit)
                .toList());
    }

    private Refutation refutation(Prices prices, double highest) {
        double worth = rules.worth(prices);
        return new Refutation(prices, 2 - highest + worth / rules.frame().units() - prices.fullSurcharge(), worth);
    }

    /** The residuals of the best weights on some units, scaled so that a unit in use is charged one; none if they vanish. */
    private Optional<Prices> prices(List<double[]> units) {
        int size = units.size();
        int count = rules.size();
        double[][] excesses = rules.excesses(units);
        double[] scales = IntStream.range(0, count).mapToDouble(rules::scale).toArray();
        // The variables are the weights and each row's room. The last equation makes the weights sum to one.
        double[][] equations = new double[count + 1][size + count];
        double[] upper = new double[size + count];
        for (int row = 0; row < count; row++) {
            Columns.scale(equations[row], 1 / scales[row], excesses[row], size);
            equations[row][size + row] = 1;
            upper[size + row] = rules.isEquality(row) ? 0 : Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < size; i++) {
            equations[count][i] = 1;
            upper[i] = rules.maxWeight(units.get(i));
        }
        double[] solution = new BoundedQuadratic(Matrices.gram(equations), new double[upper.length], upper)
                .minimum(equations[count], RESOLVED * RESOLVED);
        double[] residuals = Matrices.times(equations, solution);
        double shortfall = 1 - residuals[count];
        if (shortfall < RESOLVED * RESOLVED || Math.max(shortfall, Columns.largest(residuals, count)) < RESOLVED) {
            return Optional.empty();
        }
        double[] ofRows = new double[count];
        Arrays.setAll(
                ofRows,
                row -> (rules.isEquality(row) ? residuals[row] : Math.max(0, residuals[row]))
                        / scales[row]
                        / shortfall);
        NavigableMap<double[], Double> surcharges = new TreeMap<>(Arrays::compare);
        Prices prices = new Prices(rules, ofRows, surcharges);
        double[] charges = prices.charge().at(units);
        IntStream.range(0, size)
                .filter(i -> solution[i] >= upper[i] && charges[i] < 1)
                .forEach(i -> surcharges.put(units.get(i), 1 - charges[i]));
        return Optional.of(prices);
    }
}
