package dev.kiefer.glmm;

import dev.kiefer.api.model.Weighting;
import java.util.OptionalDouble;

/**
 * What an {@link Approximation} knows of a model. Run j of a block has the predictor ηⱼ + wⱼ′b, where the block's effects b
 * are independent and standard normal, and wⱼ are the run's loadings.
 */
public final class Blocks {
    private final Weighting weighting;
    private final int size;
    private final int effects;
    private final OptionalDouble interceptDeviation;

    public Blocks(Weighting weighting, int size, int effects, OptionalDouble interceptDeviation) {
        this.weighting = weighting;
        this.size = size;
        this.effects = effects;
        this.interceptDeviation = interceptDeviation;
    }

    public Weighting weighting() {
        return weighting;
    }

    /** The runs in a block. */
    public int size() {
        return size;
    }

    /** The length of b. */
    public int effects() {
        return effects;
    }

    /** The one loading of every run, if the only effect is a random intercept of known variance. */
    public OptionalDouble interceptDeviation() {
        return interceptDeviation;
    }
}
