package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.internal.Commas;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the one grammar of expressions, conditions and formulas, with R's precedence, by precedence climbing. */
final class Parser {
    private static final int TILDE = 1;
    private static final int OR = 2;
    private static final int COMPARISON = 4;
    private static final int SIGN = 9;
    // Anywhere else, a single = compares.
    private static final Set<String> ARGUMENT_NAMES = Set.of("base", "degree", "raw", "na.rm");

    private final Lexer lexer;
    private final Location where;
    private Syntax token;
    private int depth;

    private Parser(Node text) {
        lexer = new Lexer(text);
        where = text.location();
        token = lexer.next();
    }

    static Syntax parse(Node text) {
        if (text.text().isBlank()) {
            throw new InputException(
                    InputException.Kind.SYNTAX,
                    text.location(),
                    "nothing is written here",
                    "Give a value, or remove the key.");
        }
        Parser parser = new Parser(text);
        Syntax whole = parser.expression(TILDE);
        parser.expect("");
        return whole;
    }

    /** How tightly an infix operator binds; zero for any other token. */
    private static int precedence(Syntax token) {
        if (token.kind != Syntax.Kind.OPERATOR) {
            return 0;
        }
        return switch (token.text) {
            case "~" -> TILDE;
            case "|" -> OR;
            case "&" -> 3;
            // An infix "!" starts "not in".
            case "<", "<=", ">", ">=", "==", "=", "!=", "!" -> COMPARISON;
            case "+", "-" -> 5;
            case "*", "/" -> 6;
            case "%in%" -> 7;
            case ":" -> 8;
            case "^" -> SIGN + 1;
            default -> 0;
        };
    }

    private Syntax expression(int weakest) {
        Limit.NESTING.check(depth++, where);
        Syntax left = operand();
        while (precedence(token) >= weakest) {
            int precedence = precedence(token);
            String symbol = take().text;
            if (symbol.equals("!")) {
                expect("%in%");
                left = Syntax.operator("!", Syntax.operator("%in%", left, operand()));
            } else {
                Syntax right = expression(symbol.equals("^") ? precedence : precedence + 1);
                left = Syntax.operator(symbol.equals("=") ? "==" : symbol, left, right);
            }
            Limit.CHAIN.check(left.height, where);
        }
        depth--;
        return left;
    }

    private Syntax operand() {
        if (token.kind != Syntax.Kind.OPERATOR) {
            Syntax leaf = take();
            return leaf.kind == Syntax.Kind.NAME && skip("(")
                    ? new Syntax(Syntax.Kind.CALL, leaf.text, arguments(leaf.text))
                    : leaf;
        }
        if (token.isOperator("-") || token.isOperator("+")) {
            return Syntax.operator(take().text, expression(SIGN));
        }
        if (skip("!")) {
            return Syntax.operator("!", expression(COMPARISON));
        }
        if (skip("~")) {
            return Syntax.operator("~", expression(OR));
        }
        if (skip("[")) {
            return new Syntax(Syntax.Kind.CALL, "c", items("]", Set.of()));
        }
        if (skip("(")) {
            List<Syntax> items = items(")", Set.of());
            return items.size() == 1 ? Syntax.operator("(", items.get(0)) : new Syntax(Syntax.Kind.CALL, "c", items);
        }
        throw lexer.error("a name or number is missing", "Add it, or remove the operator beside it.");
    }

    private List<Syntax> arguments(String function) {
        if (Totals.MAY_BE_EMPTY.contains(function) && skip(")")) {
            return List.of();
        }
        List<String> own = DistributionCall.argumentNames(function);
        // Where the number of arguments is fixed, a stray comma cannot pass unseen.
        return function.equals("ifelse")
                ? list(")", Set.of())
                : items(")", own.isEmpty() ? ARGUMENT_NAMES : Set.copyOf(own));
    }

    /** A list of any length, in which a number that a comma has cut would count as two. */
    private List<Syntax> items(String closing, Set<String> argumentNames) {
        int from = lexer.start();
        List<Syntax> items = list(closing, argumentNames);
        if (items.size() > 1) {
            Commas.refuseInNumbers(lexer.outermostSince(from), where);
        }
        return items;
    }

    private List<Syntax> list(String closing, Set<String> argumentNames) {
        List<Syntax> items = new ArrayList<>();
        do {
            if (token.kind == Syntax.Kind.NAME && argumentNames.contains(token.text) && lexer.isBeforeAssignment()) {
                String name = take().text;
                expect("=");
                items.add(new Syntax(Syntax.Kind.ARGUMENT, name, List.of(expression(OR))));
            } else {
                items.add(expression(OR));
            }
        } while (skip(","));
        expect(closing);
        return items;
    }

    private Syntax take() {
        Syntax taken = token;
        token = lexer.next();
        return taken;
    }

    private boolean skip(String symbol) {
        boolean found = token.isOperator(symbol);
        if (found) {
            take();
        }
        return found;
    }

    private void expect(String symbol) {
        if (skip(symbol)) {
            return;
        }
        if (token.isOperator("")) {
            throw lexer.error(
                    "'" + symbol + "' is missing",
                    "Add it. Inside {...} or [...], put text that has commas in quotes.");
        }
        String remedy;
        if (token.kind != Syntax.Kind.OPERATOR || token.isOperator("(")) {
            remedy = "Put an operator before it, as in 2*x, or put a name with spaces in backticks, as in `flow rate`.";
        } else {
            remedy = token.isOperator(",")
                    ? "Write decimals with a point, and join conditions with 'and'."
                    : "Remove it, and check that the brackets match.";
        }
        throw lexer.error("'" + lexer.spelling() + "' is not expected", remedy);
    }
}
