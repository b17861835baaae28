package dev.kiefer.engine.internal.next;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The test of whether results contradict a prior: how much better they are fitted without it. For a normal prior and likelihood
 * its statistic is (estimate − prior mean)²/(the sum of their variances), which is χ² if the prior is right.
 *
 * @param free the log likelihood of the best parameters that are known, whatever the prior says of them
 */
record Conflict(double free, double critical) {
    /** For when there is nothing to compare the prior with. */
    static final Conflict NONE = new Conflict(Double.NEGATIVE_INFINITY, 0);

    /** How often a prior that is right may be set aside. */
    private static final double LEVEL = 0.001;

    static Conflict with(double free, int parameters) {
        return new Conflict(free, ChiSquaredDistribution.of(parameters).inverseSurvivalProbability(LEVEL));
    }

    /**
     * Whether there is a conflict with the likelihood raised to a power of at most one. It only grows with the power.
     *
     * @param peak the highest log of that likelihood times the prior's density, where the prior's own peak is one
     */
    boolean arises(double peak, double power) {
        return 2 * (power * free - peak) > critical;
    }
}
