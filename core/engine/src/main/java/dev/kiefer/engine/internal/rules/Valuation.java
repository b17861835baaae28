package dev.kiefer.engine.internal.rules;

import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.region.Design;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The prices of some rules at the best approximate design that obeys them, in the user's own units. */
public record Valuation(RuleSet rules, Design optimum, Prices prices) {
    /** A price that changes the net sensitivity by less than this is rounding error. */
    private static final double NEGLIGIBLE = 1e-5;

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
