package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.expression.Expression;
import dev.kiefer.api.expression.Gradient;
import dev.kiefer.api.expression.Scope;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A predictor that is an expression in factors and named parameters, with its exact gradient. */
public record Curve(List<String> names, Expression expression, Gradient gradient) {
    public static final Option<String> PREDICTOR =
            Option.text("predictor", "an expression in factors and named parameters, such as top*dose/(half + dose)");

    /** Reads the predictor, whose parameters may not have any of the names that the model keeps for itself. */
    public static Curve read(Options given, List<String> reserved) {
        given.get(PREDICTOR);
        Node text = given.node().find(PREDICTOR.name()).orElseThrow();
        List<String> names = names(given, text, reserved);
        Expression expression = Expression.parse(text, Scope.of(given).withParameters(names));
        if (names.isEmpty()) {
            throw text.error(
                    "the predictor has no parameters",
                    "Use names that are neither factors nor constants, and give their values under parameters.");
        }
        return new Curve(names, expression, Gradient.of(expression, names.size()));
    }

    /** The names under {@code parameters} in their order, and then the predictor's other free names as they appear. */
    private static List<String> names(Options given, Node text, List<String> reserved) {
        List<String> mentioned = Expression.names(text);
        Set<String> names = new LinkedHashSet<>();
        Map<String, Node> listed = given.node()
                .find("parameters")
                .filter(Node::isMap)
                .map(Node::entries)
                .orElse(Map.of());
        listed.forEach((name, value) -> {
            if (given.region().names().contains(name)) {
                throw value.error(name + " is both a factor and a parameter", "Rename one of the two.");
            }
            if (!mentioned.contains(name) && !reserved.contains(name)) {
                throw new InputException(
                        InputException.Kind.UNKNOWN_NAME,
                        value.location(),
                        "the parameter " + name + " does not appear in the predictor",
                        "Remove it, or correct its spelling; the predictor names " + String.join(", ", mentioned)
                                + ".");
            }
            names.add(name);
        });
        for (String name : mentioned) {
            if (!given.region().names().contains(name) && !given.constants().containsKey(name)) {
                names.add(name);
                if (reserved.contains(name)) {
                    throw text.error(
                            "the predictor uses the name " + name + ", which this type of model keeps for itself",
                            "Give that parameter another name.");
                }
            }
        }
        names.removeAll(reserved);
        return List.copyOf(names);
    }

    /** Whether no derivative depends on a parameter. */
    public boolean isLinear() {
        return IntStream.range(0, names.size())
                .mapToObj(expression::byParameter)
                .allMatch(slope -> IntStream.range(0, names.size()).noneMatch(slope::usesParameter));
    }

    public Optional<InputException> objection(double[] point, double[] parameters) {
        double[] values = gradient.at(point, parameters);
        String remedy =
                "Narrow the factors' ranges or add a constraint to leave such settings out, or check the parameters.";
        if (!Double.isFinite(values[names.size()])) {
            return Optional.of(ModelKeys.undefined(
                    "the predictor is " + (Double.isNaN(values[names.size()]) ? "undefined" : "infinite"), remedy));
        }
        return IntStream.range(0, names.size())
                .filter(j -> !Double.isFinite(values[j]))
                .mapToObj(j -> ModelKeys.undefined("the predictor has no finite derivative by " + names.get(j), remedy))
                .findFirst();
    }
}
