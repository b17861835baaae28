package dev.kiefer.criteria.internal.targets;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Target;
import dev.kiefer.api.expression.Expression;
import dev.kiefer.api.expression.Gradient;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A combination of the parameters, or any expression in them and in other targets. */
public final class ParameterFunction implements Target {

    public static final Option<Node> VECTOR = Option.<Node>of(
                    "vector",
                    "the coefficient of each parameter: a list in their order, or a map of those that are not zero",
                    Option.Shape.ANY,
                    (node, given) -> node)
            .optional();
    public static final Option<String> FUNCTION = Option.text(
                    "function",
                    "an expression in the parameters and earlier targets, with backticks around names such as `(Intercept)`")
            .optional();

    private static final double[] NO_POINT = {};

    private final List<String> names;
    private final Node written;

    private final ToDoubleFunction<double[]> evaluator;
    private final UnaryOperator<double[]> slopes;

    private final boolean isLinear;
    private final boolean hasTerms;
    private final String description;

    public ParameterFunction(Options given) {
        names = given.model().parameters();
        hasTerms = !given.model().terms().isEmpty();
        if (given.find(VECTOR).isPresent() == given.find(FUNCTION).isPresent()) {
            throw given.error(
                    VECTOR,
                    "c needs either a vector or a function",
                    "Write {type: c, vector: [...]} or {type: c, function: ...}, for the parameters "
                            + String.join(", ", names) + ".");
        }
        if (given.find(VECTOR).isPresent()) {
            written = given.get(VECTOR);
            double[] vector = vector(given, written, names);
            evaluator = parameters -> Columns.dot(vector, parameters, vector.length);
            slopes = parameters -> vector.clone();
            isLinear = true;
            description = "the combination " + written + " of the parameters";
        } else {
            written = given.node().find(FUNCTION.name()).orElseThrow();
            Map<String, Target> others = new LinkedHashMap<>(given.targets());
            others.keySet().retainAll(Expression.names(written));
            others.keySet().removeAll(names);
            others.keySet().removeAll(given.constants().keySet());
            List<String> all =
                    Stream.concat(names.stream(), others.keySet().stream()).toList();
            Expression function = Expression.parse(
                    written, Scope.of(List.of(), given.constants()).withParameters(all));
            Gradient gradient = Gradient.of(function, all.size());
            List<Target> inner = List.copyOf(others.values());
            evaluator = parameters -> function.evaluate(NO_POINT, extended(parameters, inner));
            slopes = parameters -> chained(gradient.at(NO_POINT, extended(parameters, inner)), parameters, inner);
            isLinear = inner.isEmpty()
                    && IntStream.range(0, names.size())
                            .allMatch(j -> function.byParameter(j).isConstant());
            description = written.text().strip();
        }
        combination().ifPresent(this::requireOrdinary);
    }

    public static Extension<Target> extension() {
        return Extension.of(
                Target.class,
                "c",
                "a combination or function of the parameters",
                ParameterFunction::new,
                VECTOR,
                FUNCTION);
    }

    private static double[] vector(Options given, Node written, List<String> names) {
        double[] vector = new double[names.size()];
        if (written.isMap()) {
            written.entries()
                    .forEach((name, value) ->
                            vector[Node.of(name).at(value.location()).indexIn(names, "parameter")] =
                                    given.number(value));
            return vector;
        }
        if (written.items().size() != vector.length) {
            throw written.error(
                    "the vector has " + written.items().size() + " numbers, but the model has " + vector.length
                            + " parameters",
                    "Give one for each of " + String.join(", ", names) + ".");
        }
        return written.items().stream().mapToDouble(given::number).toArray();
    }

    private void requireOrdinary(double[] vector) {
        double largest = Columns.largest(vector, vector.length);
        if (largest == 0 || !Double.isFinite(largest)) {
            throw written.error(
                    largest == 0 ? "the combination does not depend on any parameter" : "the combination is not finite",
                    "Give at least one parameter an ordinary coefficient other than zero.");
        }
    }

    /** The gradient, if it is the same for all parameters. */
    public Optional<double[]> combination() {
        return isLinear ? Optional.of(gradient(new double[names.size()])) : Optional.empty();
    }

    @Override
    public double value(double[] parameters) {
        return evaluator.applyAsDouble(parameters);
    }

    @Override
    public double[] gradient(double[] parameters) {
        return slopes.apply(parameters);
    }

    /** The parameters, and after them the values of the other targets that the expression names. */
    private static double[] extended(double[] parameters, List<Target> inner) {
        double[] all = Arrays.copyOf(parameters, parameters.length + inner.size());
        for (int k = 0; k < inner.size(); k++) {
            all[parameters.length + k] = inner.get(k).value(parameters);
        }
        return all;
    }

    /** The chain rule, from the derivatives by the {@link #extended} parameters, which are followed by the value. */
    private static double[] chained(double[] partial, double[] parameters, List<Target> inner) {
        double[] gradient = Arrays.copyOf(partial, parameters.length);
        for (int k = 0; k < inner.size(); k++) {
            Columns.addScaled(
                    gradient, partial[parameters.length + k], inner.get(k).gradient(parameters), gradient.length);
        }
        if (!Double.isFinite(partial[partial.length - 1])) {
            Arrays.fill(gradient, Double.NaN);
        }
        return gradient;
    }

    @Override
    public String description() {
        return description;
    }

    /** A ratio has no effect at one, and the ED50 of a curve is never zero, so only a combination of terms is tested unasked. */
    @Override
    public OptionalDouble against() {
        return isLinear && hasTerms ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    @Override
    public InputException objection(double[] parameters) {
        return new InputException(
                InputException.Kind.UNDEFINED,
                written.location(),
                "the function is undefined, or has no slope, at " + describe(names, parameters),
                "Check the function and the parameters; a prior must keep away from such values.");
    }

    /** Parameters in words, such as "a = 1, b = 0.5". */
    static String describe(List<String> names, double[] parameters) {
        return IntStream.range(0, names.size())
                .mapToObj(j -> names.get(j) + " = " + (float) parameters[j])
                .collect(Collectors.joining(", "));
    }
}
