package dev.kiefer.engine;

import java.util.List;
import java.util.Optional;

/**
 * The best next runs, and what is known so far.
 *
 * @param design the new runs; its study holds the runs made, and the parameters or posterior that they were chosen for
 * @param source what the parameters came from
 * @param coefficients estimates with standard errors, or means with standard deviations; none for a guess
 * @param target the standard error of what a c or ED criterion aims at
 * @param posterior how the posterior was computed
 * @param runsMade the rows of the table that have a result
 */
public record NextResult(
        DesignResult design,
        Source source,
        List<Coefficient> coefficients,
        double alpha,
        Optional<Target> target,
        Optional<Draws> posterior,
        int runsMade) {
    /** Where the parameters that the runs were chosen for came from. */
    public enum Source {
        /** The problem's own values, because the results cannot be fitted yet. */
        GUESS,
        /** The problem's prior, because there are no results yet. */
        PRIOR,
        /** The maximum likelihood estimates. */
        ESTIMATE,
        /** Firth's estimates, because the results are separated. */
        FIRTH,
        /** The prior, updated by the results. */
        POSTERIOR
    }

    /** The standard error of a criterion's target now, and the one expected after the new runs; infinite if there is none. */
    public record Target(double standardErrorNow, double standardErrorAfter) {}

    /**
     * The weighted draws that stand for a posterior.
     *
     * @param effective their effective number, 1/Σ w²
     * @param refreshes how often they were drawn afresh because that number fell
     */
    public record Draws(int count, double effective, int refreshes) {}
}
