package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.model.Weighting;
import dev.kiefer.glmm.BlockBatch;
import dev.kiefer.glmm.BlockInformation;
import dev.kiefer.glmm.Blocks;
import java.util.Optional;

/**
 * Quasi-likelihood in closed form, for the log link and V(μ) = μ^k. With sᵢⱼ = wᵢ′wⱼ, lognormal moments give W⁻¹ = diag(1/ū) +
 * [exp(sᵢⱼ) − 1], where ūⱼ = uⱼ exp((1 − k²/2) sⱼⱼ). For a random intercept that is {@link Linearised} with other constants.
 */
final class LogLinear implements BlockInformation, InterceptWeights {
    private final Weighting weighting;
    private final double rootRate;
    private final Optional<Linearised> forIntercept;

    LogLinear(Blocks blocks, double power) {
        weighting = blocks.weighting();
        rootRate = (1 - power * power / 2) / 2;
        double variance = Math.pow(blocks.interceptDeviation().orElse(0), 2);
        double loadingScale = variance == 0 ? 1 : Math.sqrt(Math.expm1(variance) / variance);
        forIntercept = blocks.interceptDeviation().isPresent()
                ? Optional.of(new Linearised(name(), weighting, Math.exp(rootRate * variance), loadingScale))
                : Optional.empty();
    }

    @Override
    public String name() {
        return "ql";
    }

    @Override
    public boolean dependsOnlyOnWeights() {
        return true;
    }

    @Override
    public double effort() {
        return forIntercept.isPresent() ? 1 : 4;
    }

    @Override
    public void transform(BlockBatch batch) {
        if (forIntercept.isPresent()) {
            forIntercept.get().transform(batch);
        } else {
            OneBlock.transformEach(batch, this::withSlopes);
        }
    }

    @Override
    public Optional<Linearised> forIntercept() {
        return forIntercept;
    }

    private void withSlopes(OneBlock block) {
        weighting.roots(block.predictors, block.scales, block.size);
        for (int j = 0; j < block.size; j++) {
            block.scales[j] *= Math.exp(rootRate * block.covariance(j, j));
            for (int i = 0; i <= j; i++) {
                block.matrix[j][i] = block.scales[j] * block.scales[i] * Math.expm1(block.covariance(j, i));
            }
        }
        block.divideByMatrix();
    }
}
