package dev.kiefer.glmm;

import dev.kiefer.api.model.Weighting;
import java.util.OptionalDouble;

/**
 * What an {@link Approximation} knows of a model. Run j of a block has the predictor ηⱼ + wⱼ′b, where the block's effects b
 * are independent and standard normal, and wⱼ are the run's loadings.
 *
 * @param size the runs in a block
 * @param effects the length of b
 * @param interceptDeviation the one loading of every run, if the only effect is a random intercept of known variance
 */
public record Blocks(Weighting weighting, int size, int effects, OptionalDouble interceptDeviation) {}
