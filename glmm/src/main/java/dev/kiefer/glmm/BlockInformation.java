package dev.kiefer.glmm;

import dev.kiefer.api.model.Model;

/** The information X′WX of blocks under one approximation. It must be thread-safe. */
public interface BlockInformation {
    /** What a result calls it, such as "mql". */
    String name();

    /** Overwrites each block's rows X with rows G such that G′G = X′WX; with NaN where the block is impossible. */
    void transform(BlockBatch batch);

    /** Whether the order of the runs in a block matters. */
    default boolean isOrdered() {
        return false;
    }

    /** Whether it reads the loadings, so that a problem must give a variance. */
    default boolean usesRandomEffects() {
        return true;
    }

    /** Whether W depends on the predictors only through the runs' weights u, and so not at all if those are constant. */
    default boolean dependsOnlyOnWeights() {
        return false;
    }

    /** For how many standard deviations of the random effect on either side of a predictor the mean must be possible. */
    default double reach() {
        return 0;
    }

    /** See {@link Model#effort()}. */
    default double effort() {
        return 1;
    }
}
