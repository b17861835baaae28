package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.glmm.internal.block.Lanes;
import java.util.Arrays;

/** The exact information of a binomial block: W = Σ ∇P ∇P′ / P over its outcomes y, where P(y) = E Π p(yⱼ | ηⱼ + wⱼ′b). */
final class AllOutcomes implements Integrand {
    private final int trials;
    private final double[] logChoices;

    AllOutcomes(int trials) {
        this.trials = trials;
        logChoices = new double[trials + 1];
        for (int y = 1; y <= trials; y++) {
            logChoices[y] = logChoices[y - 1] + Math.log((trials - y + 1.0) / y);
        }
    }

    @Override
    public double work(int runs) {
        return Math.pow(trials + 1, runs) * (runs + 3);
    }

    @Override
    public void transform(OneBlock block, Nodes nodes) {
        nodes.evaluate(block);
        for (int j = 0; j < block.size; j++) {
            Arrays.fill(block.matrix[j], 0);
        }
        new Walk(block, nodes).visit(0, nodes.weights);
        block.multiplyByMatrix();
    }

    /** Goes through the outcomes depth first, so that those that begin alike share their products. */
    private final class Walk {
        private final OneBlock block;
        private final int count;
        /** For each run and outcome a chance and a score; then for each run the product of the chances so far. */
        private final double[][] work;

        private final int[] outcome;

        Walk(OneBlock block, Nodes nodes) {
            this.block = block;
            count = nodes.count;
            work = nodes.work(place(block.size, 0) + block.size);
            outcome = new int[block.size];
            for (int run = 0; run < block.size; run++) {
                for (int y = 0; y <= trials; y++) {
                    tabulate(nodes, run, y);
                }
            }
        }

        private int place(int run, int y) {
            return 2 * (run * (trials + 1) + y);
        }

        /** p = C(n, y) μ^y (1 − μ)^(n − y), and d log p/dη = (y/μ − (n − y)/(1 − μ)) dμ/dη. */
        private void tabulate(Nodes nodes, int run, int y) {
            double[] chances = work[place(run, y)];
            double[] scores = work[place(run, y) + 1];
            for (int k = 0; k < count; k++) {
                double mean = Math.max(nodes.means[run][k], Double.MIN_NORMAL);
                double complement = Math.max(nodes.complements[run][k], Double.MIN_NORMAL);
                if (trials == 1) {
                    chances[k] = y == 1 ? mean : complement;
                    scores[k] = nodes.slopes[run][k] / (y == 1 ? mean : -complement);
                } else {
                    chances[k] = Math.exp(logChoices[y] + y * Math.log(mean) + (trials - y) * Math.log(complement));
                    scores[k] = y * (nodes.slopes[run][k] / mean) - (trials - y) * (nodes.slopes[run][k] / complement);
                }
            }
        }

        void visit(int run, double[] product) {
            if (run == block.size) {
                add(product);
                return;
            }
            double[] extended = work[place(block.size, 0) + run];
            for (int y = 0; y <= trials; y++) {
                outcome[run] = y;
                Columns.multiply(extended, product, work[place(run, y)], count);
                visit(run + 1, extended);
            }
        }

        private void add(double[] joint) {
            double chance = Lanes.sum(joint, count);
            if (chance < Double.MIN_NORMAL) {
                return;
            }
            double[] gradient = block.scales;
            for (int j = 0; j < block.size; j++) {
                gradient[j] = Columns.dot(joint, work[place(j, outcome[j]) + 1], count);
                Columns.addScaled(block.matrix[j], gradient[j] / chance, gradient, j + 1);
            }
        }
    }
}
