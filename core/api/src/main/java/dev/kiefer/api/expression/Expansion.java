package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Expands the right side of a formula into terms, as R's {@code terms} does. A term is a set of variables, which are
 * numbered in the order of their first mention.
 */
final class Expansion {
    private final Scope scope;
    private final Location where;
    private final List<Syntax> variables = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Syntax> offsets = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<BitSet> terms;
    private boolean intercept = true;
    private boolean adding = true;
    private long products;

    Expansion(Syntax rightSide, Scope scope, Location where) {
        this.scope = scope;
        this.where = where;
        terms = new ArrayList<>(expand(rightSide));
        terms.sort(Comparator.comparingInt(BitSet::cardinality));
    }

    List<Syntax> variables() {
        return variables;
    }

    /** Main effects first, then pairs, and so on. */
    List<BitSet> terms() {
        return terms;
    }

    Collection<Syntax> offsets() {
        return offsets.values();
    }

    /** What R's rules make of the formula that its writer is unlikely to mean. */
    List<String> warnings() {
        return warnings;
    }

    boolean hasIntercept() {
        return intercept;
    }

    private Set<BitSet> expand(Syntax syntax) {
        if (syntax.kind == Syntax.Kind.OPERATOR) {
            return operator(syntax);
        }
        if (syntax.kind == Syntax.Kind.NUMBER) {
            double number = Double.parseDouble(syntax.text);
            if (number != 0 && number != 1) {
                throw error(
                        "the number " + syntax + " cannot be a term of a formula",
                        "Put arithmetic inside I(), as in I(2*x), and give the coefficients under parameters.");
            }
            intercept = (number == 1) == adding;
            return Set.of();
        }
        if (syntax.is(Syntax.Kind.CALL, "offset") && syntax.parts.size() == 1) {
            offsets.put(syntax.toString(), syntax.first());
            return Set.of();
        }
        if (syntax.is(Syntax.Kind.CALL, "quad")) {
            return quadratic(syntax.parts);
        }
        if (syntax.is(Syntax.Kind.NAME, ".")) {
            Set<BitSet> all = new LinkedHashSet<>();
            for (Factor factor : scope.factors()) {
                add(all, variable(Syntax.leaf(Syntax.Kind.NAME, factor.name())));
            }
            return all;
        }
        return Set.of(variable(syntax));
    }

    private Set<BitSet> operator(Syntax syntax) {
        if (syntax.isOperator("|")) {
            throw error(
                    "a formula cannot hold the random effect " + syntax,
                    "Remove it, and choose a model type for blocks, which has keys of its own for random effects.");
        }

        if (syntax.isOperator("~") || (syntax.isLogical() && !syntax.isOperator("%in%"))) {
            return Set.of(variable(syntax));
        }
        Set<BitSet> left = syntax.parts.size() == 1 ? Set.of() : expand(syntax.first());
        if (syntax.isOperator("^")) {
            Set<BitSet> crossed = power(left, syntax.last());
            if (left.size() == 1) {
                warnings.add("In a formula, as in R, " + syntax + " is just " + syntax.first()
                        + ". For the power, write I(" + syntax + ").");
            }
            return crossed;
        }
        boolean wasAdding = adding;
        adding = wasAdding != syntax.isOperator("-");
        Set<BitSet> right = expand(syntax.last());
        adding = wasAdding;
        return switch (syntax.text) {
            case ":" -> cross(left, right);
            case "*" -> union(union(left, right), cross(left, right));
            case "/" -> union(left, cross(merged(left), right));
            case "%in%" -> cross(left, merged(right));
            case "-" -> {
                Set<BitSet> rest = new LinkedHashSet<>(left);
                rest.removeAll(right);
                yield rest;
            }
            default -> union(left, right);
        };
    }

    private Set<BitSet> power(Set<BitSet> base, Syntax exponent) {
        Value order = new Arithmetic(scope, where).value(exponent);
        if (!order.isConstant() || !(order.number >= 1) || order.number != Math.rint(order.number)) {
            throw error(
                    "in a formula ^ crosses terms, so " + exponent + " must be a whole number above zero",
                    "Put a power inside I(), as in I(x^0.5).");
        }
        Set<BitSet> result = base;
        for (int k = 1; k < Math.min(order.number, base.size()); k++) {
            result = cross(base, result);
        }
        return result;
    }

    /** The main effects, the squares of those that are numbers, and every pair. */
    private Set<BitSet> quadratic(List<Syntax> arguments) {
        Set<BitSet> linear = Set.of();
        for (Syntax argument : arguments) {
            linear = union(linear, expand(argument));
        }
        Set<BitSet> result = new LinkedHashSet<>(linear);
        for (BitSet term : linear) {
            Syntax variable = variables.get(term.nextSetBit(0));
            if (term.cardinality() == 1 && !Variable.isCategorical(variable, scope)) {
                Syntax square = Syntax.operator("^", variable, Syntax.leaf(Syntax.Kind.NUMBER, "2"));
                add(result, variable(new Syntax(Syntax.Kind.CALL, "I", List.of(square))));
            }
        }
        return union(result, cross(linear, linear));
    }

    private BitSet variable(Syntax syntax) {
        Integer number = numbers.putIfAbsent(syntax.toString(), variables.size());
        if (number == null) {
            number = variables.size();
            variables.add(syntax);
            Limit.TERMS.check(variables.size(), where);
        }
        BitSet term = new BitSet();
        term.set(number);
        return term;
    }

    private Set<BitSet> union(Set<BitSet> left, Set<BitSet> right) {
        Set<BitSet> result = new LinkedHashSet<>(left);
        result.addAll(right);
        Limit.TERMS.check(result.size(), where);
        return result;
    }

    private Set<BitSet> cross(Set<BitSet> left, Set<BitSet> right) {
        products += (long) left.size() * right.size();
        Limit.PRODUCTS.check((double) products, where);
        Set<BitSet> result = new LinkedHashSet<>();
        for (BitSet first : left) {
            for (BitSet second : right) {
                BitSet both = (BitSet) first.clone();
                both.or(second);
                add(result, both);
            }
        }
        return result;
    }

    /** The one term that has every variable of the given ones. */
    private static Set<BitSet> merged(Set<BitSet> parts) {
        BitSet all = new BitSet();
        parts.forEach(all::or);
        return Set.of(all);
    }

    private void add(Set<BitSet> result, BitSet term) {
        result.add(term);
        Limit.TERMS.check(result.size(), where);
    }

    private InputException error(String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, where, reason, remedy);
    }
}
