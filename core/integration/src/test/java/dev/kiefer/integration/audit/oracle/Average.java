package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/**
 * The uniform average over a region. Constraints may cut the ranges of the first two factors only, and a mixture has
 * three components, which come first.
 */
final class Average {
    private final Region region;
    private final int size;

    private Average(Region region, int size) {
        this.region = region;
        this.size = size;
    }

    static Rule over(Region region, int fineness) {
        List<double[]> all = region.all(200_000);
        if (!all.isEmpty()) {
            return Rule.equal(all);
        }
        long continuous = region.factors.stream().filter(Factor::isContinuous).count();
        Average average =
                new Average(region, fineness * (continuous > 3 ? 8 : continuous > 2 ? 16 : continuous > 1 ? 48 : 240));
        // The last factor is integrated outermost, so nodes are built backwards.
        Rule rule = Rule.point();
        for (int j = region.factors.size() - 1; j >= 0; j--) {
            int factor = j;
            rule = rule.times(later -> average.along(factor, later));
        }
        return new Rule(rule.nodes().stream().map(average::run).toList(), rule.weights()).normalised();
    }

    private double[] run(double[] backwards) {
        double[] run = new double[backwards.length];
        Arrays.setAll(run, j -> backwards[run.length - 1 - j]);
        return region.mixed.isEmpty() ? run : region.filled(run, 2);
    }

    private Rule along(int index, double[] later) {
        Factor factor = region.factors.get(index);
        if (index == 2 && !region.mixed.isEmpty()) {
            return Rule.point(0);
        }
        if (index == 0) {
            return first(later, size);
        }
        if (!factor.isContinuous()) {
            return Rule.equal(
                    factor.levels().stream().map(level -> new double[] {level}).toList());
        }
        Rule rule = Rule.empty();
        if (index == 1 && region.isConstrained()) {
            split(x -> first(Vectors.join(later, x), 1).total(), factor.lower(), factor.upper(), 0, rule);
            return rule;
        }
        return Rule.interval(factor.lower(), factor.upper(), size);
    }

    /** Halves a piece of the second factor's range until the extent of the first varies smoothly on it. */
    private void split(DoubleUnaryOperator extent, double lower, double upper, int depth, Rule rule) {
        double[] fourthDifference = {1, -4, 6, -4, 1};
        double roughness = 0;
        for (int i = 0; i < 5; i++) {
            roughness += fourthDifference[i] * extent.applyAsDouble(lower + (upper - lower) * i / 4);
        }
        if (depth == 20 || (depth > 1 && Math.abs(roughness) < 1e-7 * (1 << depth))) {
            rule.addAll(Rule.interval(lower, upper, Math.max(2, size >> (depth / 2))));
        } else {
            split(extent, lower, (lower + upper) / 2, depth + 1, rule);
            split(extent, (lower + upper) / 2, upper, depth + 1, rule);
        }
    }

    /** The allowed values of the first factor, weighted by their share of its range. */
    private Rule first(double[] later, int nodes) {
        Factor factor = region.factors.get(0);
        Rule rule = Rule.empty();
        if (!factor.isContinuous()) {
            factor.levels().stream()
                    .filter(level -> region.admits(run(Vectors.join(later, level))))
                    .forEach(level ->
                            rule.add(new double[] {level}, 1.0 / factor.levels().size()));
            return rule;
        }
        Predicate<double[]> admitted =
                place -> region.admits(run(Vectors.join(later, factor.lower() + place[0] * factor.width())));
        int steps = region.isConstrained() ? 64 : 1;
        double start = 0;
        for (int i = 0; i <= steps; i++) {
            double[] here = {i / (double) steps};
            double[] next = {(i + 1.0) / steps};
            boolean inside = admitted.test(here);
            boolean nextInside = i < steps && admitted.test(next);
            if (nextInside && !inside) {
                start = Region.edge(next, here, admitted)[0];
            } else if (inside && !nextInside) {
                rule.addAll(Rule.interval(start, i < steps ? Region.edge(here, next, admitted)[0] : 1, nodes));
            }
        }
        rule.nodes().forEach(node -> node[0] = factor.lower() + node[0] * factor.width());
        return rule;
    }
}
