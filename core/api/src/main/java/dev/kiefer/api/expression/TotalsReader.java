package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Totals.Total;
import dev.kiefer.api.rule.Limit.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Gives syntax its meaning as a rule: comparisons of sums and multiples of totals and numbers. */
record TotalsReader(Scope scope, Node written) {
    private static final List<String> FUNCTIONS = List.of("count", "sum", "share", "mean");

    /** Some totals plus a number. */
    private record Side(List<Total> terms, double constant) {
        Side times(double factor) {
            return new Side(terms.stream().map(term -> term.times(factor)).toList(), factor * constant);
        }

        Side plus(Side other) {
            return new Side(Stream.concat(terms.stream(), other.terms.stream()).toList(), constant + other.constant);
        }
    }

    List<Totals> comparisons() {

        List<Syntax> links = new ArrayList<>();
        collectLinks(Parser.parse(written), links);
        return links.stream()
                .map(link -> comparison(link, links.size() == 1 ? written.text().strip() : link.toString()))
                .toList();
    }

    private void collectLinks(Syntax whole, List<Syntax> links) {
        Syntax syntax = whole.bare();
        if (syntax.isOperator("&")) {
            syntax.parts.forEach(part -> collectLinks(part, links));
        } else if (syntax.isOperator("|") || syntax.isOperator("!") || syntax.isOperator("%in%")) {
            requireTotal(syntax);
            throw written.error(
                    "a rule cannot offer a choice, as '" + syntax + "' does",
                    "Find the best design under each alternative, and compare their values.");
        } else if (!syntax.isComparison()) {
            throw written.error(
                    "the rule '" + syntax + "' compares nothing", "Compare it with a number, using <=, >= or ==.");
        } else if (syntax.first().isComparison()) {
            collectLinks(syntax.first(), links);
            links.add(Syntax.operator(syntax.text, syntax.first().last(), syntax.last()));
        } else {
            links.add(syntax);
        }
    }

    private Totals comparison(Syntax link, String text) {
        requireTotal(link);
        if (!List.of("<=", ">=", "==").contains(link.text)) {
            throw written.error(
                    "a rule cannot compare with " + link.text,
                    "Use <=, >= or ==, with the last number that is allowed: fewer than 10 runs is <= 9.");
        }
        // The totals go to the left with the signs that they were written with, so that the bound is the user's own
        // number.
        boolean isMirrored = !hasTotal(link.first());
        Side side = side(link.first()).plus(side(link.last()).times(-1)).times(isMirrored ? -1 : 1);
        Relation relation = link.text.equals("==")
                ? Relation.EQUAL
                : link.text.equals("<=") == isMirrored ? Relation.AT_LEAST : Relation.AT_MOST;
        if (!Double.isFinite(side.constant()
                + side.terms().stream().mapToDouble(Total::multiple).sum())) {
            throw written.error("a number in the rule '" + text + "' is not finite", "Give finite numbers.");
        }
        Total first = side.terms().get(0);
        if (side.terms().size() == 1 && first.kind() == Totals.Kind.SHARE && -side.constant() / first.multiple() > 1) {
            throw written.error(
                    "'" + text + "' compares a share with a number above 1",
                    "Write a share as a number from 0 to 1, such as 0.2 for 20%.");
        }
        List<Condition> jumps = new ArrayList<>();
        link.parts.forEach(part -> collectJumps(part, jumps));
        return new Totals(text, side.terms(), relation, 0 - side.constant(), jumps);
    }

    private void requireTotal(Syntax syntax) {
        if (!hasTotal(syntax)) {
            refuseMisspeltTotal(syntax);
            throw written.error(
                    "the rule '" + syntax + "' has no total over the runs",
                    "Use count(), share(), sum() or mean(), as in share(dose == 0) >= 0.2. A condition that every run must meet belongs under constraints.");
        }
    }

    private void refuseMisspeltTotal(Syntax syntax) {
        if (syntax.kind == Syntax.Kind.CALL && !syntax.text.equals("c") && !Arithmetic.knows(syntax.text)) {
            throw InputException.unknown(written.location(), "total", syntax.text, FUNCTIONS);
        }
        syntax.parts.forEach(this::refuseMisspeltTotal);
    }

