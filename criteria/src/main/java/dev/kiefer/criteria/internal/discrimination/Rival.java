package dev.kiefer.criteria.internal.discrimination;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.model.Divergence;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The model that a design is to tell from the true one, with the starting values and bounds of its parameters. */
final class Rival {
    static final Option<Node> OPTION = Option.of(
            "rival",
            "the other model; its parameters are starting values, and bounds: {NAME: [lo, hi]} limits them",
            Option.Shape.MAP,
            (node, given) -> node);

    final Model truth;
    final Model model;
    final Divergence divergence;
    final boolean isConvex;
    private final boolean isLinear;
    final double[] lower;
    final double[] upper;
    final Location location;
    private final Map<String, Double> starts = new HashMap<>();

    Rival(Options given) {
        Node written = given.get(OPTION);
        location = written.location();
        truth = given.model();
        try {
            // A model that has no divergence from itself is refused for that, before its rival is read.
            truth.divergence(truth);
            model = create(given, written.without("bounds"));
            divergence = truth.divergence(model);
        } catch (InputException refusal) {
            throw refusal.orAt(location);
        }
        isConvex = divergence.isConvex();
        isLinear = isConvex || (model instanceof Univariate one && one.isLinear());
        List<String> names = model.parameters();
        lower = DoubleStream.generate(() -> Double.NEGATIVE_INFINITY)
                .limit(names.size())
                .toArray();
        upper = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(names.size())
                .toArray();
        written.find("bounds")
                .map(Node::entries)
                .orElse(Map.of())
                .forEach((name, ends) -> bound(given, index(name, ends), ends));
        model.statedParameters().forEach((name, value) -> starts.put(name, given.number(value)));
        written.find("parameters").ifPresent(values -> {
            if (values.isMap() && names.containsAll(values.entries().keySet())) {
                values.entries().forEach((name, value) -> starts.put(name, given.number(value)));
                return;
            }
            // Parameters under the model's own keys need no starting value here.
            boolean isShort = values.isList()
                    && values.items().size() < names.size()
                    && truth.statedParameters()
                            .keySet()
                            .containsAll(names.subList(values.items().size(), names.size()));
            double[] numbers = isShort
                    ? values.items().stream().mapToDouble(given::number).toArray()
                    : given.parameters(model, values);
            IntStream.range(0, numbers.length).forEach(j -> starts.put(names.get(j), numbers[j]));
        });
    }

    private static Model create(Options given, Node written) {
        try {
            return given.create(Model.class, given.model().completeRival(written, given.modelNode()));
        } catch (InputException refusal) {
            // A rival of another type may have no use for an inherited key, which its writer never saw.
            if (written.find("type").isPresent() && refusal.kind() == InputException.Kind.UNKNOWN_NAME) {
                return given.create(Model.class, written);
            }
            throw refusal;
        }
    }

    private int index(String name, Node value) {
        return Node.of(name).at(value.location()).indexIn(model.parameters(), "parameter of the rival");
    }

    private void bound(Options given, int index, Node ends) {
        if (ends.items().size() == 2) {
            lower[index] = end(given, ends.items().get(0));
            upper[index] = end(given, ends.items().get(1));
        }
        if (ends.items().size() != 2
                || lower[index] > upper[index]
                || (lower[index] == upper[index] && Double.isInfinite(lower[index]))) {
            throw ends.error(
                    "the bounds of " + model.parameters().get(index) + " are not a lower and an upper end",
                    "Write them as [lo, hi], with the smaller first; .inf and -.inf are allowed.");
        }
    }

    private static double end(Options given, Node end) {
        return end.text().matches("(?i)[+-]?\\.?inf")
                ? (end.text().startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                : given.number(end);
    }

    boolean isLinear() {
        return isLinear;
    }

    int size() {
        return lower.length;
    }

    /** The starting values given; for the rest, the true value of a parameter of the same name, or else a stand-in. */
    double[] start(double[] trueParameters, double standIn) {
        return clamp(model.parameters().stream()
                .mapToDouble(name -> starts.getOrDefault(
                        name,
                        truth.parameters().contains(name)
                                ? trueParameters[truth.parameters().indexOf(name)]
                                : standIn))
                .toArray());
    }

    /** Moves parameters within their bounds, in place. */
    double[] clamp(double[] parameters) {
        return clamp(parameters, lower, upper);
    }

    static double[] clamp(double[] parameters, double[] lower, double[] upper) {
        Arrays.setAll(parameters, j -> Math.max(lower[j], Math.min(upper[j], parameters[j])));
        return parameters;
    }
}
