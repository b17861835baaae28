package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.engine.internal.objective.CheckedModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Names the parameters that some units cannot estimate. */
final class Estimability {
    private static final double DEPENDENT = 1e-10;

    private Estimability() {}

    /** Each parameter whose column depends on earlier ones, with those that it depends on. */
    static Map<String, List<String>> aliases(CheckedModel model, double[] parameters, List<double[]> units) {
        double[][] columns = model.definedFactors(units, parameters);
        int length = columns[0].length;
        int size = columns.length;
        List<String> names = model.model().parameters();
        Map<String, List<String>> aliases = new LinkedHashMap<>();
        // Row j of the recipe says how what is left of column j is made from the original columns.
        double[][] recipe = Matrices.identity(size);
        for (int j = 0; j < size; j++) {
            Columns.scale(
                    columns[j],
                    1 / Math.max(Columns.largest(columns[j], length), Double.MIN_NORMAL),
                    columns[j],
                    length);
            for (int step = 0; step < 2 * j; step++) {
                double along = Columns.dot(columns[j], columns[step % j], length);
                Columns.addScaled(columns[j], -along, columns[step % j], length);
                Columns.addScaled(recipe[j], -along, recipe[step % j], size);
            }
            double left = Math.sqrt(Columns.dot(columns[j], columns[j], length));
            double[] own = recipe[j];
            if (left < DEPENDENT) {
                aliases.put(
                        names.get(j),
                        IntStream.range(0, j)
                                .filter(k -> Math.abs(own[k]) > 1e-6)
                                .mapToObj(names::get)
                                .toList());
            }
            double factor = left < DEPENDENT ? 0 : 1 / left;
            Columns.scale(columns[j], factor, columns[j], length);
            Columns.scale(own, factor, own, size);
        }
        return aliases;
    }

    /** Every parameter that takes part in such a dependence, in the model's order. */
    static List<String> inestimable(CheckedModel model, double[] parameters, List<double[]> units) {
        Map<String, List<String>> aliases = aliases(model, parameters, units);
        return model.model().parameters().stream()
                .filter(name -> aliases.containsKey(name)
                        || aliases.values().stream().anyMatch(others -> others.contains(name)))
                .toList();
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
