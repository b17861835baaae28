package dev.kiefer.api.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The likelihood of some results. Its argument is the model's parameters followed by any {@link #nuisance()} coordinates.
 * The engine climbs it by damped Newton steps. Only the value, a start and the deviance are needed; an exact score and
 * information make a fit faster and more accurate.
 */
public interface Likelihood {
    /** The log likelihood, less any constant; NaN or negative infinity where the coordinates are impossible. */
    double value(double[] coordinates);

    /**
     * Possible coordinates to start from.
     *
     * @param guess the model's parameters, if the problem gives any; they may be far off
     */
    double[] start(Optional<double[]> guess);

    /** Twice the log likelihood of a saturated model less this one's or, if there is none, −2 log likelihood. */
    double deviance(double[] coordinates);

    /** The gradient of the value; by default from differences. */
    default double[] score(double[] coordinates) {
        return Differences.gradient(this, coordinates);
    }

    /** The expected or observed information, whose inverse gives the standard errors; by default from differences of the score. */
    default double[][] information(double[] coordinates) {
        return Differences.information(this, coordinates);
    }

    /** Returns the value and, where that is finite, writes the score and information. Override it to share their work. */
    default double evaluate(double[] coordinates, double[] score, double[][] information) {
        double value = value(coordinates);
        if (Double.isFinite(value)) {
            System.arraycopy(score(coordinates), 0, score, 0, score.length);
            double[][] found = information(coordinates);
            for (int j = 0; j < found.length; j++) {
                System.arraycopy(found[j], 0, information[j], 0, found.length);
            }
        }
        return value;
    }

    /**
     * The coordinates that are estimated but are not parameters, at the values that the problem states. Each must be free
     * of bounds: a signed standard deviation, in which the value is even, lets a variance be estimated as zero.
     */
    default double[] nuisance() {
        return new double[0];
    }

    /** The coordinates of a finished fit, with any that differ from the edge of their range only by rounding put on it. */
    default double[] settled(double[] coordinates) {
        return coordinates.clone();
    }

    /** Coordinates near those of a fit for which further runs can be designed: with no variance of zero, for example. */
    default double[] forDesign(double[] settled) {
        return settled.clone();
    }

    /** What to report of the nuisance coordinates, such as "block variance", in a fixed order. */
    default Map<String, Double> describeNuisance(double[] coordinates) {
        return Map.of();
    }

    /**
     * Linear forms aₖ in the model's parameters, such that the likelihood does not fall far along a direction d exactly if
     * every aₖ·d ≥ 0. A success at x gives x, a failure −x, and a response that holds its predictor in place both. The
     * data are separated if some such d has an aₖ·d above zero. Empty if the model has no such forms.
     */
    default List<double[]> separationForms() {
        return List.of();
    }

    /**
     * Whether a climb that ended here, with no maximum in sight, was predicting the results ever more perfectly. It
     * recognises separation that no linear forms describe, so that Firth's method can take over.
     */
    default boolean runsAway(double[] coordinates) {
        return false;
    }

    /**
     * The distributions to test some contrasts of the parameters against, where the normal one would reject too often. By
     * default there are none, and the normal one is used.
     *
     * @param coordinates those of a finished fit
     * @param contrasts rows with a coefficient for each of the model's parameters
     * @return one for each row, or none at all
     */
    default List<Reference> references(double[] coordinates, double[][] contrasts) {
        return List.of();
    }

    /** The log likelihood with all its constants, from which comes Akaike's criterion; NaN if it is not known. */
    default double logLikelihood(double[] coordinates) {
        return Double.NaN;
    }

    /**
     * Whether this is the restricted likelihood of a linear model. Tests then hold the nuisance coordinates as they were
     * fitted, and {@link #logLikelihood} must be the full one at the best parameters for the nuisance coordinates given.
     */
    default boolean isRestricted() {
        return false;
    }

    /** The residual of each run of each observation, in standard deviations; by default there are none. */
    default double[] residuals(double[] coordinates) {
        return new double[0];
    }

    /** What the user must know of a fit that ended at these coordinates, in sentences. */
    default List<String> cautions(double[] coordinates) {
        return List.of();
    }

    /** How the likelihood is maximised, in words that continue "Fitted by". */
    default String method() {
        return "maximum likelihood";
    }
}
