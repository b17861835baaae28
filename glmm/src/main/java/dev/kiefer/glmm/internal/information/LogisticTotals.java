package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Exponential;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.glmm.BlockBatch;
import dev.kiefer.glmm.BlockInformation;
import dev.kiefer.glmm.Blocks;
import dev.kiefer.glmm.internal.block.Lanes;
import dev.kiefer.glmm.internal.block.NormalRule;
import java.util.Arrays;

/**
 * The exact information of a logistic block with a random intercept. The block's total T of successes says all that the
 * outcome does about the intercept, so the missing-information principle needs a sum over totals only:
 * W = n diag(E μ(1 − μ)) − n² E Cov(μ | T). Every block has the same nodes, so the sums run in columns across blocks.
 */
final class LogisticTotals implements BlockInformation {
    /** Up to this standard deviation, the odds at a node neither overflow nor come back from where they were cut off. */
    static final double LARGEST_DEVIATION = 30;

    private static final double LARGEST_PREDICTOR = 400;

    private final int size;
    private final int trials;
    private final double deviation;
    private final Calibration calibration;

    LogisticTotals(Blocks blocks) {
        size = blocks.size();
        trials = blocks.weighting().family().trials().orElseThrow();
        deviation = blocks.interceptDeviation().orElseThrow();
        calibration = new Calibration(blocks, this::transform);
    }

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public double effort() {
        return (1.5 + deviation) * (1 + trials + trials * trials) / 3;
    }

    @Override
    public void transform(BlockBatch batch) {
        transform(batch, calibration.quadrature());
    }

    private void transform(BlockBatch batch, Quadrature quadrature) {
        NormalRule rule = quadrature.rule(deviation);
        try (Scratch scratch = Scratch.open()) {
            Sums sums = new Sums(batch, scratch);
            for (int k = 0; k < rule.nodes.length; k++) {
                sums.add(Math.exp(deviation * rule.nodes[k]), rule.weights[k]);
            }
            Lanes.multiplyByRoot(sums.finish(), batch.rows(), batch.lanes());
        }
    }

    /** With d = μ less its value at no block effect, E Cov(μ | T) = E d d′ − Σ E(d; T = t) E(d; T = t)′ / P(T = t). */
    private final class Sums {
        private final int n;
        /** The odds of each run at no block effect; zero if it is absent. */
        private final double[][] odds;

        private final double[][] baseMeans;
        private final double[][] changes;
        /** The joint chance of the current node and each total. */
        private final double[][] joint;
        /** P(T = t). */
        private final double[][] chances;
        /** E(d; T = t), as {@code [total][run]}. */
        private final double[][][] shifts;
        /** The lower triangle of W/n². */
        private final double[][][] matrix;

        private final double[] success;
        private final double[] failure;
        private final double[] spare;

        Sums(BlockBatch batch, Scratch scratch) {
            n = batch.lanes();
            odds = scratch.columns(size);
            baseMeans = scratch.columns(size);
            changes = scratch.columns(size);
            joint = scratch.columns(size * trials + 1);
            chances = Lanes.zeros(scratch, joint.length, n);
            shifts = new double[joint.length][][];
            Arrays.setAll(shifts, total -> Lanes.zeros(scratch, size, n));
            matrix = new double[size][][];
            Arrays.setAll(matrix, run -> Lanes.zeros(scratch, run + 1, n));
            success = scratch.column();
            failure = scratch.column();
            spare = scratch.column();
            for (int run = 0; run < size; run++) {
                double[] predictors = batch.predictors()[run];
                for (int i = 0; i < n; i++) {
                    // Zero times a predictor that is not finite is NaN, which marks the block as impossible.
                    spare[i] = Math.max(-LARGEST_PREDICTOR, Math.min(predictors[i], LARGEST_PREDICTOR))
                            + 0 * predictors[i];
                }
                Exponential.fill(odds[run], spare, n);
                Columns.multiply(odds[run], odds[run], batch.present()[run], n);
                chances(odds[run], 1, baseMeans[run], failure);
            }
        }

        /** Adds the node at which the block's effect multiplies every run's odds by a ratio. */
        void add(double ratio, double weight) {
            Arrays.fill(joint[0], 0, n, weight);
            for (int run = 0; run < size; run++) {
                chances(odds[run], ratio, success, failure);
                // μ − μ₀ = (ratio − 1) μ₀ (1 − μ), which cancels in neither tail.
                Lanes.scaledProduct(changes[run], ratio - 1, baseMeans[run], failure, n);
                Lanes.addScaledProduct(matrix[run][run], weight / trials, success, failure, n);
                for (int other = 0; other <= run; other++) {
                    Lanes.addScaledProduct(matrix[run][other], -weight, changes[run], changes[other], n);
                }
                for (int made = run * trials; made < (run + 1) * trials; made++) {
                    addTrial(made);
                }
            }
            for (int total = 0; total < joint.length; total++) {
                Columns.addScaled(chances[total], 1, joint[total], n);
                for (int run = 0; run < size; run++) {
                    Columns.addProduct(shifts[total][run], joint[total], changes[run], n);
                }
            }
        }

        private void chances(double[] base, double ratio, double[] means, double[] complements) {
            for (int i = 0; i < n; i++) {
                complements[i] = 1 / (1 + ratio * base[i]);
            }
            Lanes.scaledProduct(means, ratio, base, complements, n);
        }

        private void addTrial(int made) {
            Columns.multiply(joint[made + 1], joint[made], success, n);
            for (int total = made; total > 0; total--) {
                double[] same = joint[total];
                double[] fewer = joint[total - 1];
                for (int i = 0; i < n; i++) {
                    same[i] = same[i] * failure[i] + fewer[i] * success[i];
                }
            }
            Columns.multiply(joint[0], joint[0], failure, n);
        }

        /** The lower triangle of W. */
        double[][][] finish() {
            for (int run = 0; run < size; run++) {
                for (int total = 0; total < joint.length; total++) {
                    System.arraycopy(shifts[total][run], 0, spare, 0, n);
                    Lanes.divide(spare, chances[total], Double.MIN_NORMAL, n);
                    for (int other = 0; other <= run; other++) {
                        Columns.addProduct(matrix[run][other], spare, shifts[total][other], n);
                    }
                }
                for (double[] entry : matrix[run]) {
                    Columns.scale(entry, (double) trials * trials, entry, n);
                }
            }
            return matrix;
        }
    }
}
