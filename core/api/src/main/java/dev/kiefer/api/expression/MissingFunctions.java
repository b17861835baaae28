package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.region.Factor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Refuses a function that Kiefer does not have, and shows how to say the same where it is one that R's users know. */
record MissingFunctions(Scope scope, Location where) {
    /** In R these look at a whole column of data, which does not exist until the design does. */
    private static final Set<String> OF_COLUMNS = Set.of(
            "min",
            "max",
            "mean",
            "median",
            "sd",
            "var",
            "sum",
            "prod",
            "range",
            "quantile",
            "IQR",
            "mad",
            "length",
            "rank",
            "cumsum",
            "diff",
            "lag",
            "ave",
            "weighted.mean");

    InputException refusal(Syntax call, List<String> known) {
        if (call.parts.isEmpty()) {
            return unsupported(call + " is a total over the runs, which only a rule can use", "Move it under rules.");
        }
        String x = call.first().toString();
        if (OF_COLUMNS.contains(call.text)) {
            return ofColumn(
                    call,
                    "Write the number that you mean in its place, or name that number under constants."
                            + (known.contains(call.text)
                                    ? " To compare within a run, give two values, as in p" + call.text + "(" + x
                                            + ", 1)."
                                    : ""));
        }
        double[] places = places(call.first());
        String middle = Deparse.number(places[1]);
        String operand = call.first().kind == Syntax.Kind.OPERATOR ? "(" + x + ")" : x;
        return switch (call.text) {
            case "scale" ->
                ofColumn(
                        call,
                        "Write coding: centered in the model, which maps each range to [-1, 1], or give the centre and spread yourself, as in I(("
                                + shifted(x, places[1]) + ")/2).");
            case "cut" -> ofColumn(call, "Write each break as a condition, as in I(" + x + " > " + middle + ").");
            case "bs", "s", "te", "lo", "pspline" ->
                ofColumn(
                        call,
                        "Write the spline with knots of your own. A cubic one with a knot at " + middle + " is "
                                + term(call.first())
                                + " + I(" + operand + "^2) + I(" + operand + "^3) + I(" + cube(x, places[1])
                                + "), and each further knot adds a term like the last.");
            case "ns", "rcs" ->
                ofColumn(
                        call,
                        "Write the spline with knots of your own. A natural cubic one with a knot at " + middle + " is "
                                + term(call.first()) + " + I(" + cube(x, places[0]) + " - 2*" + cube(x, places[1])
                                + " + "
                                + cube(x, places[2]) + ").");
            case "relevel", "ordered", "C" ->
                unsupported(
                        call + " changes the contrasts, but categories always take treatment contrasts",
                        "Write just " + x + ", and list the baseline first under its categories.");
            default -> InputException.unknown(where, "function", call.text, known);
        };
    }

    /** The lowest, middle and highest values of a variable of one bounded factor; any three numbers for another. */
    private double[] places(Syntax variable) {
        Set<String> names = new HashSet<>();
        variable.collectNames(names);
        int[] used = names.stream().mapToInt(scope::factorIndex).toArray();
        if (used.length != 1 || used[0] < 0 || scope.factors().get(used[0]).isCategorical()) {
            return new double[] {0, 1, 2};
        }
        Factor factor = scope.factors().get(used[0]);
        Expression expression = new Expression(new Arithmetic(scope, where).value(variable));
        double[] point = new double[scope.factors().size()];
        double[] ends = DoubleStream.of(factor.lower(), factor.upper())
                .map(end -> {
                    point[used[0]] = end;
                    return expression.evaluate(point, Expression.NONE);
                })
                .sorted()
                .toArray();
        double middle = ends[0] / 2 + ends[1] / 2;
        return Double.isFinite(middle) ? new double[] {ends[0], middle, ends[1]} : new double[] {0, 1, 2};
    }

    private static String term(Syntax variable) {
        return variable.kind == Syntax.Kind.OPERATOR ? "I(" + variable + ")" : variable.toString();
    }

    private static String cube(String x, double knot) {
        return "pmax(" + shifted(x, knot) + ", 0)^3";
    }

    private static String shifted(String x, double by) {
        return by == 0 ? x : x + (by < 0 ? " + " : " - ") + Deparse.number(Math.abs(by));
    }

    private InputException ofColumn(Syntax call, String remedy) {
        return unsupported(
                "in R, " + call + " depends on a whole column of data, but here each run must stand by itself", remedy);
    }

    private InputException unsupported(String reason, String remedy) {
        return new InputException(InputException.Kind.UNSUPPORTED, where, reason, remedy);
    }
}
