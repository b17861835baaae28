package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Expression;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.engine.internal.Decimals;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A problem's named numbers, and the reading of any number, which may be an expression in them. */
final class Constants {
    private static final Pattern SPAN = Pattern.compile("(\\d++(?:\\.\\d++)?)-(\\d++(?:\\.\\d++)?)(-\\d++)?");
    private static final Pattern UNPARTED = Pattern.compile("[+-]?[\\d.]++(?:(?: ++|; *+)[+-]?[\\d.]++)++");

    private final Map<String, Double> values = new LinkedHashMap<>();

    /** Each constant may use those before it. */
    Constants(Optional<Node> written) {
        for (Map.Entry<String, Node> constant :
                written.map(Node::entries).orElse(Map.of()).entrySet()) {
            values.put(constant.getKey(), number(constant.getValue()));
        }
    }

    Map<String, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    /** A finite number. */
    double number(Node node) {
        double value = end(node);
        if (Double.isInfinite(value)) {
            throw node.error("'" + node.text() + "' is infinite", "Give a finite number.");
        }
        return value;
    }

    /** The end of a range, which may be infinite. */
    double end(Node node) {
        if (!node.isScalar() || node.text().isBlank()) {
            throw node.error(
                    "expected a number but found "
                            + (node.isScalar() ? "nothing" : node.isList() ? "a list" : "keys with values"),
                    "Give one number.");
        }
        String text = node.text().strip().replace('\u2212', '-');
        OptionalDouble plain = Decimals.parse(text);
        if (plain.isPresent()) {
            return plain.getAsDouble();
        }
        if (!values.containsKey(text) && text.matches("(?i)[+-]?\\.?inf(inity)?")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (text.matches("[+-]?\\d+,\\d+")) {
            throw node.error(
                    "'" + text + "' has a comma, so it is not a number",
                    "Write decimals with a point, and thousands with no separator.");
        }
        if (text.matches("[+-]?[\\d.]+ ?%")) {
            throw node.error(
                    "'" + text + "' has a percent sign, so it is not a number",
                    "Write a probability as a share, such as 0.1 for 10%, and any other number without the sign.");
        }
        refuseUnmeantArithmetic(node, text);
        double value = text.equalsIgnoreCase(".nan") ? Double.NaN : evaluate(node);
        if (Double.isNaN(value)) {
            throw node.error("'" + text + "' is not a number", "Give a number, or an expression that is defined.");
        }
        return value + 0.0;
    }

    /** Refuses a span such as 1-5, a date, or a list that lacks its commas, each of which would be worked out as one number. */
    private static void refuseUnmeantArithmetic(Node node, String text) {
        Matcher span = SPAN.matcher(text);
        boolean isSpan = span.matches()
                && (span.group(3) != null || Double.parseDouble(span.group(1)) < Double.parseDouble(span.group(2)));
        if (isSpan || UNPARTED.matcher(text).matches()) {
            throw node.error(
                    "'" + text + "' is not one number",
                    "Part the numbers of a list with commas, and write a range as [low, high]. To add or subtract, put spaces on both sides of the sign.");
        }
    }

    private double evaluate(Node node) {
        try {
            return Expression.parse(node, Scope.of(List.of(), values())).evaluate(new double[0], new double[0]);
        } catch (InputException refusal) {
            if (refusal.kind() == InputException.Kind.UNKNOWN_NAME
                    && values.isEmpty()
                    && refusal.reason().startsWith("unknown constant")) {
                throw new InputException(
                        refusal.kind(),
                        refusal.location(),
                        refusal.reason(),
                        "Give a number, or define the name under constants:, above any constant that uses it.");
            }
            throw refusal;
        }
    }

    /** A whole number of at least {@code least}; one above {@code most} passes a stated limit. */
    int count(Node node, String name, int least, int most) {
        double value = number(node);
        if (value < least || value != Math.rint(value)) {
            throw node.error(name + " is " + node.text(), "Give a whole number of at least " + least + ".");
        }
        if (value > most) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    node.location(),
                    name + " is " + node.text() + ", above the limit of " + most + " on " + name,
                    "Give a smaller number.");
        }
        return (int) value;
    }
}
