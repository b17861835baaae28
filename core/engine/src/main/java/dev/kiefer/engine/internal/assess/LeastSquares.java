package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.InputException;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.List;
import java.util.Optional;

/**
 * The ordinary regression of a model's predictors, in which every run has the same weight: G = ∂η/∂θ. It leaves out the
 * parameters that no predictor depends on, such as those of a variance.
 *
 * @param full the model's own parameters, at which the gradient is taken
 * @param kept the indices of the parameters that remain
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LeastSquares(Model model, double[] full, List<Integer> kept) implements Model {
    @Override
    public List<String> parameters() {
        return kept.stream().map(model.parameters()::get).toList();
    }

    @Override
    public int rank() {
        return model.predictions(Response.PREDICTOR);
    }

    @Override
    public int predictions(Response scale) {
        return rank();
    }

    @Override
    public void factor(Batch units, double[] parameters, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            double[][][] all = scratch.columns(rank(), full.length);
            model.predictionGradients(units, full, Response.PREDICTOR, all);
            for (int column = 0; column < all.length; column++) {
                for (int j = 0; j < kept.size(); j++) {
                    System.arraycopy(all[column][kept.get(j)], 0, factor[column][j], 0, units.size());
                }
            }
        }
    }

    @Override
    public void predict(Batch units, double[] parameters, Response scale, double[][] out) {
        model.predict(units, full, Response.PREDICTOR, out);
    }

    @Override
    public void predictionGradients(Batch units, double[] parameters, Response scale, double[][][] out) {
        factor(units, parameters, out);
    }

    @Override
    public Optional<InputException> objection(double[] unit, double[] parameters) {
        return model.objection(unit, full);
    }
}
