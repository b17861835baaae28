package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a model says about its parameters: numbers, independent priors or listed points. */
final class Prior {
    private final Entry model;
    private final List<Entry> marginals = new ArrayList<>();

    Prior(Entry model, List<String> names) {
        this.model = model;
        Entry stated = model.get("parameters", List.of());
        for (int j = 0; j < names.size() && !model.has("prior"); j++) {
            String name = names.get(j);
            marginals.add(
                    model.has(name)
                            ? model.get(name)
                            : stated.has(name)
                                    ? stated.get(name)
                                    : stated.items().get(j));
        }
    }

    /** How many parameters have a continuous prior. */
    int uncertain() {
        return (int) marginals.stream()
                .filter(marginal -> marginal.content() instanceof Map)
                .count();
    }

    boolean hasTails() {
        return marginals.stream().anyMatch(marginal -> marginal.has("normal") || marginal.has("lognormal"));
    }

    /** A rule for the prior mean: the listed points, or a product of Gauss rules. */
    Rule rule(int fineness) {
        int size = fineness * (uncertain() > 2 ? 4 : uncertain() > 1 ? 7 : 16);
        return product(marginal -> {
            String kind = marginal.keys().get(0);
            double[] numbers = marginal.get(kind).numbers();
            return switch (kind) {
                case "uniform" -> Rule.interval(numbers[0], numbers[1], size);
                case "normal" -> Rule.normal(size, z -> numbers[0] + numbers[1] * z);
                case "lognormal" -> Rule.normal(size, z -> Math.exp(numbers[0] + numbers[1] * z));
                default -> throw new IllegalArgumentException(kind);
            };
        });
    }

    /** Candidates for the worst case: the listed points, or a grid on the box of the uniform ranges. */
    List<double[]> cases(int fineness) {
        int steps = fineness * (uncertain() > 1 ? 2 : 4);
        return product(marginal -> {
                    double[] range = marginal.get("uniform").numbers();
                    return Rule.equal(IntStream.rangeClosed(0, steps)
                            .mapToObj(i -> new double[] {range[0] + (range[1] - range[0]) * i / steps})
                            .toList());
                })
                .nodes();
    }

    /** The point of the box that is nearest to a vector. */
    double[] clamp(double[] theta) {
        double[] nearest = new double[theta.length];
        Arrays.setAll(nearest, j -> {
            Entry marginal = marginals.get(j);
            if (!marginal.has("uniform")) {
                return marginal.number();
            }
            double[] range = marginal.get("uniform").numbers();
            return Math.max(range[0], Math.min(range[1], theta[j]));
        });
        return nearest;
    }

    private Rule product(Function<Entry, Rule> continuous) {
        if (model.has("prior")) {
            Entry prior = model.get("prior");
            List<double[]> points =
                    prior.get("values").items().stream().map(Entry::numbers).toList();
            return prior.has("weights")
                    ? new Rule(
                                    points,
                                    prior.get("weights").items().stream()
                                            .map(Entry::number)
                                            .toList())
                            .normalised()
                    : Rule.equal(points);
        }
        Rule rule = Rule.point();
        for (Entry marginal : marginals) {
            Rule next = marginal.content() instanceof Map ? continuous.apply(marginal) : Rule.point(marginal.number());
            rule = rule.times(earlier -> next);
        }
        return rule.normalised();
    }
}
