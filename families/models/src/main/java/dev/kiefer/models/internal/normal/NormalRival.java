package dev.kiefer.models.internal.normal;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.models.internal.predictor.Predicted;
import dev.kiefer.models.internal.predictor.UnitPredictors;
import java.util.Arrays;
import java.util.Optional;

/** A rival with a normal family, as the mean and the fixed log variance that a {@link SpreadLaw} takes. */
record NormalRival(Univariate model) implements UnitPredictors {
    /** The rival's predictors, if its family is normal: the one whose variance does not depend on the mean. */
    static Optional<UnitPredictors> of(Model rival) {
        return rival instanceof Univariate one
                        && one.family().variancePowers().equals(Optional.of(new VariancePowers(0, 0)))
                ? Optional.of(new NormalRival(one))
                : Optional.empty();
    }

    @Override
    public Predicted at(Batch units, double[] parameters, Scratch scratch) {
        Predicted predicted = new Predicted(scratch.columns(2), units.size());
        double[][][] gradients = scratch.columns(1, parameters.length);
        model.predict(units, parameters, Model.Response.MEAN, new double[][] {
            predicted.values()[0]
        });
        model.predictionGradients(units, parameters, Model.Response.MEAN, gradients);
        Arrays.fill(
                predicted.values()[1], 0, units.size(), Math.log(model.family().dispersion()));
        predicted.dependsOn(0, 0, gradients[0]);
        return predicted;
    }
}
