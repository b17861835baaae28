package dev.kiefer.engine.internal.search;

import dev.kiefer.api.Node;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The numbers that a problem's models mention. A threshold, a window or a narrow peak nearly always lies at one of them, and
 * no grid would find it.
 *
 * @param hasConditions whether a model compares values, so that it may also jump at a place that it only implies
 */
record Landmarks(List<Double> numbers, boolean hasConditions) {

    /** A formula mentions a handful of numbers. Thousands come from a table, and mark nothing. */
    private static final int MOST = 64;

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern EXPRESSION = Pattern.compile("[~(*/^<>]");

    /** Those of the constants, and of the expressions in the models and their rivals. */
    static Landmarks of(Node problem) {
        List<String> expressions = scalars(problem, "model", "models", "criterion")
                .filter(text -> EXPRESSION.matcher(text).find())
                .toList();
        List<Double> numbers = Stream.concat(expressions.stream(), scalars(problem, "constants"))
                .flatMap(text -> NUMBER.matcher(text).results())
                .map(MatchResult::group)
                .map(Double::valueOf)
                .distinct()
                .toList();
        return new Landmarks(numbers, expressions.stream().anyMatch(text -> text.contains("<") || text.contains(">")));
    }

    private static Stream<String> scalars(Node problem, String... keys) {
        return Arrays.stream(keys).flatMap(key -> problem.find(key).stream()).flatMap(Landmarks::scalars);
    }

    private static Stream<String> scalars(Node node) {
        return node.isScalar()
                ? Stream.of(node.text())
                : (node.isList() ? node.items() : node.entries().values())
                        .stream().flatMap(Landmarks::scalars);
    }

    /** The values of a factor to look closely at: its ends, zero, these numbers with either sign, and a curve's parameters. */
    double[] on(Factor factor, Model model, double[] parameters) {
        boolean isCurve = model.predictive() instanceof Univariate univariate && !univariate.isLinear();
        DoubleStream mentioned = DoubleStream.concat(
                numbers.stream().flatMapToDouble(number -> DoubleStream.of(number, -number)),
                isCurve ? Arrays.stream(parameters) : DoubleStream.empty());
        return DoubleStream.concat(DoubleStream.of(0, factor.lower(), factor.upper()), mentioned)
                .filter(value -> Double.isFinite(value) && value >= factor.lower() && value <= factor.upper())
                .distinct()
                .limit(MOST)
                .toArray();
    }
}
