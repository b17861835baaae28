package dev.kiefer.engine.internal.search;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.engine.internal.Basis;
import dev.kiefer.engine.internal.objective.CheckedModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Names the parameters that some units cannot estimate. */
public final class Estimability {
    private Estimability() {}

    /** Each parameter whose column depends on earlier ones, with those that it depends on. */
    static Map<String, List<String>> aliases(CheckedModel model, double[] parameters, List<double[]> units) {
        List<String> names = model.model().parameters();
        Map<String, List<String>> aliases = new LinkedHashMap<>();
        basis(model, parameters, units)
                .dependencies()
                .forEach((column, others) -> aliases.put(
                        names.get(column), others.stream().map(names::get).toList()));
        return aliases;
    }

    /** Every parameter that takes part in such a dependence, in the model's order. */
    public static List<String> inestimable(CheckedModel model, double[] parameters, List<double[]> units) {
        return basis(model, parameters, units).aliased().stream()
                .map(model.model().parameters()::get)
                .toList();
    }

    /** Far in a tail the factors are so small that their squares underflow, so each column is scaled first. */
    private static Basis basis(CheckedModel model, double[] parameters, List<double[]> units) {
        double[][] columns = model.definedFactors(units, parameters);
        for (double[] column : columns) {
            double largest = Math.max(Columns.largest(column, column.length), Double.MIN_NORMAL);
            Columns.scale(column, 1 / largest, column, column.length);
        }
        return new Basis(columns);
    }

    static InputException error(Map<String, List<String>> aliases, Location location) {
        StringJoiner faults = new StringJoiner("; ");
        aliases.entrySet().stream()
                .limit(12)
                .forEach(alias -> faults.add(
                        alias.getValue().isEmpty()
                                ? "no run says anything about " + alias.getKey()
                                : alias.getKey() + " cannot be told apart from "
                                        + String.join(", ", alias.getValue())));
        return new InputException(
                InputException.Kind.INESTIMABLE,
                location,
                "no design in this region can estimate the model: " + faults,
                (aliases.values().stream().anyMatch(others -> others.size() > 1 && others.contains("(Intercept)"))
                                ? "If the factors add up to a constant, as in a mixture, end the formula with - 1. "
                                : "")
                        + "Drop the term or parameter, or allow more settings of its factors. If the response is all but certain over most of the region, check the parameters and the ranges.");
    }
}
