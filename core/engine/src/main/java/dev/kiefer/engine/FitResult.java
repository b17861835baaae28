package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.model.Model;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A model fitted to results. There is none for a fit that did not converge: that is an {@link InputException}.
 *
 * @param model the model with any fitted variances in place of the stated ones
 * @param method how it was fitted, in words that continue "Fitted by"
 * @param runaways the parameters that have no finite maximum likelihood estimate, if the data are separated
 * @param coefficients with Wald intervals that cover 1 − alpha
 * @param pValues of the two-sided Wald test that each parameter is zero
 * @param nuisance what was estimated beside the parameters, such as the {@link #DISPERSION} or a block variance
 * @param degreesOfFreedom those of an estimated dispersion, for which intervals and tests use Student's t
 * @param runs the rows of the table that have a result
 * @param notes what the user must know, in sentences
 */
public record FitResult(
        Study study,
        Model model,
        String method,
        List<String> runaways,
        List<Coefficient> coefficients,
        List<Double> pValues,
        double alpha,
        double deviance,
        Map<String, Double> nuisance,
        OptionalInt degreesOfFreedom,
        List<Run> runs,
        List<String> notes) {
    /** The key in {@link #nuisance()} of Pearson's estimate of the dispersion. */
    public static final String DISPERSION = "dispersion";

    /**
     * One row of the data beside the fit, with a value for each of the model's outcomes. Never change its arrays.
     *
     * @param fitted the fitted means; in a block, those with no block effect
     * @param weight how many runs of a design it counts for
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Run(double[] point, double[] observed, double[] fitted, double weight) {}

    /** Whether the data are separated, so that the estimates are Firth's. */
    public boolean separation() {
        return !runaways.isEmpty();
    }

    /** The estimates, in the order of the model's parameters. */
    public double[] estimates() {
        return coefficients.stream().mapToDouble(Coefficient::estimate).toArray();
    }
}
