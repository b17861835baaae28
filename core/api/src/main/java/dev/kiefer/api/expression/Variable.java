package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.List;

/**
 * One variable of a formula, such as {@code x}, {@code log(dose)} or {@code strain}, as named columns.
 *
 * @param categorical whether the columns are indicators
 */
record Variable(List<String> names, List<Value> values, boolean categorical) {
    /** Indicators without the first, or for effects coding, each but the last less the last. */
    Variable contrasts(boolean effects) {
        int last = names.size() - 1;
        if (!effects) {
            return new Variable(names.subList(1, last + 1), values.subList(1, last + 1), false);
        }
        return new Variable(
                names.subList(0, last),
                values.subList(0, last).stream()
                        .map(value -> value.minus(values.get(last)))
                        .toList(),
                false);
    }

    static boolean isCategorical(Syntax syntax, Scope scope) {
        return isFactorCall(syntax) || syntax.bare().isLogical() || scope.categoricalIndex(syntax.bare()) >= 0;
    }

    private static boolean isFactorCall(Syntax syntax) {
        return syntax.is(Syntax.Kind.CALL, "factor") || syntax.is(Syntax.Kind.CALL, "as.factor");
    }

    static Variable of(Syntax syntax, Scope scope, Location where) {
        if (syntax.is(Syntax.Kind.CALL, "poly")) {
            return polynomial(syntax, scope, where);
        }
        if (isFactorCall(syntax) || scope.categoricalIndex(syntax.bare()) >= 0) {
            return indicators(syntax, scope, where);
        }
        Value value = new Arithmetic(scope, where).value(syntax);
        if (syntax.kind == Syntax.Kind.NAME && scope.factorIndex(syntax.text) < 0) {
            throw error(
                    where,
                    syntax + " is a constant, so it cannot be a term by itself",
                    "Use it inside a term, as in I(" + syntax + " * x), or list it under factors.");
        }
        return syntax.bare().isLogical()
                ? new Variable(List.of(syntax + "FALSE", syntax + "TRUE"), List.of(Value.ONE.minus(value), value), true)
                : new Variable(List.of(syntax.toString()), List.of(value), false);
    }

    private static Variable indicators(Syntax syntax, Scope scope, Location where) {
        Syntax name = isFactorCall(syntax) ? syntax.first() : syntax.bare();
        int index = name.kind == Syntax.Kind.NAME ? scope.factorIndex(name.text) : -1;
        if (index < 0 && name.kind == Syntax.Kind.NAME) {
            scope.resolve(name.text, where); // refuses a misspelt name with a suggestion
        }
        if (index < 0 || syntax.parts.size() > 1 || scope.factors().get(index).isContinuous()) {
            throw error(
                    where,
                    syntax + " needs just the name of a factor that has levels or categories",
                    "Give the factor levels, or remove factor().");
        }
        Factor factor = scope.factors().get(index);
        if (factor.levelCount() < 2) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    where,
                    factor.name() + " has only one category, so it has no effect to estimate",
                    "Add a category, or remove it from the formula.");
        }
        Limit.COLUMNS.check(factor.levelCount(), where);
        Value input = Value.input(Operation.FACTOR, index);
        List<String> names = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (int k = 0; k < factor.levelCount(); k++) {
            names.add(syntax + (factor.isCategorical() ? factor.categories().get(k) : Deparse.number(factor.level(k))));
            values.add(
                    factor.isCategorical()
                            ? input.apply(Operation.SAME_CATEGORY, Value.of(k))
                            : atLevel(input, factor, k));
        }
        if (!factor.isCategorical()) {
            // Dividing by their sum makes the indicators undefined, not all zero, at a value that is no level.
            Value sum = Value.fold(Operation.ADD, values);
            values.replaceAll(indicator -> indicator.over(sum));
        }
        return new Variable(names, values, true);
    }

    /** One within a thousandth of the way to the next level, which allows for data that were rounded. */
    private static Value atLevel(Value input, Factor factor, int k) {
        double below = k > 0 ? factor.level(k) - factor.level(k - 1) : Double.POSITIVE_INFINITY;
        double above = k + 1 < factor.levelCount() ? factor.level(k + 1) - factor.level(k) : Double.POSITIVE_INFINITY;
        return input.minus(Value.of(factor.level(k)))
                .apply(Operation.ABS)
                .apply(Operation.AT_MOST, Value.of(1e-3 * Math.min(below, above)));
    }

    private static Variable polynomial(Syntax syntax, Scope scope, Location where) {
        Arithmetic arithmetic = new Arithmetic(scope, where);
        boolean raw = false;
        List<Value> arguments = new ArrayList<>();
        for (Syntax part : syntax.parts) {
            if (part.is(Syntax.Kind.ARGUMENT, "raw")) {
                raw = List.of("TRUE", "T", "true").contains(part.first().text);
            } else {
                arguments.add(arithmetic.value(part.is(Syntax.Kind.ARGUMENT, "degree") ? part.first() : part));
            }
        }
        if (!raw) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    where,
                    syntax + " makes orthogonal polynomials, which depend on the design that is still to be found",
                    "Write x + I(x^2), or poly(x, 2, raw = TRUE).");
        }
        double degree = arguments.size() == 2 && arguments.get(1).isConstant() ? arguments.get(1).number : 0;
        if (!(degree >= 1) || degree != Math.rint(degree)) {
            throw error(
                    where, syntax + " needs one variable and a whole degree", "Write it as poly(x, 2, raw = TRUE).");
        }
        Limit.COLUMNS.check(degree, where);
        List<String> names = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (int k = 1; k <= degree; k++) {
            names.add(degree == 1 ? syntax.toString() : syntax.toString() + k);
            values.add(arguments.get(0).power(Value.of(k)));
        }
        return new Variable(names, values, false);
    }

    private static InputException error(Location where, String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, where, reason, remedy);
    }
}
