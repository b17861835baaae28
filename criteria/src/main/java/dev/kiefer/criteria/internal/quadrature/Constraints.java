package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.expression.Condition;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes apart and tests the conditions that bound a region. */
final class Constraints {
    private Constraints() {}

    /** The conditions that must all hold for this one to. */
    static Stream<Condition> conjuncts(Condition condition) {
        return condition instanceof Condition.All all
                ? all.parts().stream().flatMap(Constraints::conjuncts)
                : Stream.of(condition);
    }

    static Stream<Condition.Comparison> comparisons(Condition condition) {
        if (condition instanceof Condition.Comparison comparison) {
            return Stream.of(comparison);
        }
        return (condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts())
                .stream().flatMap(Constraints::comparisons);
    }

    static boolean uses(Condition condition, int factor) {
        return comparisons(condition)
                .anyMatch(comparison -> comparison.left().usesFactor(factor)
                        || comparison.right().usesFactor(factor));
    }

    /** Whether a condition holds, given a test of its comparisons. */
    static boolean holds(Condition condition, Predicate<Condition.Comparison> test) {
        if (condition instanceof Condition.Comparison comparison) {
            return test.test(comparison);
        }
        boolean needsAll = condition instanceof Condition.All;
        for (Condition part :
                condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts()) {
            if (holds(part, test) != needsAll) {
                return !needsAll;
            }
        }
        return needsAll;
    }

    /** Whether a comparison holds when sides that differ only by rounding are equal. */
    static boolean holdsRounded(Condition.Comparison comparison, double[] point) {
        double left = comparison.left().evaluate(point, new double[0]);
        double right = comparison.right().evaluate(point, new double[0]);
        boolean equal = Math.abs(left - right) <= 1e-11 * Math.max(1e-3, Math.abs(right));
        return switch (comparison.relation()) {
            case AT_MOST -> equal || left < right;
            case BELOW -> !equal && left < right;
            case EQUAL -> equal;
            case UNEQUAL -> !equal && !Double.isNaN(left - right);
        };
    }
}
