package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import dev.kiefer.api.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A model fitted to results. There is none for a fit that did not converge: that is an error of the input. */
@Provided
public interface FitResult {
    /** The model that was fitted is its first. */
    Study study();

    /** The problem's targets, in its order. */
    List<TargetEstimate> targets();

    /** The test of each whole term, with the terms that contain it left out (type II). One that the results do not allow is missing. */
    List<TermTest> tests();

    /** For each factor that is in several terms, but not in all, the test of those terms together. */
    List<TermTest> factorTests();

    /** The test that no factor has any effect, if the model and the results allow it. */
    Optional<TermTest> overall();

    /** Akaike's criterion, as R has it. A quasi family has none. */
    OptionalDouble aic();

    /** One for each of the {@link #runs()}; or none, if the model defines none, as for several outcomes, or the data are separated. */
    List<Residual> residuals();

    /** If the problem has several models, the fit of each that has one, in a study of that model alone. Otherwise none. */
    List<FitResult> models();

    /**
     * The mean of each outcome at a setting, with an interval that covers 1 − alpha; in blocks, with no block effect. For
     * choices, give the alternatives of a set one after another, and get the chance of each, and last of any opt-out. Where the model is undefined
     * they are NaN.
     */
    List<Prediction> predict(double[] point);

    /** The model with any fitted variances in place of the stated ones. */
    Model model();

    /** How it was fitted, in words that continue "Fitted by". */
    String method();

    /** The parameters that have no finite maximum likelihood estimate, if the data are separated. */
    List<String> separatedTerms();

    /** Whether the best fit gives some run a mean on the edge of what is possible, such as a chance of zero. */
    boolean boundary();

    /** With intervals that cover 1 − alpha: Wald's, unless {@link #likelihoodIntervals()}. An open end is infinite. */
    List<Coefficient> coefficients();

    /** Whether the intervals are the profile likelihood's, because Wald's do not hold, as on a {@link #boundary()}. */
    boolean likelihoodIntervals();

    /** Those of the two-sided Wald tests that each parameter is zero; NaN if only one outcome was seen, and there is no test. */
    List<Double> pValues();

    double alpha();

    double deviance();

    /** Those of the deviance, if it is measured from a saturated model. */
    OptionalInt residualDegreesOfFreedom();

    /** The tests of the fit that the results allow. */
    List<GoodnessOfFit> goodnessOfFit();

    /** What was estimated beside the parameters, such as the {@link #DISPERSION} or a block variance. */
    Map<String, Double> nuisance();

    /** Those of an estimated dispersion, for which intervals and tests use Student's t. */
    OptionalInt degreesOfFreedom();

    /** Those of each coefficient's t test where they differ by term, as in blocks; otherwise empty. */
    List<Double> termDegreesOfFreedom();

    /**
     * Where there are {@link #termDegreesOfFreedom()}, the factor by which each standard error is multiplied for its test
     * and interval. It is above one if a fit to few blocks makes the standard error too small.
     */
    List<Double> termWidenings();

    /** The rows of the table that have a result. */
    List<Run> runs();

    /** What the user must know, in sentences. */
    List<String> warnings();

    /** The key in {@link #nuisance()} of Pearson's estimate of the dispersion. */
    String DISPERSION = "dispersion";

    /**
     * One row of the data beside the fit, with a value for each of the model's outcomes. Never change its arrays.
     *
     * @param fitted the fitted means; in a block, those with no block effect
     * @param weight how many runs of a design it counts for
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Run(double[] point, double[] observed, double[] fitted, double weight) {}

    /**
     * Akaike's weight of each of the {@link #models()} by name: its share of the support that the results give them all. There are
     * none unless all have an {@link #aic()} for the same responses, and all or none take those for counts.
     */
    default Map<String, Double> modelWeights() {
        return ModelWeights.of(models());
    }

    /** Whether the data are separated, so that the estimates are penalised, as by Firth's method. */
    default boolean separation() {
        return !separatedTerms().isEmpty();
    }

    /** The estimates, in the order of the model's parameters. */
    default double[] estimates() {
        return coefficients().stream().mapToDouble(Coefficient::estimate).toArray();
    }
}
