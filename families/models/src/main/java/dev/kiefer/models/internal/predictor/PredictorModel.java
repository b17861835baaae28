package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.InputException;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A model made of some {@link Predictors} and their {@link Law}. Its factor is the law's root, by the chain rule. */
public abstract class PredictorModel implements Model, Fittable {
    public abstract Predictors predictors();

    public abstract Law law();

    @Override
    public final List<String> parameters() {
        return predictors().parameters();
    }

    @Override
    public final void factor(Batch units, double[] parameters, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            Predicted predicted = predictors().at(units, parameters, scratch);
            predicted.chain(law().roots(predicted.batch(), scratch), factor);
        }
    }

    @Override
    public final void factorAcross(double[] unit, Batch draws, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            Predicted predicted = predictors().across(unit, draws, scratch);
            predicted.chain(law().roots(predicted.batch(), scratch), factor);
        }
    }

    @Override
    public void predict(Batch units, double[] parameters, Response scale, double[][] out) {
        try (Scratch scratch = Scratch.open()) {
            Predicted predicted = predictors().at(units, parameters, scratch);
            double[][] values = scale == Response.MEAN ? law().means(predicted.batch(), scratch) : predicted.values();
            for (int k = 0; k < predictions(scale); k++) {
                System.arraycopy(values[k], 0, out[k], 0, units.size());
            }
        }
    }

    @Override
    public void predictionGradients(Batch units, double[] parameters, Response scale, double[][][] out) {
        try (Scratch scratch = Scratch.open()) {
            Predicted predicted = predictors().at(units, parameters, scratch);
            if (scale == Response.MEAN) {
                predicted.chain(Arrays.copyOf(law().meanSlopes(predicted.batch(), scratch), predictions(scale)), out);
                return;
            }
            for (int k = 0; k < predictions(scale); k++) {
                predicted.chain(predicted.only(k), out[k]);
            }
        }
    }

    @Override
    public Optional<InputException> objection(double[] unit, double[] parameters) {
        return predictors().objection(unit, parameters);
    }

    /** The values of the predictors at each unit, in arrays of their own. */
    public final Batch values(Batch units, double[] parameters) {
        try (Scratch scratch = Scratch.open()) {
            return predictors().at(units, parameters, scratch).copy();
        }
    }

    @Override
    public Observation simulate(List<double[]> points, double[] parameters, RandomGenerator random) {
        return Observation.of(points.get(0), law().draw(values(Batch.of(points.get(0)), parameters), random), 1);
    }
}
