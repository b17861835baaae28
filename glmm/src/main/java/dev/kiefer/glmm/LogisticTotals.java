package dev.kiefer.glmm;

import dev.kiefer.api.numeric.Columns;

/**
 * The exact information of a logistic block with a random intercept. The block's total T of successes says all that the
 * outcome does about the intercept, so the missing-information principle needs a sum over totals only:
 * W = n diag(E μ(1 − μ)) − n² E Cov(μ | T).
 */
final class LogisticTotals implements Integrand {
    private final int trials;

    LogisticTotals(int trials) {
        this.trials = trials;
    }

    @Override
    public double work(int runs) {
        return runs * runs * (1.5 + trials + trials * trials);
    }

    @Override
    public void transform(OneBlock block, Nodes nodes) {
        nodes.evaluate(block);
        int size = block.size;
        int count = nodes.count;
        int most = size * trials;
        double[][] work = nodes.work(most + size + 2);
        totals(size, nodes, work);
        // E Cov(μ | T) = Cov μ − Cov E(μ | T), with the deviations of μ in the arrays that follow the totals.
        double[] weighted = work[most + size + 1];
        double square = (double) trials * trials;
        for (int j = 0; j < size; j++) {
            nodes.deviations(j, work[most + 1 + j]);
            Columns.multiply(weighted, nodes.weights, work[most + 1 + j], count);
            for (int i = 0; i <= j; i++) {
                block.matrix[j][i] = -square * Columns.dot(weighted, work[most + 1 + i], count);
            }
            block.matrix[j][j] += trials * nodes.average(nodes.slopes[j]);
        }
        double[] shifts = block.scales;
        for (int total = 0; total <= most; total++) {
            double chance = Lanes.sum(work[total], count);
            for (int j = 0; j < size && chance >= Double.MIN_NORMAL; j++) {
                shifts[j] = Columns.dot(work[total], work[most + 1 + j], count);
                Columns.addScaled(block.matrix[j], square * (shifts[j] / chance), shifts, j + 1);
            }
        }
        block.multiplyByMatrix();
    }

    /** Writes the joint chance of each total and node as {@code out[total][node]}, adding one trial at a time. */
    private void totals(int size, Nodes nodes, double[][] out) {
        System.arraycopy(nodes.weights, 0, out[0], 0, nodes.count);
        for (int made = 0; made < size * trials; made++) {
            double[] success = nodes.means[made / trials];
            double[] failure = nodes.complements[made / trials];
            Columns.multiply(out[made + 1], out[made], success, nodes.count);
            for (int total = made; total > 0; total--) {
                Columns.multiply(out[total], out[total], failure, nodes.count);
                Columns.addProduct(out[total], out[total - 1], success, nodes.count);
            }
            Columns.multiply(out[0], out[0], failure, nodes.count);
        }
    }
}
