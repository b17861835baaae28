package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.glmm.Approximation;
import dev.kiefer.glmm.BlockBatch;
import dev.kiefer.glmm.BlockInformation;
import java.util.Arrays;

/**
 * Generalized estimating equations: W = √U R⁻¹ √U for a working correlation R. Each weighted row is replaced by its
 * standardised innovation given the earlier ones, which for both structures needs only one remembered row.
 */
public final class WorkingCorrelation implements BlockInformation {
    public static final Option<Double> CORRELATION =
            Option.number("correlation", "the correlation of two runs in a block; under ar1, of two neighbours");
    public static final Option<String> STRUCTURE = Option.choice(
                    "structure",
                    "exchangeable if all pairs are alike; ar1 if the correlation fades with distance",
                    "exchangeable",
                    "ar1")
            .orElse("exchangeable");

    private final Weighting weighting;
    private final double correlation;
    private final String structure;

    private WorkingCorrelation(Weighting weighting, double correlation, String structure) {
        this.weighting = weighting;
        this.correlation = correlation;
        this.structure = structure;
    }

    public static Approximation read(Options given) {
        double correlation = given.get(CORRELATION);
        String structure = given.get(STRUCTURE);
        return blocks -> {
            WorkingCorrelation information = new WorkingCorrelation(blocks.weighting(), correlation, structure);
            int others = information.isOrdered() ? 1 : Math.max(1, blocks.size() - 1);
            if (!(correlation < 1 && correlation > -1.0 / others)) {
                throw given.error(
                        CORRELATION,
                        "a correlation of " + Node.of(correlation) + " in blocks of " + blocks.size()
                                + " is not positive definite",
                        "Give a correlation above " + (others == 1 ? "-1" : "-1/" + others) + " and below 1.");
            }
            return information;
        };
    }

    @Override
    public String name() {
        return "gee (" + structure + ", correlation " + Node.of(correlation) + ")";
    }

    @Override
    public boolean isOrdered() {
        return structure.equals("ar1");
    }

    @Override
    public boolean usesRandomEffects() {
        return false;
    }

    @Override
    public boolean dependsOnlyOnWeights() {
        return true;
    }

    @Override
    public void transform(BlockBatch batch) {
        int n = batch.lanes();
        try (Scratch scratch = Scratch.open()) {
            double[] root = scratch.column();
            double[] scale = scratch.column();
            double[] gain = scratch.column();
            // The variance of the next run that the earlier ones leave unexplained, and their prediction of it.
            double[] unexplained = scratch.column();
            double[][] expected = scratch.columns(batch.parameters());
            Arrays.fill(unexplained, 0, n, 1);
            for (double[] column : expected) {
                Arrays.fill(column, 0, n, 0);
            }
            double fading = isOrdered() ? correlation : 1;
            for (int run = 0; run < batch.runs(); run++) {
                weighting.roots(batch.predictors()[run], root, n);
                advance(batch.present()[run], unexplained, scale, gain, n);
                for (int k = 0; k < expected.length; k++) {
                    double[] entry = batch.rows()[run][k];
                    Columns.multiply(entry, entry, root, n);
                    Columns.addScaled(entry, -1, expected[k], n);
                    Columns.multiply(entry, entry, scale, n);
                    Columns.addProduct(expected[k], gain, entry, n);
                    Columns.scale(expected[k], fading, expected[k], n);
                }
            }
        }
    }

    /**
     * Standardises a run's innovation, and finds its covariance with what later runs share: all of it under ar1, and all
     * but the run's own 1 − α if runs are exchangeable. An absent run has no innovation, but still takes its turn.
     */
    private void advance(double[] present, double[] unexplained, double[] scale, double[] gain, int n) {
        double own = isOrdered() ? 0 : 1 - correlation;
        double kept = isOrdered() ? correlation * correlation : 1;
        for (int i = 0; i < n; i++) {
            scale[i] = present[i] / Math.sqrt(unexplained[i]);
            gain[i] = (unexplained[i] - own) * scale[i];
            unexplained[i] = kept * (unexplained[i] - gain[i] * gain[i]) + (1 - kept);
        }
    }
}
