package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * The distribution of one unit's results, given the values of its {@link Predictors}. Every method takes those values as
 * a batch with a column for each predictor, and returns columns that are valid while the scratch is open and may only be read.
 */
public interface Law {
    /** R, with R R′ the information about the predictors, as {@code [column][predictor][lane]}; NaN where it is undefined. */
    double[][][] roots(Batch predictors, Scratch scratch);

    /** Predictors near these at which the roots are defined, if the likelihood is defined more widely than they are. */
    default Batch nearestDefined(Batch predictors, Scratch scratch) {
        return predictors;
    }

    /** The predicted means. */
    double[][] means(Batch predictors, Scratch scratch);

    /** Their derivatives, as {@code [mean][predictor][lane]}. */
    double[][][] meanSlopes(Batch predictors, Scratch scratch);

    /** Writes the log likelihood of each lane's results, and returns its derivatives by the predictors. */
    double[][] logLikelihood(Batch predictors, Batch results, double[] out, Scratch scratch);

    /** The log likelihood from which the deviance of some results is measured. */
    default double saturated(double[] results) {
        return 0;
    }

    /** The independent repeats of a unit that some results stand for. */
    default double repeats(double[] results) {
        return 1;
    }

    /** How far one lane's result is from its predictors, in standard deviations, if it is one number. */
    default OptionalDouble residual(double[] predictors, double[] results) {
        return OptionalDouble.empty();
    }

    /** Forms in the predictors that some results push up for ever, if they are free to. */
    default List<double[]> separationForms(double[] results) {
        return List.of();
    }

    /** Random results at the predictors of one lane. */
    double[] draw(Batch predictors, RandomGenerator random);
}
