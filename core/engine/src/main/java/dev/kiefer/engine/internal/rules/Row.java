package dev.kiefer.engine.internal.rules;

import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.rule.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A limit as a linear row: a design obeys it if the sum of {@code load} over its units is at most, or is, the allowance.
 *
 * @param made the totals of the term and of its divisor over the runs already made, if those count
 */
record Row(StatedRule rule, Limit limit, UnitShape shape, Sums made) {
    /** Totals of a limit's term, and of the divisor of a mean. */
    record Sums(double term, double per) {
        static final Sums ZERO = new Sums(0, 0);
    }

    static Row of(StatedRule rule, Limit limit, UnitShape shape, List<double[]> made) {
        Row fresh = new Row(rule, limit, shape, Sums.ZERO);
        return rule.isCumulative() && !made.isEmpty()
                ? new Row(rule, limit, shape, fresh.sums(Design.tally(made), made.size()))
                : fresh;
    }

    boolean isEquality() {
        return limit.relation() == Limit.Relation.EQUAL;
    }

    /** A lower limit is an upper one with its signs changed. */
    double sign() {
        return limit.relation() == Limit.Relation.AT_LEAST ? -1 : 1;
    }

    /** The load of a unit, less its part of the allowance among so many units. */
    Field excess(double units) {
        List<Field> parts = Stream.concat(Stream.of(limit.term()), limit.per().stream())
                .map(this::ofUnits)
                .toList();
        double[] multiples = Arrays.copyOf(new double[] {sign(), -sign() * limit.bound()}, parts.size());
        return Field.sum(parts, multiples, -allowance() / units);
    }

    double allowance() {
        return sign() * (limit.bound() * (limit.per().isPresent() ? made.per() : 1) - made.term());
    }

    /** The totals over a design of so many units, and over any runs already made that count. */
    Sums sums(Design design, double units) {
        boolean isCounted = design.isExact() && design.total() == units;
        ToDoubleFunction<Field> total = field -> {
            double[] values = ofUnits(field).at(design.units());
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> values[i] * (isCounted ? design.count(i) : units * design.weight(i)))
                    .sum();
        };
        return new Sums(
                made.term() + total.applyAsDouble(limit.term()),
                made.per() + limit.per().map(total::applyAsDouble).orElse(0.0));
    }

    /** A number for each run, summed over the runs of a unit that are not absent. */
    private Field ofUnits(Field ofRuns) {
        if (shape.size() == 1) {
            return ofRuns;
        }
        return (units, out) -> {
            int factors = units.width() / shape.size();
            Arrays.fill(out, 0, units.size(), 0);
            try (Scratch scratch = Scratch.open()) {
                double[] one = scratch.column();
                for (int run = 0; run < shape.size(); run++) {
                    ofRuns.fill(units.slice(run * factors, factors), one);
                    double[] first = units.column(run * factors);
                    for (int lane = 0; lane < units.size(); lane++) {
                        out[lane] += Double.isNaN(first[lane]) ? 0 : one[lane];
                    }
                }
            }
        };
    }
}
