package dev.kiefer.api.expression;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** A parsed piece of text, before its names mean anything. Brackets are kept, because R prints them in column names. */
final class Syntax {
    enum Kind {
        NUMBER,
        NAME,
        STRING,
        /** A sign, an infix operator, or "(" for a pair of brackets. */
        OPERATOR,
        CALL,
        /** {@code name = value} inside a call. */
        ARGUMENT
    }

    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    final Kind kind;
    final String text;
    final List<Syntax> parts;
    final int height;

    Syntax(Kind kind, String text, List<Syntax> parts) {
        this.kind = kind;
        this.text = text;
        this.parts = parts;
        int tallest = 0;
        for (Syntax part : parts) {
            tallest = Math.max(tallest, part.height);
        }
        this.height = tallest + 1;
    }

    static Syntax leaf(Kind kind, String text) {
        return new Syntax(kind, text, List.of());
    }

    static Syntax operator(String symbol, Syntax... operands) {
        return new Syntax(Kind.OPERATOR, symbol, List.of(operands));
    }

    Syntax first() {
        return parts.get(0);
    }

    Syntax last() {
        return parts.get(parts.size() - 1);
    }

    boolean is(Kind sort, String word) {
        return kind == sort && text.equals(word);
    }

    boolean isOperator(String symbol) {
        return is(Kind.OPERATOR, symbol);
    }

    boolean isComparison() {
        return kind == Kind.OPERATOR && COMPARISONS.contains(text);
    }

    /** Whether this is true or false, not a number. */
    boolean isLogical() {
        return isComparison() || isOperator("&") || isOperator("|") || isOperator("!") || isOperator("%in%");
    }

    /** This, without any brackets or I() around it. */
    Syntax bare() {
        return isOperator("(") || (is(Kind.CALL, "I") && parts.size() == 1) ? first().bare() : this;
    }

    /** Adds the names that this mentions, from left to right. */
    void collectNames(Set<String> names) {
        if (kind == Kind.NAME) {
            names.add(text);
        }
        if (kind == Kind.ARGUMENT && DistributionCall.isSwitch(text)) {
            return;
        }
        for (Syntax part : parts) {
            part.collectNames(names);
        }
    }

    /** The text as R's deparse prints it. */
    @Override
    public String toString() {
        return switch (kind) {
            case NUMBER -> Deparse.number(Double.parseDouble(text));
            case NAME -> Deparse.name(text);
            case STRING -> '"' + text + '"';
            case ARGUMENT -> text + " = " + first();
            case CALL -> {
                StringJoiner call = new StringJoiner(", ", text + "(", ")");
                for (Syntax part : parts) {
                    call.add(part.toString());
                }
                yield call.toString();
            }
            case OPERATOR -> {
                if (parts.size() == 1) {
                    yield text + first() + (text.equals("(") ? ")" : "");
                }
                yield first() + ("/^:".contains(text) ? text : " " + text + " ") + last();
            }
        };
    }
}
