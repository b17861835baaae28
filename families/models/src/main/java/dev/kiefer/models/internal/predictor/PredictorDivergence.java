package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.model.Divergence;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;

/** The divergence of a rival that also acts through predictors, from its derivatives by them. */
public record PredictorDivergence(
        PredictorModel model, UnitPredictors rival, Law rivalLaw, Measure measure, boolean isConvex)
        implements Divergence {
    /** Writes the divergence in each lane, and returns its derivatives by the rival's predictors. */
    public interface Measure {
        double[][] between(Batch truth, Batch rival, double[] out, Scratch scratch);
    }

    @Override
    public int rank() {
        return model.rank();
    }

    @Override
    public void factor(Batch units, double[] values, double[][][] out) {
        try (Scratch scratch = Scratch.open()) {
            Predicted predicted = rival.at(units, values, scratch);
            predicted.chain(rivalLaw.roots(rivalLaw.nearestDefined(predicted.batch(), scratch), scratch), out);
        }
    }

    @Override
    public Target from(Batch units, double[] parameters) {
        Batch truth = model.values(units, parameters);
        double[] definedness = new double[units.size()];
        try (Scratch scratch = Scratch.open()) {
            for (double[][] column : model.law().roots(truth, scratch)) {
                for (double[] root : column) {
                    Columns.addScaled(definedness, 0, root, units.size()); // zero, or NaN
                }
            }
        }
        return new Target() {
            @Override
            public void fill(double[] values, double[] out) {
                try (Scratch scratch = Scratch.open()) {
                    measure.between(truth, rival.at(units, values, scratch).batch(), out, scratch);
                }
                for (int lane = 0; lane < units.size(); lane++) {
                    out[lane] = definedness[lane] + (Double.isNaN(out[lane]) ? Double.POSITIVE_INFINITY : out[lane]);
                }
            }

            @Override
            public void gradient(double[] values, double[][] out) {
                try (Scratch scratch = Scratch.open()) {
                    Predicted predicted = rival.at(units, values, scratch);
                    predicted.chain(measure.between(truth, predicted.batch(), scratch.column(), scratch), out);
                }
            }
        };
    }
}
