package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.rule.Rules;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What each unit adds to each linear rule, kept so that a move can be checked in a few operations. A load is measured from the
 * row's usual one, so most are zero, and in units of the row's largest, so that rows can be added up. Not thread-safe.
 */
final class RuleLoads {
    /** A row is met if it is missed by less than this share of a typical move. */
    private static final double ROUNDING = 1e-10;

    private static final int MOST_REMEMBERED = 50_000;

    /** The rows in which a unit's load is not zero, those loads, and what they are charged. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Load(double[] unit, int[] rows, double[] values, double charge) {}

    private final Rules rules;
    private final double[] usual;
    private final double[] scales;
    private final double[] prices;
    private final boolean[] isEquality;
    private final Map<DoubleBuffer, Load> known = new HashMap<>();

    RuleLoads(Prices prices, List<double[]> pool) {
        rules = prices.rules();
        double[][] excesses = rules.excesses(pool);
        usual = new double[rules.size()];
        scales = new double[usual.length];
        isEquality = new boolean[usual.length];
        this.prices = new double[usual.length];
        for (int row = 0; row < usual.length; row++) {
            double[] sorted = Arrays.stream(excesses[row]).sorted().toArray();
            usual[row] = sorted[sorted.length / 2];
            double largest = Math.max(usual[row] - sorted[0], sorted[sorted.length - 1] - usual[row]);
            scales[row] = largest > 0 ? largest : 1;
            isEquality[row] = rules.isEquality(row);
            this.prices[row] = prices.ofRows()[row] * scales[row];
        }
    }

    List<Load> of(List<double[]> units) {
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        List<double[]> missing = units.stream()
                .filter(unit -> !known.containsKey(DoubleBuffer.wrap(unit)))
                .toList();
        double[][] excesses = missing.isEmpty() ? new double[0][] : rules.excesses(missing);
        for (int i = 0; i < missing.size(); i++) {
            int lane = i;
            int[] rows = IntStream.range(0, usual.length)
                    .filter(row -> excesses[row][lane] != usual[row])
                    .toArray();
            double[] values = Arrays.stream(rows)
                    .mapToDouble(row -> (excesses[row][lane] - usual[row]) / scales[row])
                    .toArray();
            double charge = IntStream.range(0, rows.length)
                    .mapToDouble(k -> prices[rows[k]] * values[k])
                    .sum();
            known.put(DoubleBuffer.wrap(missing.get(i)), new Load(missing.get(i), rows, values, charge));
        }
        return units.stream().map(unit -> known.get(DoubleBuffer.wrap(unit))).toList();
    }

    Totals totals(Design design) {
        double[] totals = new double[usual.length];
        int units = design.total();
        Arrays.setAll(totals, row -> units * usual[row] / scales[row]);
        List<Load> loads = of(design.units());
        for (int i = 0; i < loads.size(); i++) {
            add(totals, design.count(i), loads.get(i));
        }
        return new Totals(totals);
    }

    private static void add(double[] totals, int times, Load load) {
        for (int k = 0; k < load.rows().length; k++) {
            totals[load.rows()[k]] += times * load.values()[k];
        }
    }

    private double miss(int row, double total) {
        double miss = isEquality[row] ? Math.abs(total) : total;
        return miss > ROUNDING ? miss : 0;
    }

    /** The total excess of some runs in each row. */
    final class Totals {
        private final double[] totals;
        private final double violation;

        private Totals(double[] totals) {
            this.totals = totals;
            double sum = 0;
            for (int row = 0; row < totals.length; row++) {
                sum += miss(row, totals[row]);
            }
            violation = sum;
        }

        /** The sum of the amounts by which the rows are missed. */
        double violation() {
            return violation;
        }

        /** The totals with one run's load set to the usual one, ready for another's. */
        Totals without(Load load) {
            double[] fewer = totals.clone();
            add(fewer, -1, load);
            return new Totals(fewer);
        }

        double violationWith(Load load) {
            double sum = violation;
            for (int k = 0; k < load.rows().length; k++) {
                int row = load.rows()[k];
                sum += miss(row, totals[row] + load.values()[k]) - miss(row, totals[row]);
            }
            return sum > ROUNDING ? sum : 0;
        }
    }
}
