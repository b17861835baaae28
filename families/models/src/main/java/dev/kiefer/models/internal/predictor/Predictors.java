package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.InputException;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.List;
import java.util.Optional;

/** The predictors of a model, with all that a design needs of them. */
public interface Predictors extends UnitPredictors {
    /** The names of the parameters. */
    List<String> parameters();

    /** The predictors of one unit at each parameter vector. */
    Predicted across(double[] unit, Batch draws, Scratch scratch);

    /** Why they are undefined at a unit. */
    Optional<InputException> objection(double[] unit, double[] parameters);

    boolean isLinear();
}
