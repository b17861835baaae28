package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Nodes and weights for a sum or an integral. */
record Rule(List<double[]> nodes, List<Double> weights) {
    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    static Rule empty() {
        return new Rule(new ArrayList<>(), new ArrayList<>());
    }

    static Rule point(double... node) {
        return equal(List.of(node));
    }

    static Rule equal(List<double[]> nodes) {
        return new Rule(nodes, Collections.nCopies(nodes.size(), 1.0 / nodes.size()));
    }

    /** Gauss-Legendre, in panels if it is large. The weights sum to the length of the interval. */
    static Rule interval(double lower, double upper, int size) {
        if (size > 32) {
            Rule rule = interval(lower, (lower + upper) / 2, size / 2);
            rule.addAll(interval((lower + upper) / 2, upper, size / 2));
            return rule;
        }
        double half = (upper - lower) / 2;
        return of(GAUSS.legendre(size), t -> lower + half * (1 + t), half);
    }

    /** Gauss-Hermite, for the mean of a function of {@code map}(z) where z is standard normal. */
    static Rule normal(int size, DoubleUnaryOperator map) {
        return of(GAUSS.hermite(size), t -> map.applyAsDouble(Math.sqrt(2) * t), 1 / Math.sqrt(Math.PI));
    }

    private static Rule of(GaussIntegrator gauss, DoubleUnaryOperator map, double scale) {
        Rule rule = empty();
        for (int i = 0; i < gauss.getNumberOfPoints(); i++) {
            rule.add(new double[] {map.applyAsDouble(gauss.getPoint(i))}, scale * gauss.getWeight(i));
        }
        return rule;
    }

    int size() {
        return nodes.size();
    }

    void add(double[] node, double weight) {
        nodes.add(node);
        weights.add(weight);
    }

    void addAll(Rule other) {
        nodes.addAll(other.nodes);
        weights.addAll(other.weights);
    }

    double total() {
        return weights.stream().mapToDouble(Double::doubleValue).sum();
    }

    Rule normalised() {
        double total = total();
        return new Rule(nodes, weights.stream().map(weight -> weight / total).toList());
    }

    /** The product with a rule for further coordinates, which may depend on the earlier ones. */
    Rule times(Function<double[], Rule> further) {
        Rule product = empty();
        for (int i = 0; i < size(); i++) {
            Rule next = further.apply(nodes.get(i));
            for (int k = 0; k < next.size(); k++) {
                product.add(Vectors.join(nodes.get(i), next.nodes.get(k)), weights.get(i) * next.weights.get(k));
            }
        }
        return product;
    }
}
