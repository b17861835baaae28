package dev.kiefer.engine.internal.read;

import dev.kiefer.api.model.Model;
import java.util.List;

/** Finds the parameters at which a model has given predictors, as is done for guesses. */
public final class PredictorMatch {
    private PredictorMatch() {}

    /** The least-squares solution that is reached from {@code start}. */
    public static double[] solve(Model model, List<double[]> points, double[] predictors, double[] start) {
        return new GuessEquations(model, Model.Response.PREDICTOR, points, new int[0]).descend(predictors, start);
    }
}
