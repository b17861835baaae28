package dev.kiefer.priors;

import dev.kiefer.api.prior.Marginal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Nodes and weights that average a smooth function over one marginal: with n nodes, exactly up to degree 2n − 1. */
final class GaussRule {
    private final double[] nodes;
    private final double[] weights;

    private GaussRule(double[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** Legendre's rule for a uniform prior, Hermite's for a function of a normal variable, or else the marginal's own. */
    static GaussRule of(Marginal marginal, int size) {
        if (marginal.variance() == 0) {
            return new GaussRule(new double[] {marginal.mean()}, new double[] {1});
        }
        if (marginal instanceof Uniform) {
            return of(OrthogonalPolynomials.legendre(size), root -> marginal.quantile((1 + root) / 2));
        }
        if (marginal.hasNormalTails()) {
            return of(
                    OrthogonalPolynomials.hermite(size),
                    root -> marginal.quantile(Normal.STANDARD.cumulativeProbability(root)));
        }
        double median = marginal.quantile(0.5);
        double spread = marginal.quantile(0.9) - marginal.quantile(0.1);
        return of(
                OrthogonalPolynomials.of(probability -> (marginal.quantile(probability) - median) / spread, size),
                root -> median + spread * root);
    }

    private static GaussRule of(OrthogonalPolynomials polynomials, DoubleUnaryOperator place) {
        double[] roots = polynomials.roots();
        return new GaussRule(
                Arrays.stream(roots).map(place).toArray(),
                Arrays.stream(roots).map(polynomials::weight).toArray());
    }

    int size() {
        return nodes.length;
    }

    double node(int index) {
        return nodes[index];
    }

    double weight(int index) {
        return weights[index];
    }
}
