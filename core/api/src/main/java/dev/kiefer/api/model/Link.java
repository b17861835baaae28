package dev.kiefer.api.model;

import java.util.Optional;

/**
 * Joins the mean μ to the predictor η. Three functions make a link; the logarithmic forms keep the weight of a run
 * accurate far into the tails, so override them where the plain ones would cancel or underflow.
 */
public interface Link {
    /** η at a mean. */
    double predictor(double mean);

    /** μ at a predictor. */
    double mean(double predictor);

    /** dμ/dη at a predictor. */
    double slope(double predictor);

    default double logMean(double predictor) {
        return Math.log(mean(predictor));
    }

    /** log(1 − μ). */
    default double logComplement(double predictor) {
        return Math.log1p(-mean(predictor));
    }

    /** log |dμ/dη|. */
    default double logSlope(double predictor) {
        return Math.log(Math.abs(slope(predictor)));
    }

    /** Writes μ, 1 − μ and dμ/dη for any number of predictors. Overriding it only makes quadrature faster. */
    default void fill(double[] predictors, double[] means, double[] complements, double[] slopes, int n) {
        for (int i = 0; i < n; i++) {
            means[i] = mean(predictors[i]);
            complements[i] = means[i] > 0.99 && means[i] <= 1 ? Math.exp(logComplement(predictors[i])) : 1 - means[i];
            slopes[i] = slope(predictors[i]);
        }
    }

    /** A closed form of the weight under a variance function. It is optional, and only makes designs faster. */
    default Optional<WeightKernel> kernel(VariancePowers variance) {
        return Optional.empty();
    }

    /** The link is defined for predictors above this. */
    default double lowestPredictor() {
        return Double.NEGATIVE_INFINITY;
    }

    /** The link is defined for predictors below this. */
    default double highestPredictor() {
        return Double.POSITIVE_INFINITY;
    }
}
