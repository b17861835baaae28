package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Columns;

/** Quasi-likelihood by quadrature: W = Δ V⁻¹ Δ, where Δ = diag(E dμ/dη) and V = diag(φ E V(μ)) + Cov μ. */
final class MarginalMoments implements Integrand {
    private final Family family;
    private final double dispersion;
    private final boolean isProportion;

    MarginalMoments(Weighting weighting) {
        this.family = weighting.family();
        this.dispersion = weighting.dispersion();
        this.isProportion =
                family.variancePowers().filter(VariancePowers::isProportion).isPresent();
    }

    @Override
    public double work(int runs) {
        return runs * (runs + 1) / 2.0;
    }

    @Override
    public void transform(OneBlock block, Nodes nodes) {
        if (block.effects() <= 2) {
            moments(block, nodes);
        } else {
            momentsByPairs(block, nodes);
        }
        block.divideByMatrix();
    }

    /** With A = diag(φ E V(μ))^−½, writes A Δ to the block's scales and A (Cov μ) A to its matrix. */
    private void moments(OneBlock block, Nodes nodes) {
        nodes.evaluate(block);
        double[][] deviations = nodes.work(block.size + 1);
        double[] spare = deviations[block.size];
        for (int j = 0; j < block.size; j++) {
            variances(nodes, j, spare);
            double variance = dispersion * nodes.average(spare);
            double scale = variance < Double.MIN_NORMAL ? 0 : 1 / Math.sqrt(variance);
            block.scales[j] = scale * nodes.average(nodes.slopes[j]);
            nodes.deviations(j, deviations[j]);
            Columns.scale(deviations[j], scale, deviations[j], nodes.count);
            Columns.multiply(spare, nodes.weights, deviations[j], nodes.count);
            for (int i = 0; i <= j; i++) {
                block.matrix[j][i] = Columns.dot(spare, deviations[i], nodes.count);
            }
        }
    }

    private void variances(Nodes nodes, int run, double[] out) {
        if (isProportion) {
            Columns.multiply(out, nodes.means[run], nodes.complements[run], nodes.count);
            return;
        }
        for (int k = 0; k < nodes.count; k++) {
            out[k] = family.variance(nodes.means[run][k]);
        }
    }

    /** However many effects there are, one run depends on one combination of them, and a pair of runs on two. */
    private void momentsByPairs(OneBlock block, Nodes nodes) {
        OneBlock single = new OneBlock(1, 1, 0);
        OneBlock pair = new OneBlock(2, 2, 0);
        for (int j = 0; j < block.size; j++) {
            double spread = Math.sqrt(block.covariance(j, j));
            single.predictors[0] = block.predictors[j];
            single.loadings[0][0] = spread;
            moments(single, nodes);
            block.scales[j] = single.scales[0];
            block.matrix[j][j] = single.matrix[0][0];
            for (int i = 0; i < j; i++) {
                double along = spread == 0 ? 0 : block.covariance(i, j) / spread;
                pair.predictors[0] = block.predictors[j];
                pair.predictors[1] = block.predictors[i];
                pair.loadings[0][0] = spread;
                pair.loadings[1][0] = along;
                pair.loadings[1][1] = Math.sqrt(Math.max(0, block.covariance(i, i) - along * along));
                moments(pair, nodes);
                block.matrix[j][i] = pair.matrix[1][0];
            }
        }
    }
}
