package dev.kiefer.criteria.internal.estimation;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.expression.Expression;
import dev.kiefer.api.expression.Gradient;
import dev.kiefer.api.expression.Scope;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import dev.kiefer.criteria.internal.numeric.WhitenedCriterion;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** c-optimality: the variance c′M⁻c of one combination of the parameters, where c may depend on them. */
public final class COptimality extends WhitenedCriterion {
    private static final Option<Node> VECTOR = Option.<Node>of(
                    "vector",
                    "the coefficient of each parameter: a list in their order, or a map of those that are not zero",
                    Option.Shape.ANY,
                    (node, given) -> node)
            .optional();
    private static final Option<String> FUNCTION = Option.text(
                    "function", "an expression in the parameters, with backticks around names such as `(Intercept)`")
            .optional();

    /** A number that depends on the parameters. */
    interface Quantity {
        /** Its derivative by each parameter, and last its value. */
        double[] at(double[] parameters);
    }

    private final String name;
    private final Quantity quantity;

    private COptimality(String name, Quantity quantity) {
        this.name = name;
        this.quantity = quantity;
    }

    /** The criterion for the gradient of a quantity, whose value a result shows under a name. */
    static Criterion of(String name, Quantity quantity) {
        return new COptimality(name, quantity);
    }

    public static Extension<Criterion> extension() {
        return Extension.of(
                Criterion.class,
                "c",
                "estimate one combination or function of the parameters",
                COptimality::read,
                VECTOR,
                FUNCTION);
    }

    private static Criterion read(Options given) {
        List<String> names = given.model().parameters();
        if (given.find(VECTOR).isPresent() == given.find(FUNCTION).isPresent()) {
            throw given.error(
                    VECTOR,
                    "criterion c needs either a vector or a function",
                    "Write {type: c, vector: [...]} or {type: c, function: ...}, for the parameters "
                            + String.join(", ", names) + ".");
        }
        if (given.find(VECTOR).isPresent()) {
            return fixed(vector(given, names), given.get(VECTOR));
        }
        Node text = given.node().find(FUNCTION.name()).orElseThrow();
        Expression function =
                Expression.parse(text, Scope.of(List.of(), given.constants()).withParameters(names));
        Gradient gradient = Gradient.of(function, names.size());
        if (IntStream.range(0, names.size())
                .allMatch(j -> function.byParameter(j).isConstant())) {
            return fixed(Arrays.copyOf(gradient.at(new double[0], new double[names.size()]), names.size()), text);
        }
        return of(text.text(), parameters -> {
            double[] values = gradient.at(new double[0], parameters);
            if (!Double.isFinite(Columns.largest(values, values.length))
                    || Columns.largest(values, names.size()) == 0) {
                throw new InputException(
                        InputException.Kind.UNDEFINED,
                        text.location(),
                        "the function is undefined, or has no slope, at " + describe(names, parameters),
                        "Check the function and the parameters; a prior must keep away from such values.");
            }
            return values;
        });
    }

    private static double[] vector(Options given, List<String> names) {
        Node written = given.get(VECTOR);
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

    private static Criterion fixed(double[] vector, Node written) {
        double largest = Columns.largest(vector, vector.length);
        if (largest == 0 || !Double.isFinite(largest)) {
            throw written.error(
                    largest == 0 ? "the combination does not depend on any parameter" : "the combination is not finite",
                    "Give at least one parameter an ordinary coefficient other than zero.");
        }
        return LinearCriterion.of(new double[][] {vector});
    }

    /** Parameters in words, such as "a = 1, b = 0.5". */
    static String describe(List<String> names, double[] parameters) {
        return IntStream.range(0, names.size())
                .mapToObj(j -> names.get(j) + " = " + (float) parameters[j])
                .collect(Collectors.joining(", "));
    }

    @Override
    public MatrixCriterion at(double[] parameters) {
        return LinearCriterion.of(new double[][] {Arrays.copyOf(quantity.at(parameters), parameters.length)});
    }

    @Override
    public Tangent tangent(Information information) {
        throw new IllegalStateException("the combination depends on the parameters");
    }

    @Override
    public Scale scale() {
        return Scale.LOSS;
    }

    @Override
    public boolean allowsSingular() {
        return true;
    }

    @Override
    public boolean needsParameters() {
        return true;
    }

    @Override
    public List<Finding> findings(Setting setting, double[] parameters, Design design) {
        return List.of(new Finding(
                "target", "What the design estimates", Map.of(name, quantity.at(parameters)[parameters.length])));
    }
}
