package dev.kiefer.glmm;

import dev.kiefer.api.model.PredictorRange;
import dev.kiefer.api.numeric.Matrices;
import org.jspecify.annotations.Nullable;

/** Applies an {@link Integrand} to each block, with a quadrature that it calibrates for the model on first use. */
final class Integrated implements BlockInformation {
    private static final double TOLERANCE = 1e-9;
    private static final double[] PROBES = {0.35, 0.47, 0.58};
    private static final int LARGEST_PROBE = 12;
    private static final double SHARPEST = 500;
    /** Near a bounded link's edge the integrand has a singularity, whatever the spread, so no one calibration would fit. */
    private static final double BOUNDED_SHARPNESS = 30;

    private final String name;
    private final Blocks blocks;
    private final Integrand integrand;
    // A race only calibrates twice, with the same result.
    private volatile @Nullable Quadrature calibrated;

    Integrated(String name, Blocks blocks, Integrand integrand) {
        this.name = name;
        this.blocks = blocks;
        this.integrand = integrand;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double reach() {
        return Quadrature.BOUNDED_REACH + 0.5;
    }

    @Override
    public double effort() {
        double nodes = Math.pow(30 + 15 * blocks.interceptDeviation().orElse(1), Math.min(blocks.effects(), 3));
        return Math.max(
                1,
                nodes * (20 * blocks.size() + integrand.work(blocks.size())) / (40.0 * blocks.size() * blocks.size()));
    }

    @Override
    public void transform(BlockBatch batch) {
        Nodes nodes = new Nodes(quadrature());
        OneBlock.transformEach(batch, block -> {
            if (!isPossible(block)) {
                block.markImpossible();
            } else if (block.size > 0) {
                integrand.transform(block, nodes);
            }
        });
    }

    private boolean isPossible(OneBlock block) {
        PredictorRange range = blocks.weighting().range();
        for (int j = 0; j < block.size; j++) {
            double margin = reach() * Math.sqrt(block.covariance(j, j));
            if (!Double.isFinite(block.predictors[j] + margin)
                    || RandomEffects.strain(range, block.predictors[j], margin) >= 0) {
                return false;
            }
        }
        return true;
    }

    private Quadrature quadrature() {
        Quadrature found = calibrated;
        if (found == null) {
            found = new Quadrature(
                    blocks.weighting(), blocks.weighting().range().isWholeLine() ? sharpness() : BOUNDED_SHARPNESS);
            calibrated = found;
        }
        return found;
    }

    /** The first sharpness at which a much finer rule changes nothing, for blocks of equal runs, which are the hardest. */
    private double sharpness() {
        double sharpness = 0.5;
        for (double share : PROBES) {
            double predictor = blocks.weighting().range().inside(share);
            while (sharpness < SHARPEST
                    && Math.abs(probe(predictor, sharpness) / probe(predictor, 3 * sharpness) - 1) > TOLERANCE) {
                sharpness *= 1.4;
            }
        }
        return sharpness;
    }

    /** The information about an intercept. */
    private double probe(double predictor, double sharpness) {
        OneBlock block = new OneBlock(Math.min(blocks.size(), LARGEST_PROBE), 1, 1);
        for (int j = 0; j < block.size; j++) {
            block.predictors[j] = predictor;
            block.loadings[j][0] = blocks.interceptDeviation().orElse(2);
            block.rows[j][0] = 1;
        }
        integrand.transform(block, new Nodes(new Quadrature(blocks.weighting(), sharpness)));
        return Matrices.inner(block.rows, block.rows);
    }
}
