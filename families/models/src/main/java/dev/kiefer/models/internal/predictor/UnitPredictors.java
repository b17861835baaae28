package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;

/** The few numbers, such as logits or a mean and a log variance, through which the parameters act on one unit. */
public interface UnitPredictors {
    /** The predictors of each unit, valid while the scratch is open. */
    Predicted at(Batch units, double[] parameters, Scratch scratch);
}
