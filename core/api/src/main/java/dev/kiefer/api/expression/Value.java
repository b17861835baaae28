package dev.kiefer.api.expression;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;

/** A node of a computation whose names are resolved. Nodes are shared, and simplified as they are made. */
final class Value {
    static final Value ZERO = of(0);
    static final Value ONE = of(1);

    private static final int LARGEST_MULTIPLIED_POWER = 32;

    final Operation operation;
    /** A constant's value, or the index of a factor or parameter. */
    final double number;

    final List<Value> operands;

    private Value(Operation operation, double number, List<Value> operands) {
        this.operation = operation;
        this.number = number;
        this.operands = operands;
    }

    static Value of(double constant) {
        return new Value(Operation.CONSTANT, constant, List.of());
    }

    static Value input(Operation source, int index) {
        return new Value(source, index, List.of());
    }

    /** Joins at least one value by an associative operation, as a balanced tree so that long lists stay shallow. */
    static Value fold(Operation operation, List<Value> values) {
        int half = values.size() / 2;
        return half == 0
                ? values.get(0)
                : fold(operation, values.subList(0, half))
                        .apply(operation, fold(operation, values.subList(half, values.size())));
    }

    boolean isConstant() {
        return operation == Operation.CONSTANT;
    }

    boolean is(double constant) {
        return isConstant() && number == constant;
    }

    /** Whether it is built as a linear function of some factors. The indicator of a category counts as one. */
    boolean isLinearIn(IntPredicate factors) {
        return degree(factors, new IdentityHashMap<>()) <= 1;
    }

    /** Zero if it is free of the factors, one if it is linear in them, and otherwise two. */
    private int degree(IntPredicate factors, IdentityHashMap<Value, Integer> known) {
        if (operands.isEmpty()) {
            return operation == Operation.FACTOR && factors.test((int) number) ? 1 : 0;
        }
        Integer degree = known.get(this);
        if (degree == null) {
            int first = operands.get(0).degree(factors, known);
            int second = operands.get(1).degree(factors, known);
            degree = Math.min(
                    2,
                    switch (operation) {
                        case ADD, SUBTRACT, SAME_CATEGORY -> Math.max(first, second);
                        case MULTIPLY, GATE -> first + second;
                        case DIVIDE -> first + 2 * second;
                        default -> 2 * (first + second);
                    });
            known.put(this, degree);
        }
        return degree;
    }

    Value apply(Operation unary) {
        return apply(unary, this);
    }

    Value apply(Operation binary, Value other) {
        return isConstant() && other.isConstant()
                ? of(binary.apply(number, other.number))
                : new Value(binary, 0, List.of(this, other));
    }

    Value plus(Value other) {
        return is(0) ? other : other.is(0) ? this : apply(Operation.ADD, other);
    }

    Value minus(Value other) {
        return other.is(0) ? this : apply(Operation.SUBTRACT, other);
    }

    Value negated() {
        return ZERO.minus(this);
    }

    Value times(Value other) {
        return is(1) ? other : other.is(1) ? this : apply(Operation.MULTIPLY, other);
    }

    /** See {@link Operation#GATE}. */
    Value gate(Value other) {
        if (is(0) || other.is(0)) {
            return ZERO;
        }
        return isFiniteConstant() || other.isFiniteConstant() ? times(other) : apply(Operation.GATE, other);
    }

    private boolean isFiniteConstant() {
        return isConstant() && Double.isFinite(number);
    }

    Value over(Value other) {
        return other.is(1) ? this : apply(Operation.DIVIDE, other);
    }

    Value power(Value exponent) {
        if (exponent.is(0.5)) {
            return apply(Operation.SQRT);
        }
        int whole = (int) exponent.number;
        if (isConstant() || !exponent.is(whole) || Math.abs(exponent.number) > LARGEST_MULTIPLIED_POWER) {
            return apply(Operation.POWER, exponent);
        }
        return whole < 0 ? ONE.over(bySquaring(-whole)) : bySquaring(whole);
    }

    private Value bySquaring(int exponent) {
        if (exponent == 0) {
            return ONE;
        }
        Value half = bySquaring(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }
}
