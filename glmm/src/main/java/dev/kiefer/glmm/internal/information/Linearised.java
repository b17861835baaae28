package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.internal.GroupScatter;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.glmm.BlockBatch;
import dev.kiefer.glmm.BlockInformation;
import dev.kiefer.glmm.internal.block.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * W⁻¹ = diag(1/u) + w w′: the linear mixed model of the working response, as in marginal quasi-likelihood. Each run's row
 * is replaced by its standardised innovation given the earlier runs, as in a square-root Kalman filter whose state is the
 * block's effects. That takes a few column loops a run, and no matrix of the block's size.
 */
public final class Linearised implements BlockInformation, InterceptWeights {
    private final String name;
    private final Weighting weighting;
    private final double rootScale;
    private final double loadingScale;

    public Linearised(String name, Weighting weighting) {
        this(name, weighting, 1, 1);
    }

    /** With every √u and every loading multiplied by a constant. */
    public Linearised(String name, Weighting weighting, double rootScale, double loadingScale) {
        this.name = name;
        this.weighting = weighting;
        this.rootScale = rootScale;
        this.loadingScale = loadingScale;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean dependsOnlyOnWeights() {
        return true;
    }

    @Override
    public void transform(BlockBatch batch) {
        try (Scratch scratch = Scratch.open()) {
            Filter filter = new Filter(batch, scratch);
            for (int run = 0; run < batch.runs(); run++) {
                filter.weigh(batch.predictors()[run], batch.loadings()[run]);
                filter.innovate(batch.rows()[run]);
                if (run + 1 < batch.runs()) {
                    filter.learn(batch.rows()[run]);
                }
            }
        }
    }

    @Override
    public Optional<Linearised> forIntercept() {
        return Optional.of(this);
    }

    /** The prior of a random intercept counts as one more run, with a row of zeros and its precision for a weight. */
    public GroupScatter scatter(List<double[]> rows, double[] predictors, double deviation) {
        return new GroupScatter(
                rows,
                Arrays.stream(predictors)
                        .map(predictor -> Math.pow(rootScale * weighting.root(predictor), 2))
                        .toArray(),
                new double[rows.get(0).length],
                Math.pow(loadingScale * deviation, -2),
                false);
    }

    private final class Filter {
        private final int n;
        private final int effects;
        /** S, where S S′ is the covariance of the effects given the runs so far. */
        private final double[][][] spread;
        /** What the runs so far attribute to each effect, for each column of X. */
        private final double[][][] explained;

        private final double[] root;
        /** a = √u w, divided by the deviation once that is known. */
        private final double[][] load;
        /** S′a. */
        private final double[][] projected;
        /** √(1 + |S′a|²), the standard deviation of the innovation. */
        private final double[] deviation;

        private final double[] gain;

        Filter(BlockBatch batch, Scratch scratch) {
            n = batch.lanes();
            effects = batch.effects();
            spread = scratch.columns(effects, effects);
            explained = scratch.columns(effects, batch.parameters());
            root = scratch.column();
            load = scratch.columns(effects);
            projected = scratch.columns(effects);
            deviation = scratch.column();
            gain = scratch.column();
            for (int r = 0; r < effects; r++) {
                for (int c = 0; c < effects; c++) {
                    Arrays.fill(spread[r][c], 0, n, r == c ? 1 : 0);
                }
                for (double[] column : explained[r]) {
                    Arrays.fill(column, 0, n, 0);
                }
            }
        }

        void weigh(double[] predictors, double[][] loadings) {
            weighting.roots(predictors, root, n);
            Columns.scale(root, rootScale, root, n);
            for (int r = 0; r < effects; r++) {
                Columns.scale(load[r], loadingScale, loadings[r], n);
                Columns.multiply(load[r], load[r], root, n);
            }
            Arrays.fill(deviation, 0, n, 1);
            for (int c = 0; c < effects; c++) {
                Columns.multiply(projected[c], spread[0][c], load[0], n);
                for (int r = 1; r < effects; r++) {
                    Columns.addProduct(projected[c], spread[r][c], load[r], n);
                }
                Columns.addProduct(deviation, projected[c], projected[c], n);
            }
            Lanes.sqrt(deviation, n);
            Lanes.divide(root, deviation, 0, n);
            for (double[] column : load) {
                Lanes.divide(column, deviation, 0, n);
            }
        }

        /** g = (√u f − explained′ a) / deviation. */
        void innovate(double[][] row) {
            for (int k = 0; k < row.length; k++) {
                Columns.multiply(row[k], row[k], root, n);
                for (int r = 0; r < effects; r++) {
                    Columns.subtractProduct(row[k], load[r], explained[r][k], n);
                }
            }
        }

        /** With the gain K = S S′a / deviation: explained += K g′, and S −= K a′S / (1 + deviation). */
        void learn(double[][] innovation) {
            for (int r = 0; r < effects; r++) {
                Columns.multiply(gain, spread[r][0], projected[0], n);
                for (int c = 1; c < effects; c++) {
                    Columns.addProduct(gain, spread[r][c], projected[c], n);
                }
                Lanes.divide(gain, deviation, 0, n);
                for (int k = 0; k < innovation.length; k++) {
                    Columns.addProduct(explained[r][k], gain, innovation[k], n);
                }
                Lanes.divide(gain, deviation, 1, n);
                for (int c = 0; c < effects; c++) {
                    Columns.subtractProduct(spread[r][c], gain, projected[c], n);
                }
            }
        }
    }
}
