package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.model.PredictorRange;
import dev.kiefer.glmm.BlockBatch;
import dev.kiefer.glmm.BlockInformation;
import dev.kiefer.glmm.Blocks;
import dev.kiefer.glmm.internal.block.RandomEffects;

/** Applies an {@link Integrand} to each block of a batch. */
final class Integrated implements BlockInformation {
    private final String name;
    private final Blocks blocks;
    private final Integrand integrand;
    private final Calibration calibration;

    Integrated(String name, Blocks blocks, Integrand integrand) {
        this.name = name;
        this.blocks = blocks;
        this.integrand = integrand;
        this.calibration = new Calibration(blocks, this::transform);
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
        transform(batch, calibration.quadrature());
    }

    private void transform(BlockBatch batch, Quadrature quadrature) {
        Nodes nodes = new Nodes(quadrature);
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
}
