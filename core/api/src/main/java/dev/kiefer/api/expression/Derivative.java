package dev.kiefer.api.expression;

import static dev.kiefer.api.expression.Value.ONE;
import static dev.kiefer.api.expression.Value.ZERO;

import java.util.IdentityHashMap;

/**
 * Differentiates by one factor or parameter. The chain rule multiplies with {@link Operation#GATE}, which gives the
 * limits that dose-response curves need at dose zero: d/dh of 0^h is 0^h log 0 = 0, and so is the slope of a logistic
 * curve in log 0.
 */
final class Derivative {
    private final Operation source;
    private final int index;
    private final IdentityHashMap<Value, Value> known = new IdentityHashMap<>();

    Derivative(Operation source, int index) {
        this.source = source;
        this.index = index;
    }

    Value of(Value value) {
        if (value.operands.isEmpty()) {
            return value.operation == source && value.number == index ? ONE : ZERO;
        }
        Value derivative = known.get(value);
        if (derivative == null) {
            Value da = of(value.operands.get(0));
            Value db = of(value.operands.get(1));
            derivative = da.is(0) && db.is(0) ? ZERO : chain(value, da, db);
            known.put(value, derivative);
        }
        return derivative;
    }

    private static Value chain(Value value, Value da, Value db) {
        Value a = value.operands.get(0);
        Value b = value.operands.get(1);
        return switch (value.operation) {
            case CONSTANT, FACTOR, PARAMETER, BELOW, AT_MOST, EQUAL, SAME_CATEGORY, SIGN -> ZERO;
            case ADD -> da.plus(db);
            case SUBTRACT -> da.minus(db);
            case MULTIPLY, GATE -> da.gate(b).plus(a.gate(db));
            case DIVIDE -> da.gate(ONE.over(b)).minus(db.is(0) ? ZERO : value.gate(db.over(b)));
            case POWER -> da.gate(b.gate(a.power(b.minus(ONE)))).plus(db.gate(value.gate(a.apply(Operation.LOG))));
            case MIN ->
                a.apply(Operation.AT_MOST, b)
                        .gate(da)
                        .plus(b.apply(Operation.BELOW, a).gate(db));
            case MAX ->
                b.apply(Operation.AT_MOST, a)
                        .gate(da)
                        .plus(a.apply(Operation.BELOW, b).gate(db));
            case LOG -> da.gate(ONE.over(a));
            case LOG10 -> da.gate(Value.of(1 / Math.log(10)).over(a));
            case LOG1P -> da.gate(ONE.over(ONE.plus(a)));
            case EXP -> da.gate(value);
            case EXPM1 -> da.gate(a.apply(Operation.EXP));
            case SQRT -> da.gate(Value.of(0.5).over(value));
            case ABS -> da.gate(a.apply(Operation.SIGN));
            case SIN -> da.gate(a.apply(Operation.COS));
            case COS -> da.gate(a.apply(Operation.SIN)).negated();
            case TAN -> da.gate(ONE.plus(value.times(value)));
            case ASIN -> da.gate(ONE.over(ONE.minus(a.times(a)).apply(Operation.SQRT)));
            case ACOS ->
                da.gate(ONE.over(ONE.minus(a.times(a)).apply(Operation.SQRT))).negated();
            case ATAN -> da.gate(ONE.over(ONE.plus(a.times(a))));
            case SINH -> da.gate(a.apply(Operation.COSH));
            case COSH -> da.gate(a.apply(Operation.SINH));
            case TANH -> da.gate(a.apply(Operation.COSH).power(Value.of(-2)));
            case PNORM -> da.gate(normalDensity(a));
            case QNORM -> da.gate(ONE.over(normalDensity(value)));
        };
    }

    private static Value normalDensity(Value z) {
        return z.times(z).times(Value.of(-0.5)).apply(Operation.EXP).over(Value.of(StandardNormal.ROOT_TWO_PI));
    }
}
