package dev.kiefer.api.expression;

import dev.kiefer.api.Node;
import java.util.List;

/** A statement about a point, in negation normal form: comparisons joined by "and" and "or". A category is its index. */
public sealed interface Condition {
    /** Reads comparisons, which may be chained, joined by {@code and or not} or {@code & | !}, and {@code in} lists. */
    static Condition parse(Node text, Scope scope) {
        return new Logic(scope, text.location()).condition(Parser.parse(text));
    }

    /** That the factor with some index has a value, or the category with that index. */
    static Condition is(int factor, double value) {
        return new Comparison(
                new Expression(Value.input(Operation.FACTOR, factor)), Relation.EQUAL, new Expression(Value.of(value)));
    }

    /** Whether the condition holds exactly. A comparison with an undefined side does not. */
    boolean holds(double[] point);

    Condition negated();

    private static List<Condition> negated(List<Condition> parts) {
        return parts.stream().map(part -> part.negated()).toList();
    }

    /** How the left side of a comparison stands to the right. */
    enum Relation {
        AT_MOST,
        BELOW,
        EQUAL,
        UNEQUAL
    }

    /** Holds if every part does. */
    record All(List<Condition> parts) implements Condition {
        public All {
            parts = List.copyOf(parts);
        }

        @Override
        public boolean holds(double[] point) {
            return parts.stream().allMatch(part -> part.holds(point));
        }

        @Override
        public Condition negated() {
            return new Any(Condition.negated(parts));
        }
    }

    /** Holds if some part does. */
    record Any(List<Condition> parts) implements Condition {
        public Any {
            parts = List.copyOf(parts);
        }

        @Override
        public boolean holds(double[] point) {
            return parts.stream().anyMatch(part -> part.holds(point));
        }

        @Override
        public Condition negated() {
            return new All(Condition.negated(parts));
        }
    }

    /** Compares two numbers. */
    record Comparison(Expression left, Relation relation, Expression right) implements Condition {
        @Override
        public boolean holds(double[] point) {
            double a = left.evaluate(point, Expression.NONE);
            double b = right.evaluate(point, Expression.NONE);
            return switch (relation) {
                case AT_MOST -> a <= b;
                case BELOW -> a < b;
                case EQUAL -> a == b;
                case UNEQUAL -> a < b || a > b;
            };
        }

        @Override
        public Condition negated() {
            return switch (relation) {
                case AT_MOST -> new Comparison(right, Relation.BELOW, left);
                case BELOW -> new Comparison(right, Relation.AT_MOST, left);
                case EQUAL -> new Comparison(left, Relation.UNEQUAL, right);
                case UNEQUAL -> new Comparison(left, Relation.EQUAL, right);
            };
        }
    }
}
