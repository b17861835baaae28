package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.glmm.internal.block.NormalRule;
import java.util.Arrays;
import java.util.List;

/** A block's runs at every node of a quadrature over its effects. It reuses its arrays, and belongs to one thread. */
final class Nodes {
    /** μ, 1 − μ and dμ/dη, as {@code [run][node]}. */
    double[][] means = {};

    double[][] complements = {};
    double[][] slopes = {};
    double[] weights = {};
    int count;

    private final Quadrature quadrature;
    private List<NormalRule> rules = List.of();
    private double[] spreads = {};
    private double[][] effects = {};
    private double[] predictors = {};
    private double[][] work = {};

    Nodes(Quadrature quadrature) {
        this.quadrature = quadrature;
    }

    void evaluate(OneBlock block) {
        follow(block);
        if (means.length < block.size || predictors.length < count) {
            Quadrature.checkNodes((double) count * block.size);
            means = new double[block.size][count];
            complements = new double[block.size][count];
            slopes = new double[block.size][count];
            predictors = new double[count];
        }
        for (int j = 0; j < block.size; j++) {
            Arrays.fill(predictors, 0, count, block.predictors[j]);
            for (int r = 0; r < effects.length; r++) {
                Columns.addScaled(predictors, block.loadings[j][r], effects[r], count);
            }
            quadrature.link().fill(predictors, means[j], complements[j], slopes[j], count);
        }
    }

    /** Changes the nodes if the block's largest loadings need other rules than the last block's. */
    private void follow(OneBlock block) {
        boolean changed = spreads.length != block.effects();
        spreads = changed ? new double[block.effects()] : spreads;
        for (int r = 0; r < spreads.length; r++) {
            double spread = 0;
            for (int j = 0; j < block.size; j++) {
                spread = Math.max(spread, Math.abs(block.loadings[j][r]));
            }
            changed |= spread != spreads[r];
            spreads[r] = spread;
        }
        List<NormalRule> needed =
                changed ? Arrays.stream(spreads).mapToObj(quadrature::rule).toList() : rules;
        if (changed && !needed.equals(rules)) {
            lay(needed);
        }
    }

    /** The product of the rules, without the corners that lie beyond their reach. */
    private void lay(List<NormalRule> needed) {
        rules = needed;
        if (rules.size() == 1) {
            effects = new double[][] {rules.get(0).nodes};
            weights = rules.get(0).weights;
            count = weights.length;
            return;
        }
        double product = 1;
        for (NormalRule rule : rules) {
            product *= rule.nodes.length;
        }
        Quadrature.checkNodes(product);
        effects = new double[rules.size()][(int) product];
        weights = new double[(int) product];
        count = 0;
        extend(0, new double[rules.size()], 1, 1 + 1e-9);
    }

    private void extend(int axis, double[] node, double weight, double room) {
        if (axis == node.length) {
            for (int r = 0; r < node.length; r++) {
                effects[r][count] = node[r];
            }
            weights[count++] = weight;
            return;
        }
        NormalRule rule = rules.get(axis);
        for (int k = 0; k < rule.nodes.length; k++) {
            node[axis] = rule.nodes[k];
            double left = room - node[axis] * node[axis] / (rule.reach * rule.reach);
            if (left >= 0) {
                extend(axis + 1, node, weight * rule.weights[k], left);
            }
        }
    }

    /** At least so many arrays with a place for each node, holding stale numbers. */
    double[][] work(int arrays) {
        if (work.length < arrays || work[0].length < count) {
            Quadrature.checkNodes((double) count * arrays / 5);
            work = new double[arrays][count];
        }
        return work;
    }

    double average(double[] values) {
        return Columns.dot(weights, values, count);
    }

    /** Writes μ − E μ of a run; from 1 − μ where that is small, so that it keeps its accuracy. */
    void deviations(int run, double[] out) {
        double mean = average(means[run]);
        boolean nearOne = Math.abs(mean - 1) < 0.5;
        double[] from = nearOne ? complements[run] : means[run];
        double centre = nearOne ? average(from) : mean;
        double sign = nearOne ? -1 : 1;
        for (int k = 0; k < count; k++) {
            out[k] = sign * (from[k] - centre);
        }
    }
}
