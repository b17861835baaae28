package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.List;
import java.util.Optional;

/** The best next runs, and what is known so far. */
@Provided
public interface NextResult {
    /** The new runs; its study holds the runs made, and the parameters or posterior that they were chosen for. */
    DesignResult design();

    Source source();

    /** Estimates with standard errors, or means with standard deviations; none for a guess or a search. */
    List<Coefficient> coefficients();

    double alpha();

    /** The standard error of what a c or ED criterion aims at. */
    Optional<Target> target();

    /** How the posterior was computed. */
    Optional<Draws> posterior();

    /** The rows of the table that have a result. */
    int runsMade();

    /** Those rows, with their results. */
    List<Observed> results();

    /** Whether every trial has had the same outcome, or every count is zero. Nothing is then known to any precision. */
    boolean oneOutcomeOnly();

    /** Where the parameters that the runs were chosen for came from. */
    enum Source {
        /** The problem's own values, because the results cannot be fitted yet. */
        GUESS,
        /** The problem's prior, because there are no results yet. */
        PRIOR,
        /** The maximum likelihood estimates. */
        ESTIMATE,
        /** Firth's estimates, because the results are separated. */
        FIRTH,
        /** The prior, updated by the results. */
        POSTERIOR,
        /** None: the runs search for the settings at which the outcome changes, and have no value or certificate. */
        SEARCH,
        /** The problem's own values, moved to where the outcome was found to change. */
        MOVED
    }

    /**
     * The result of one run. Never change its arrays.
     *
     * @param values one for each of the first model's outcomes, on the scale of its means
     * @param weight how many runs of a design it counts for
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Observed(double[] point, double[] values, double weight) {}

    /** The standard error of a criterion's target now, and the one expected after the new runs; infinite if there is none. */
    record Target(double standardErrorNow, double standardErrorAfter) {}

    /**
     * The weighted draws that stand for a posterior.
     *
     * @param effective their effective number, 1/Σ w²
     * @param refreshes how often they were drawn afresh because that number fell
     */
    record Draws(int count, double effective, int refreshes) {}
}
