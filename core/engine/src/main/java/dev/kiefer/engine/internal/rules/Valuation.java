package dev.kiefer.engine.internal.rules;

import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The prices of some rules at the best approximate design that obeys them, in the user's own units. */
public record Valuation(RuleSet rules, Design optimum, Prices prices) {
    /** A price that changes the net sensitivity by less than this is rounding error. */
    private static final double NEGLIGIBLE = 1e-5;

    /**
     * Where a rule's equalities share out all the runs, none can move alone, and the same amount may be added to all their prices.
     * They are then centred, so that each is the price of taking a run from all the others alike.
     */
    public static Valuation of(RuleSet rules, Design optimum, Prices prices) {
        double[] centred = prices.ofRows().clone();
        for (StatedRule rule : rules.book().hasFreeRuns()
                ? List.<StatedRule>of()
                : rules.book().rules()) {
            int[] rows = IntStream.range(0, rules.size())
                    .filter(row -> rules.rows().get(row).rule().equals(rule))
                    .toArray();
            if (rows.length > 1
                    && Arrays.stream(rows).allMatch(rules::isEquality)
                    && addUpToNothing(rules, rows, optimum)) {
                double mean = Arrays.stream(rows)
                        .mapToDouble(row -> centred[row])
                        .average()
                        .orElseThrow();
                Arrays.stream(rows).forEach(row -> centred[row] -= mean);
            }
        }
        return new Valuation(rules, optimum, new Prices(rules, centred, prices.surcharges()));
    }

    private static boolean addUpToNothing(RuleSet rules, int[] rows, Design design) {
        double[] sums = new double[design.size()];
        Arrays.stream(rows)
                .forEach(row -> Columns.addScaled(sums, 1, rules.excess(row).at(design.units()), sums.length));
        return Columns.largest(sums, sums.length) < NEGLIGIBLE * rules.scale(rows[0]);
    }

    public Valuation with(Prices others) {
        return new Valuation(rules, optimum, others);
    }

    /** The gain in the objective for each unit by which a limit's bound rises. At another size, an equality may be two rows here. */
    double of(Row wanted) {
        return IntStream.range(0, rules.size())
                .filter(index -> {
                    Row row = rules.rows().get(index);
                    return row.rule().equals(wanted.rule())
                            && row.limit().name().equals(wanted.limit().name())
                            && (wanted.isEquality() || row.sign() == wanted.sign());
                })
                .mapToDouble(this::ofRow)
                .sum();
    }

    private double ofRow(int index) {
        Row row = rules.rows().get(index);
        double units = rules.frame().units();
        Row.Sums sums = row.sums(optimum, units);

        double price = prices.ofRows()[index];
        return Math.abs(price) * rules.scale(index) < NEGLIGIBLE
                ? 0
                : row.sign() * price * (row.limit().per().isPresent() ? sums.per() : 1) / units;
    }

    /** The gain from allowing one more replicate of every unit, if the limits were priced. */
    OptionalDouble ofReplicates() {
        return rules.boundWeights()
                ? OptionalDouble.of(prices.surcharges().values().stream()
                                .mapToDouble(each -> each < NEGLIGIBLE ? 0 : each)
                                .sum()
                        / rules.frame().units())
                : OptionalDouble.empty();
    }
}
