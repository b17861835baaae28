package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Condition.Comparison;
import dev.kiefer.api.expression.Condition.Relation;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives syntax its meaning as a condition, with every "not" pushed down into the comparisons. */
final class Logic {
    private final Scope scope;
    private final Location where;

    Logic(Scope scope, Location where) {
        this.scope = scope;
        this.where = where;
    }

    Condition condition(Syntax written) {
        Syntax syntax = written.bare();
        if (!syntax.isLogical()) {
            throw error(
                    "'" + syntax + "' is not a condition", "Compare it with something, using <=, >=, <, >, == or !=.");
        }
        return switch (syntax.text) {
            case "!" -> condition(syntax.first()).negated();
            case "&" -> all(List.of(condition(syntax.first()), condition(syntax.last())));
            case "|" -> any(List.of(condition(syntax.first()), condition(syntax.last())));
            case "%in%" -> membership(syntax.first(), syntax.last());
            default -> chain(syntax);
        };
    }

    private static Condition all(List<Condition> conditions) {
        List<Condition> parts = new ArrayList<>();
        for (Condition condition : conditions) {
            parts.addAll(condition instanceof Condition.All all ? all.parts() : List.of(condition));
        }
        return parts.size() == 1 ? parts.get(0) : new Condition.All(parts);
    }

    private static Condition any(List<Condition> conditions) {
        List<Condition> parts = new ArrayList<>();
        for (Condition condition : conditions) {
            parts.addAll(condition instanceof Condition.Any any ? any.parts() : List.of(condition));
        }
        return parts.size() == 1 ? parts.get(0) : new Condition.Any(parts);
    }

    private Condition membership(Syntax item, Syntax list) {
        Side side = new Side(item);
        List<Condition> parts = new ArrayList<>();
        for (Syntax member : list.is(Syntax.Kind.CALL, "c") ? list.parts : List.of(list)) {
            parts.add(compare(side, "==", new Side(member)));
        }
        return any(parts);
    }

    /** a ≤ b ≤ c means a ≤ b and b ≤ c. */
    private Condition chain(Syntax whole) {
        List<Condition> parts = new ArrayList<>();
        Side right = new Side(whole.last());
        for (Syntax link = whole; link.isComparison(); link = link.first()) {
            Side left = new Side(link.first().isComparison() ? link.first().last() : link.first());
            parts.add(0, compare(left, link.text, right));
            right = left;
        }
        return all(parts);
    }

    private Condition compare(Side left, String symbol, Side right) {
        if (left.categorical >= 0 || right.categorical >= 0) {
            Side factor = left.categorical >= 0 ? left : right;
            if (!symbol.equals("==") && !symbol.equals("!=")) {
                throw error(
                        "the categories of " + factor.syntax + " have no order, so " + symbol + " cannot compare them",
                        "Use ==, != or 'in'.");
            }
            Condition same = sameCategory(factor.categorical, left.categorical >= 0 ? right : left);
            return symbol.equals("==") ? same : same.negated();
        }
        Expression a = left.number();
        Expression b = right.number();
        return switch (symbol) {
            case "<" -> new Comparison(a, Relation.BELOW, b);
            case "<=" -> new Comparison(a, Relation.AT_MOST, b);
            case ">" -> new Comparison(b, Relation.BELOW, a);
            case ">=" -> new Comparison(b, Relation.AT_MOST, a);
            case "==" -> new Comparison(a, Relation.EQUAL, b);
            default -> new Comparison(a, Relation.UNEQUAL, b);
        };
    }

    private Condition sameCategory(int index, Side other) {
        Factor factor = scope.factors().get(index);
        if (other.categorical < 0) {
            String name = other.syntax.parts.isEmpty() ? other.syntax.text : other.syntax.toString();
            return Condition.is(
                    index, Node.of(name).at(where).indexIn(factor.categories(), "category of " + factor.name()));
        }
        List<String> others = scope.factors().get(other.categorical).categories();
        List<Condition> matches = new ArrayList<>();
        for (int k = 0; k < factor.levelCount(); k++) {
            int match = others.indexOf(factor.categories().get(k));
            if (match >= 0) {
                matches.add(all(List.of(Condition.is(index, k), Condition.is(other.categorical, match))));
            }
        }
        if (matches.isEmpty()) {
            throw error(
                    factor.name() + " and " + other.syntax + " have no category in common",
                    "Compare each with one of its own categories, in quotes.");
        }
        return any(matches);
    }

    private InputException error(String reason, String remedy) {
        return new InputException(InputException.Kind.INVALID, where, reason, remedy);
    }

    /** One side of a comparison. It is translated once, however many comparisons share it. */
    private final class Side {
        final Syntax syntax;
        final int categorical;
        private @Nullable Expression number;

        Side(Syntax written) {
            syntax = written.bare();
            categorical = scope.categoricalIndex(syntax);
        }

        Expression number() {
            if (number == null) {
                number = new Expression(new Arithmetic(scope, where).value(syntax));
            }
            return number;
        }
    }
}
