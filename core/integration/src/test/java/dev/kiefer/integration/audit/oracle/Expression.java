package dev.kiefer.integration.audit.oracle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads arithmetic and conditions into a function of named variables. A condition gives one or zero. */
final class Expression {
    private static final Pattern TOKEN = Pattern.compile("[\\d.]+(?:[eE][-+]?\\d+)?|\\w+|\"[^\"]*\"|[<>=]=|\\S");
    private static final Map<String, UnaryOperator<Term>> FUNCTIONS = Map.of(
            "I",
            term -> term,
            "exp",
            term -> term.then(Math::exp, Math::exp),
            "log",
            term -> term.then(Math::log, a -> 1 / a));

    private final Deque<String> tokens = new ArrayDeque<>();
    private final List<String> variables;
    private final Map<String, Integer> categories;
    private double slack;

    /** Whether conditions mean just what they say, as in rules. In constraints, edges count and equations are rounded. */
    private boolean isExact;

    private Expression(String text, List<String> variables, Map<String, Integer> categories, double slack) {
        TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
        this.variables = variables;
        this.categories = categories;
        this.slack = slack;
    }

    static Term of(String text, List<String> variables) {
        return of(text, variables, Map.of(), 0);
    }

    /** A quoted category stands for its number, and an inequality may fail by the relative {@code slack}. */
    static Term of(String text, List<String> variables, Map<String, Integer> categories, double slack) {
        return new Expression(text, variables, categories, slack).whole();
    }

    static Term exact(String text, List<String> variables, Map<String, Integer> categories) {
        Expression reader = new Expression(text, variables, categories, 0);
        reader.isExact = true;
        return reader.whole();
    }

    private Term whole() {
        Term function = either();
        if (!tokens.isEmpty()) {
            throw new IllegalArgumentException("cannot read " + tokens);
        }
        return function;
    }

    private Term either() {
        Term left = both();
        return take("or") ? join(left, either(), Math::max) : left;
    }

    private Term both() {
        Term left = comparison();
        return take("and") ? join(left, both(), Math::min) : left;
    }

    private Term comparison() {
        if (take("not")) {
            slack = -slack;
            Term denied = comparison();
            slack = -slack;
            return Term.flat(x -> 1 - denied.at(x));
        }
        Term left = sum();
        double margin = slack;
        DoubleBinaryOperator atMost = (a, b) -> a <= b + margin * (1 + Math.abs(b)) ? 1 : 0;
        boolean isStrict = isExact && ("<".equals(tokens.peek()) || ">".equals(tokens.peek()));
        DoubleBinaryOperator order = isStrict ? (a, b) -> a < b ? 1 : 0 : atMost;
        if (take("<=") || take("<")) {
            return join(left, sum(), order);
        }
        if (take(">=") || take(">")) {
            return join(sum(), left, order);
        }
        double rounding = isExact ? 0 : 1e-9;
        return take("==") ? join(left, sum(), (a, b) -> Math.abs(a - b) <= rounding * (1 + Math.abs(b)) ? 1 : 0) : left;
    }

    private Term sum() {
        Term left = product();
        while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
            left = left.plus(tokens.pop().equals("+") ? product() : product().negated());
        }
        return left;
    }

    private Term product() {
        Term left = power();
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            left = left.times(tokens.pop().equals("*") ? power() : power().then(a -> 1 / a, a -> -1 / (a * a)));
        }
        return left;
    }

    private Term power() {
        if (take("-")) {
            return power().negated();
        }
        Term base = atom();
        return take("^") ? base.power(power()) : base;
    }

    private Term atom() {
        String token = tokens.pop();
        if (token.equals("(")) {
            Term inside = either();
            tokens.pop();
            return inside;
        }
        if (FUNCTIONS.containsKey(token)) {
            return FUNCTIONS.get(token).apply(atom());
        }
        if (variables.contains(token)) {
            return Term.variable(variables.indexOf(token));
        }
        double number = token.startsWith("\"") ? categories.get(token.replace("\"", "")) : Double.parseDouble(token);
        return Term.flat(x -> number);
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.removeFirstOccurrence(token);
    }

    private static Term join(Term left, Term right, DoubleBinaryOperator test) {
        return Term.flat(x -> test.applyAsDouble(left.at(x), right.at(x)));
    }
}