    private Side side(Syntax whole) {
        Syntax syntax = whole.bare();
        if (!hasTotal(syntax)) {
            return new Side(List.of(), number(syntax));
        }
        if (isTotal(syntax) && syntax.parts.stream().noneMatch(TotalsReader::hasTotal)) {
            return new Side(List.of(total(syntax)), 0);
        }
        if (syntax.isOperator("+") || syntax.isOperator("-")) {
            Side last = side(syntax.last()).times(syntax.isOperator("-") ? -1 : 1);
            return syntax.parts.size() == 1 ? last : side(syntax.first()).plus(last);
        }
        if (syntax.isOperator("*") && !hasTotal(syntax.first())) {
            return side(syntax.last()).times(number(syntax.first()));
        }
        if ((syntax.isOperator("*") || syntax.isOperator("/")) && !hasTotal(syntax.last())) {
            double factor = number(syntax.last());
            return side(syntax.first()).times(syntax.isOperator("*") ? factor : 1 / factor);
        }
        throw new InputException(
                InputException.Kind.UNSUPPORTED,
                written.location(),
                "'" + syntax + "' is not linear in the totals",
                syntax.isOperator("/")
                        ? "Multiply both sides by " + syntax.last() + "."
                        : "Totals may only be added, subtracted and multiplied by numbers. Inside one total any arithmetic is allowed, as in mean(dose^2).");
    }

    private double number(Syntax syntax) {
        Value value = new Arithmetic(scope, written.location()).value(syntax);
        if (!value.isConstant()) {
            throw written.error(
                    "'" + syntax + "' differs from run to run, so a rule cannot use it outside a total",
                    "Put it inside sum() or mean().");
        }
        return value.number;
    }

    private Total total(Syntax call) {
        Totals.Kind kind = Totals.Kind.valueOf(call.text.toUpperCase(Locale.ROOT));
        boolean takesCondition = Totals.MAY_BE_EMPTY.contains(call.text);
        if (call.parts.size() > 1) {
            throw written.error(
                    call.text + " takes one argument, but has " + call.parts.size(),
                    takesCondition
                            ? "Join conditions with 'and'."
                            : "To take only some runs, multiply by a condition, as in sum(cost * (dose > 0)), or use each.");
        }
        if (takesCondition && !call.parts.isEmpty() && !call.first().bare().isLogical()) {
            throw written.error(
                    call.text + " takes a condition, and '" + call.first() + "' is not one",
                    "Compare it with something, or use " + (kind == Totals.Kind.COUNT ? "sum" : "mean") + "().");
        }
        Value summand =
                call.parts.isEmpty() ? Value.ONE : new Arithmetic(scope, written.location()).value(call.first());
        return new Total(1, kind, new Expression(summand));
    }

    private void collectJumps(Syntax syntax, List<Condition> jumps) {
        if (syntax.isLogical()) {
            jumps.add(new Logic(scope, written.location()).condition(syntax));
            collectWithinCondition(syntax, jumps);
        } else {
            if (syntax.is(Syntax.Kind.CALL, "sign")
                    || (syntax.is(Syntax.Kind.CALL, "ifelse")
                            && !syntax.first().bare().isLogical())) {
                collectJumps(Syntax.operator("==", syntax.first(), Syntax.leaf(Syntax.Kind.NUMBER, "0")), jumps);
            }
            syntax.parts.forEach(part -> collectJumps(part, jumps));
        }
    }

    /** The sides of a comparison may hold conditions of their own. */
    private void collectWithinCondition(Syntax syntax, List<Condition> jumps) {
        for (Syntax part : syntax.parts) {
            if (part.bare().isLogical()) {
                collectWithinCondition(part.bare(), jumps);
            } else {
                collectJumps(part, jumps);
            }
        }
    }

    private static boolean isTotal(Syntax syntax) {
        return syntax.kind == Syntax.Kind.CALL && FUNCTIONS.contains(syntax.text);
    }

    private static boolean hasTotal(Syntax syntax) {
        return isTotal(syntax) || syntax.parts.stream().anyMatch(TotalsReader::hasTotal);
    }
}
