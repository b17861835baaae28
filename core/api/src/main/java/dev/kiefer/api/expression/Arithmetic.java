package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Gives syntax its meaning as a number. A condition counts as one if it holds, and as zero if not. */
final class Arithmetic {
    private static final List<String> FUNCTIONS = List.of(
            "log", "log2", "log10", "log1p", "exp", "expm1", "sqrt", "abs", "sign", "sin", "cos", "tan", "asin", "acos",
            "atan", "sinh", "cosh", "tanh", "plogis", "qlogis", "pnorm", "qnorm", "min", "max", "pmin", "pmax",
            "ifelse", "I");

    private final Scope scope;
    private final Location where;

    Arithmetic(Scope scope, Location where) {
        this.scope = scope;
        this.where = where;
    }

    static boolean knows(String function) {
        return FUNCTIONS.contains(function) || function.equals("ln") || function.equals("as.numeric");
    }

    Value value(Syntax syntax) {
        if (syntax.isLogical()) {
            return indicator(new Logic(scope, where).condition(syntax));
        }
        return switch (syntax.kind) {
            case NUMBER -> Value.of(Double.parseDouble(syntax.text));
            case NAME -> scope.resolve(syntax.text, where);
            case CALL -> call(syntax);
            case OPERATOR -> syntax.parts.size() == 1 ? prefix(syntax) : infix(syntax);
            case STRING ->
                throw error(
                        "the text " + syntax + " is not a number",
                        "Use quotes only for a category, as in strain == \"A\", and backticks for a name with spaces.");
            case ARGUMENT ->
                throw error(
                        "the argument " + syntax.text + " is not known here",
                        "Remove '" + syntax.text + " ='. To compare, write ==.");
        };
    }

    private Value prefix(Syntax syntax) {
        if (syntax.first().kind == Syntax.Kind.NAME && scope.parameters().contains(syntax.toString())) {
            return scope.resolve(syntax.toString(), where); // (Intercept), without its backticks
        }
        return switch (syntax.text) {
            case "-" -> value(syntax.first()).negated();
            case "+", "(" -> value(syntax.first());
            default -> throw misplaced(syntax);
        };
    }

    private Value infix(Syntax syntax) {
        if (syntax.isOperator(":") && scope.parameters().contains(syntax.toString())) {
            return scope.resolve(syntax.toString(), where);
        }
        if (syntax.isOperator(":") || syntax.isOperator("~")) {
            throw misplaced(syntax);
        }
        Value left = value(syntax.first());
        Value right = value(syntax.last());
        return switch (syntax.text) {
            case "+" -> left.plus(right);
            case "-" -> left.minus(right);
            case "*" -> left.times(right);
            case "/" -> left.over(right);
            default -> left.power(right);
        };
    }

    private Value call(Syntax call) {
        String name = call.text.equals("ln") ? "log" : call.text.equals("as.numeric") ? "I" : call.text;
        if (name.equals("c")) {
            throw error(
                    "a list stands where one number is needed",
                    "Write decimals with a point, and lists only after 'in'.");
        }
        if (!FUNCTIONS.contains(name)) {
            throw new MissingFunctions(scope, where).refusal(call, FUNCTIONS);
        }
        if (!DistributionCall.argumentNames(name).isEmpty()) {
            return new DistributionCall(call, where).value(this);
        }
        Value x = value(call.first());
        if (name.endsWith("min") || name.endsWith("max")) {
            boolean isAlone = call.parts.stream().skip(1).allMatch(part -> part.is(Syntax.Kind.ARGUMENT, "na.rm"));
            if (isAlone && !name.startsWith("p") && !x.isConstant()) {
                throw new MissingFunctions(scope, where).refusal(call, FUNCTIONS);
            }
            return extreme(
                    name.endsWith("min") ? Operation.MIN : Operation.MAX, x, call.parts.subList(1, call.parts.size()));
        }
        if (name.equals("log") && call.parts.size() == 2) {
            Syntax base =
                    call.last().is(Syntax.Kind.ARGUMENT, "base") ? call.last().first() : call.last();
            return x.apply(Operation.LOG).over(value(base).apply(Operation.LOG));
        }
        int expected = name.equals("ifelse") ? 3 : 1;
        if (call.parts.size() != expected) {
            throw error(
                    name + " takes " + (expected == 1 ? "one argument" : "three arguments") + ", but has "
                            + call.parts.size(),
                    "Check the commas and brackets.");
        }
        return switch (name) {
            case "I" -> x;
            case "log2" -> x.apply(Operation.LOG).over(Value.of(Math.log(2)));
            case "ifelse" -> {
                Value no = x.apply(Operation.EQUAL, Value.ZERO);
                yield Value.ONE.minus(no).gate(value(call.parts.get(1))).plus(no.gate(value(call.last())));
            }
            default -> x.apply(Operation.valueOf(name.toUpperCase(Locale.ROOT)));
        };
    }

    private Value extreme(Operation operation, Value first, List<Syntax> others) {
        List<Value> values = new ArrayList<>(List.of(first));
        for (Syntax other : others) {
            values.add(value(other));
        }
        return Value.fold(operation, values);
    }

    private static Value indicator(Condition condition) {
        if (condition instanceof Condition.Comparison comparison) {
            Value left = comparison.left().value();
            Value right = comparison.right().value();
            return switch (comparison.relation()) {
                case AT_MOST -> left.apply(Operation.AT_MOST, right);
                case BELOW -> left.apply(Operation.BELOW, right);
                case EQUAL -> left.apply(Operation.EQUAL, right);
                case UNEQUAL -> Value.ONE.minus(left.apply(Operation.EQUAL, right));
            };
        }
        List<Value> parts = new ArrayList<>();
        for (Condition part :
                condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts()) {
            parts.add(indicator(part));
        }
        return Value.fold(condition instanceof Condition.All ? Operation.MIN : Operation.MAX, parts);
    }

    private InputException misplaced(Syntax syntax) {
        return error(
                "'" + syntax.text + "' belongs in a formula, and has no meaning in arithmetic",
                "Write a product with *, and put a name such as `x1:x2` in backticks.");
    }

    private InputException error(String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, where, reason, remedy);
    }
}
