package dev.kiefer.priors;

import dev.kiefer.api.internal.GaussLegendre;
import dev.kiefer.api.prior.Marginal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Nodes and weights that average a smooth function over one marginal. */
final class GaussRule {
    /** From this many nodes on, even steps within {@link #REACH} standard deviations are finer than Hermite's. */
    private static final int FEWEST_EVEN = 24;

    private static final double REACH = 6.8;

    /** Larger rules join those of equally likely panels, so that the work grows only as the size does. */
    private static final int MOST_IN_ONE_PANEL = 64;

    private static final int IN_EACH_PANEL = 32;

    private final double[] nodes;
    private final double[] weights;

    private GaussRule(double[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** A rule of at most {@code size} nodes. */
    static GaussRule of(Marginal marginal, int size) {
        if (marginal.variance() == 0) {
            return new GaussRule(new double[] {marginal.mean()}, new double[] {1});
        }
        if (marginal.hasNormalTails()) {
            DoubleUnaryOperator place = z -> marginal.quantile(Normal.STANDARD.cumulativeProbability(z));
            return size < FEWEST_EVEN ? of(OrthogonalPolynomials.hermite(size), place) : even(size, place);
        }
        int panels = size <= MOST_IN_ONE_PANEL ? 1 : size / IN_EACH_PANEL;
        int each = panels == 1 ? size : IN_EACH_PANEL;
        List<GaussRule> parts = IntStream.range(0, panels)
                .mapToObj(panel -> panel(
                        marginal,
                        each,
                        share -> marginal.quantile(Math.min((panel + share) / panels, Math.nextDown(1.0)))))
                .toList();
        return new GaussRule(
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.nodes))
                        .toArray(),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.weights))
                        .map(weight -> weight / panels)
                        .toArray());
    }

    /** The Gauss rule of the part of a marginal that has the given quantiles: Legendre's if it is uniform. */
    private static GaussRule panel(Marginal marginal, int size, DoubleUnaryOperator quantile) {
        if (marginal instanceof Uniform) {
            GaussLegendre rule = new GaussLegendre(size);
            return new GaussRule(
                    IntStream.range(0, size)
                            .mapToDouble(rule::node)
                            .map(quantile)
                            .toArray(),
                    IntStream.range(0, size).mapToDouble(rule::weight).toArray());
        }
        double median = quantile.applyAsDouble(0.5);
        double spread = quantile.applyAsDouble(0.9) - quantile.applyAsDouble(0.1);
        return of(
                OrthogonalPolynomials.of(share -> (quantile.applyAsDouble(share) - median) / spread, size),
                root -> median + spread * root);
    }

    /** The trapezoid rule in a normal variable. It converges as fast as Hermite's, and wastes no nodes in the far tails. */
    private static GaussRule even(int size, DoubleUnaryOperator place) {
        double[] z = IntStream.range(0, size)
                .mapToDouble(i -> REACH * (2 * i + 1 - size) / size)
                .toArray();
        return new GaussRule(
                Arrays.stream(z).map(place).toArray(),
                Arrays.stream(z)
                        .map(value -> Normal.STANDARD.density(value) * 2 * REACH / size)
                        .toArray());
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
