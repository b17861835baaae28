package dev.kiefer.api.model;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.UnitShape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Says how much one unit tells about the parameters. The information of a unit is G G′, where the factor G has a row for
 * each parameter and {@link #rank()} columns. Criteria and algorithms need nothing else from a model.
 *
 * <p>Models are immutable, and borrow work columns from {@link Scratch}. In a lane where the model is undefined they
 * write NaN; the engine then asks for the {@link #objection} and reports it with the point.
 */
public interface Model {
    /** The scale of a prediction. */
    enum Response {
        MEAN,
        PREDICTOR
    }

    /** The names of the parameters, in order. */
    List<String> parameters();

    /** The whole terms that can be tested, without any intercept. A curve that is not a sum of terms has none. */
    default List<Term> terms() {
        return List.of();
    }

    default UnitShape unit() {
        return UnitShape.RUN;
    }

    /** The columns of one unit's factor. */
    default int rank() {
        return 1;
    }

    /** How many times more work a factor takes than that of a generalized linear model of the same size and rank. */
    default double effort() {
        return 1;
    }

    /** Writes the factor of each unit at one parameter vector, as {@code factor[column][parameter][lane]}. */
    void factor(Batch units, double[] parameters, double[][][] factor);

    /** Writes the factor of one unit at each parameter vector. Overriding this makes designs under a prior faster. */
    default void factorAcross(double[] unit, Batch draws, double[][][] factor) {
        Batch single = Batch.of(unit);
        try (Scratch scratch = Scratch.open()) {
            double[][][] one = scratch.columns(rank(), draws.width());
            for (int lane = 0; lane < draws.size(); lane++) {
                factor(single, draws.row(lane), one);
                for (int column = 0; column < one.length; column++) {
                    for (int j = 0; j < one[column].length; j++) {
                        factor[column][j][lane] = one[column][j][0];
                    }
                }
            }
        }
    }

    /** The names of the means that each run of a unit predicts, such as the probabilities of several outcomes. */
    default List<String> outcomes() {
        return List.of("mean");
    }

    /** The predictions that one unit has on a scale: for means, one for each outcome of each run, run by run. */
    default int predictions(Response scale) {
        return unit().size() * outcomes().size();
    }

    /** Writes the predictions of each unit, as {@code out[prediction][lane]}. */
    void predict(Batch units, double[] parameters, Response scale, double[][] out);

    /** Writes the gradient of each prediction in the parameters, as {@code out[prediction][parameter][lane]}. */
    void predictionGradients(Batch units, double[] parameters, Response scale, double[][][] out);

    /** The predictions of one unit. */
    default double[] predict(double[] unit, double[] parameters, Response scale) {
        double[][] out = new double[predictions(scale)][1];
        predict(Batch.of(unit), parameters, scale, out);
        return new Batch(out, 1).row(0);
    }

    /** The gradients of the predictions of one unit, as {@code [prediction][parameter]}. */
    default double[][] predictionGradient(double[] unit, double[] parameters, Response scale) {
        double[][][] out = new double[predictions(scale)][parameters.length][1];
        predictionGradients(Batch.of(unit), parameters, scale, out);
        double[][] gradients = new double[out.length][];
        Arrays.setAll(gradients, k -> new Batch(out[k], 1).row(0));
        return gradients;
    }

    /** The model whose predictions matter to the user: for a model of blocks, that of one run with no block effect. */
    default Model predictive() {
        return this;
    }

    /** Why the model is undefined at a unit, as an error with no place; the engine adds the point and the line. */
    default Optional<InputException> objection(double[] unit, double[] parameters) {
        return Optional.empty();
    }

    /**
     * A smooth field that grows towards the units at which the model is undefined, if there can be such units. The
     * engine climbs it, so as to find even a small part of the region with impossible means.
     */
    default Optional<Field> strain(double[] parameters) {
        return Optional.empty();
    }

    /** Valid parameters to use if the problem gives none; present only if the information does not depend on them. */
    default Optional<double[]> placeholder() {
        return Optional.empty();
    }

    /** Parameters whose value or prior is written under one of the model's own keys, not under {@code parameters}. */
    default Map<String, Node> statedParameters() {
        return Map.of();
    }

    /** The empty columns that end a run sheet, for the experimenter to fill in. */
    default List<String> responseColumns() {
        return List.of("y");
    }

    /** What a result should say about the model, defaults included, such as family = binomial. In a fixed order. */
    default Map<String, String> description() {
        return Map.of();
    }

    /** A rival as it was written, with what it inherits from this model, which was written as {@code own}. */
    default Node completeRival(Node rival, Node own) {
        return Divergence.inheriting(rival, own, "family", "link");
    }

    /** How far a rival's distribution of one unit's results is from this model's; an error with no place if it cannot say. */
    default Divergence divergence(Model rival) {
        throw Divergence.refusal(
                unit().runsPerUnit() > 1
                        ? "the runs of a block are dependent, so the divergence of a rival is an integral over all their results together, which this model does not define"
                        : "this type of model does not define how far a rival is from it",
                "Use Ds for the terms that the rival leaves out.");
    }
}
