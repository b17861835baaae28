package dev.kiefer.glmm.internal.block;

import dev.kiefer.api.numeric.Columns;

/**
 * Nodes and weights for a standard normal variable: the trapezoid rule. For a smooth integrand its error falls
 * exponentially with the number of nodes, and that number need grow only in proportion to the random effect's standard
 * deviation; a Gauss-Hermite rule's would grow with its square.
 */
public final class NormalRule {
    public final double[] nodes;
    public final double[] weights;
    public final double reach;

    /** The nodes are at most a step apart, and end at about ±reach. Their variance is exactly one. */
    public NormalRule(double step, double reach) {
        int half = (int) Math.ceil(reach / step);
        nodes = new double[2 * half + 1];
        weights = new double[nodes.length];
        double total = 0;
        double variance = 0;
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = reach * (k - half) / half;
            weights[k] = Math.exp(-nodes[k] * nodes[k] / 2);
            total += weights[k];
            variance += weights[k] * nodes[k] * nodes[k];
        }
        Columns.scale(weights, 1 / total, weights, nodes.length);
        Columns.scale(nodes, Math.sqrt(total / variance), nodes, nodes.length);
        this.reach = nodes[2 * half];
    }
}
