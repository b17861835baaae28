package dev.kiefer.api.internal;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.SlopedField;
import dev.kiefer.api.rule.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Lagrange multipliers for the rules of a task: what a unit is charged for its excess in each row, and a surcharge on each
 * unit that has all the weight that it may have.
 *
 * @param ofRows none is negative, unless its row is an equality
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Prices(Rules rules, double[] ofRows, NavigableMap<double[], Double> surcharges) {
    /** Below this value a net field bends towards zero. No peak that matters is so low. */
    private static final double KNEE = 0.05;

    public static Prices zero(Rules rules) {
        return new Prices(rules, new double[rules.size()], new TreeMap<>(Arrays::compare));
    }

    boolean areZero() {
        return Columns.largest(ofRows, ofRows.length) == 0 && surcharges.isEmpty();
    }

    /** These prices plus a multiple of others. */
    public Prices plus(double multiple, Prices others) {
        double[] rows = ofRows.clone();
        Columns.addScaled(rows, multiple, others.ofRows, rows.length);
        NavigableMap<double[], Double> all = new TreeMap<>(surcharges);
        others.surcharges.forEach((unit, surcharge) -> all.merge(unit, multiple * surcharge, Double::sum));
        return new Prices(rules, rows, all);
    }

    /** The charge for the rows, without any surcharge. */
    public Field charge() {
        int[] priced = IntStream.range(0, ofRows.length)
                .filter(row -> ofRows[row] != 0)
                .toArray();
        return Field.sum(
                Arrays.stream(priced).mapToObj(rules::excess).toList(),
                Arrays.stream(priced).mapToDouble(row -> ofRows[row]).toArray(),
                0);
    }

    /** The mean surcharge of a design whose surcharged units are all full. No design that obeys the rules pays more. */
    public double fullSurcharge() {
        return surcharges.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * rules.maxWeight(entry.getKey()))
                .sum();
    }

    /**
     * A field less the charge, plus a constant. It may be too high where it is below one, which no bound minds: surcharges are not
     * looked up there, and the lowest values are bent to stay positive, as searches need.
     */
    public Field net(Field gross, double constant) {
        Field charge = charge();
        Field linear = Field.sum(List.of(gross, charge), new double[] {1, -1}, constant);
        Field net = (units, out) -> {
            linear.fill(units, out);
            for (int lane = 0; lane < units.size(); lane++) {
                double value = out[lane] > 1 && !surcharges.isEmpty()
                        ? out[lane] - surcharges.getOrDefault(units.row(lane), 0.0)
                        : out[lane];
                out[lane] = value < KNEE ? KNEE * KNEE / (2 * KNEE - value) : value;
            }
        };
        if (gross instanceof ScatterField known) {
            return known.charged(net, charge);
        }
        return gross instanceof SlopedField sloped && surcharges.isEmpty() ? new Sloped(net, sloped, charge) : net;
    }

    private record Sloped(Field net, SlopedField gross, Field charge) implements SlopedField {
        @Override
        public void fill(Batch units, double[] out) {
            net.fill(units, out);
        }

        @Override
        public double[] rises(double[] unit, List<double[]> nearby) {
            double[] rises = gross.rises(unit, nearby);
            double[] there = charge.at(nearby);
            double here = charge.at(unit);
            double bend = Math.min(1, Math.pow(net.at(unit) / KNEE, 2));
            Arrays.setAll(rises, k -> bend * (rises[k] - (there[k] - here)));
            return rises;
        }
    }
}
