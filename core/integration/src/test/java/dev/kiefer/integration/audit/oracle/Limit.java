package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * One linear limit: the loads of all the rows of the sheet add up to the allowance, or to no more.
 *
 * @param rule how an error names the rule that it belongs to
 * @param offset the size of a number that has been taken off every load, as the bound of a mean is
 */
record Limit(String rule, ToDoubleFunction<double[]> ofRun, boolean isEquality, double allowance, double offset) {
    /** A limit may be missed by this share of the size of its terms. */
    private static final double ROUNDING = 1e-8;

    /** Where the offset all but cancels the terms, this share of it still counts as their size. */
    private static final double CANCELLED = 1e-3;

    /** The relation is one of {@code <=}, {@code >=} and {@code ==}. */
    static Limit of(String rule, ToDoubleFunction<double[]> total, String relation, double bound) {
        double sign = relation.equals(">=") ? -1 : 1;
        return new Limit(rule, run -> sign * total.applyAsDouble(run), relation.equals("=="), sign * bound, 0);
    }

    Limit withOffset(double number) {
        return new Limit(rule, ofRun, isEquality, allowance, Math.abs(number));
    }

    double load(double[][] unit) {
        return Arrays.stream(unit).mapToDouble(ofRun).sum();
    }

    /** Whether the limit holds for a design in which a weight of one stands for so many units. */
    boolean holds(Design design, double size) {
        return holds(
                size * design.mean(this::load), size * design.mean(unit -> Math.abs(load(unit)) + CANCELLED * offset));
    }

    boolean holds(double total, double totalOfSizes) {
        double excess = total - allowance;
        return (isEquality ? Math.abs(excess) : excess) <= ROUNDING * (totalOfSizes + Math.abs(allowance));
    }
}
