package dev.kiefer.glmm.internal.information;

import dev.kiefer.glmm.BlockBatch;
import dev.kiefer.glmm.Blocks;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds, on first use, how fine a quadrature one model's information needs. Thread-safe. */
final class Calibration {
    private static final double TOLERANCE = 1e-9;
    private static final double[] PROBES = {0.35, 0.47, 0.58};
    private static final int LARGEST_PROBE = 12;
    private static final double SHARPEST = 500;
    /** Near a bounded link's edge the integrand has a singularity, whatever the spread, so no one calibration would fit. */
    private static final double BOUNDED_SHARPNESS = 30;

    private final Blocks blocks;
    private final BiConsumer<BlockBatch, Quadrature> transform;
    // A race only calibrates twice, with the same result.
    private volatile @Nullable Quadrature calibrated;

    Calibration(Blocks blocks, BiConsumer<BlockBatch, Quadrature> transform) {
        this.blocks = blocks;
        this.transform = transform;
    }

    Quadrature quadrature() {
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
        int runs = Math.min(blocks.size(), LARGEST_PROBE);
        BlockBatch batch = new BlockBatch(
                1, new double[runs][1], new double[runs][1][1], new double[runs][1], new double[runs][1][1]);
        for (int run = 0; run < runs; run++) {
            batch.predictors()[run][0] = predictor;
            batch.loadings()[run][0][0] = blocks.interceptDeviation().orElse(2);
            batch.present()[run][0] = 1;
            batch.rows()[run][0][0] = 1;
        }
        transform.accept(batch, new Quadrature(blocks.weighting(), sharpness));
        return Arrays.stream(batch.rows())
                .mapToDouble(row -> row[0][0] * row[0][0])
                .sum();
    }
}
