package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.rule.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What each unit adds to each linear rule, kept so that a move can be checked in a few operations. A load is measured from the
 * row's usual one, so most are zero, and in units of the row's largest, so that rows can be added up. Not thread-safe.
 */
final class RuleLoads {
    /** A row is met if it is missed by less than this share of its scale. */
    private static final double ROUNDING = 1e-10;

    private static final int MOST_REMEMBERED = 50_000;

    /** The rows in which a unit's load is not zero, those loads, and what they are charged. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Load(double[] unit, int[] rows, double[] values, double charge) {}

    private final List<Field> excesses;
    private final double[] usual;
    private final double[] scales;
    private final double[] tolerances;
    private final double finest;
    private final double[] prices;
    private final boolean[] isEquality;
    private final Map<UnitKey, Load> known = new HashMap<>();

    /** The loads in some of the rows, whose usual sizes are those in a pool of units. */
    RuleLoads(Prices prices, int[] rows, List<double[]> pool) {
        Rules rules = prices.rules();
        excesses = Arrays.stream(rows).mapToObj(rules::excess).toList();
        usual = new double[rows.length];
        scales = new double[rows.length];
        tolerances = new double[rows.length];
        isEquality = new boolean[rows.length];
        this.prices = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            double[] sorted = Arrays.stream(excesses.get(row).at(pool))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            usual[row] = sorted[sorted.length / 2];
            double largest = Math.max(usual[row] - sorted[0], sorted[sorted.length - 1] - usual[row]);
            scales[row] = largest > 0 ? largest : 1;
            tolerances[row] = ROUNDING * Math.min(1, rules.scale(rows[row]) / scales[row]);
            isEquality[row] = rules.isEquality(rows[row]);
            this.prices[row] = prices.ofRows()[rows[row]] * scales[row];
        }
        finest = Arrays.stream(tolerances).min().orElse(ROUNDING);
    }

    List<Load> of(List<double[]> units) {
        Load[] loads = new Load[units.size()];
        List<double[]> missing = new ArrayList<>();
        for (int i = 0; i < loads.length; i++) {
            loads[i] = known.get(new UnitKey(units.get(i)));
            if (loads[i] == null) {
                missing.add(units.get(i));
            }
        }
        if (!missing.isEmpty()) {
            if (known.size() > MOST_REMEMBERED) {
                known.clear();
            }
            double[][] values =
                    excesses.stream().map(excess -> excess.at(missing)).toArray(double[][]::new);
            for (int i = 0, lane = 0; i < loads.length; i++) {
                if (loads[i] == null) {
                    loads[i] = load(units.get(i), values, lane++);
                    known.put(new UnitKey(units.get(i)), loads[i]);
                }
            }
        }
        return Arrays.asList(loads);
    }

    private Load load(double[] unit, double[][] excess, int lane) {
        int[] rows = new int[usual.length];
        double[] values = new double[usual.length];
        int count = 0;
        double charge = 0;
        for (int row = 0; row < usual.length; row++) {
            if (excess[row][lane] != usual[row]) {
                rows[count] = row;
                values[count] = (excess[row][lane] - usual[row]) / scales[row];
                charge += prices[row] * values[count++];
            }
        }
        return new Load(unit, Arrays.copyOf(rows, count), Arrays.copyOf(values, count), charge);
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
        return miss <= tolerances[row] ? 0 : miss;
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
            return sum <= finest ? 0 : sum;
        }
    }
}
