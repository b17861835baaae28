package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.model.Family;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * How far some responses lie from their means, and the chance of as much under the family's own variance.
 *
 * <p>Pearson's statistic is far from χ² where counts are small. The test therefore takes from each term the part that is
 * linear in the residual, which leaves nothing of a single trial, and weighs what is left by 1/(1 + skewness²), so that one
 * rare event cannot decide it. The sum is referred to the χ² with its first three cumulants, which are exact for a quadratic
 * variance function and known means. For large counts that is Pearson's own test.
 */
final class Scatter {
    /** A mean nearer than this to an end of its range is certain, and has no scatter to test. */
    private static final double CERTAIN = 1e-10;

    /** The step of the variance function's differences, as a share of the distance to an end. Any is exact for a quadratic. */
    private static final double STEP = 0.1;

    /** A sum with less variance than this, a quarter of one degree of freedom's, could show next to nothing. */
    private static final double LEAST_VARIANCE = 0.5;

    private final Responses responses;
    private double pearson;
    private double deviance;
    private double sum;
    private double variance;
    private double thirdCumulant;
    private double coarseVariance;

    Scatter(Responses responses) {
        this.responses = responses;
    }

    /** Adds a response y of so many trials or runs, whose mean was estimated with some leverage from y itself. */
    void add(double y, double amount, double mean, double leverage) {
        Family family = responses.family;
        double room = Math.min(mean - responses.lowest, responses.highest - mean);
        double unit = family.variance(mean);
        if (!(unit > 0)) {
            return;
        }
        double residual = y - mean;
        pearson += amount * residual * residual / unit;
        deviance += amount * family.deviance(y, mean);
        if (room < CERTAIN
                || family.estimatesDispersion()
                || (amount == 1 && family.trials().isPresent())) {
            return;
        }
        double step = STEP * Math.min(room, 1 + Math.abs(mean));
        double above = family.variance(mean + step);
        double below = family.variance(mean - step);
        double scale = responses.statedDispersion() / amount;
        double slope = scale * (above - below) / (2 * step);
        double bend = scale * (above - 2 * unit + below) / (2 * step * step);
        double squaredSkewness = slope * slope / (scale * unit);
        double weight = 1 / (1 + squaredSkewness);
        double own = weight * weight * 2 * (1 + bend) * (1 - leverage);
        sum += weight * (residual * (residual - slope) / (scale * unit) - 1 + leverage * (1 + bend));
        variance += own;
        thirdCumulant += own * weight * (4 * (1 + 2 * bend) + 2 * squaredSkewness);
        coarseVariance += own * (1 - weight);
    }

    /** Σ n (y − μ)²/V(μ). */
    double pearson() {
        return pearson;
    }

    double deviance() {
        return deviance;
    }

    /** Whether the counts are large enough for the test to find anything short of a gross excess. */
    boolean isTestable() {
        return variance > LEAST_VARIANCE;
    }

    /**
     * The larger of this test's and Pearson's on so many degrees of freedom. This one errs where the fit leaves the sum next
     * to no variance, and Pearson's where rare events are seen.
     */
    double pValue(int freedom) {
        return freedom < 1
                ? 1
                : Math.max(
                        ChiSquaredDistribution.of(freedom).survivalProbability(pearson / responses.statedDispersion()),
                        corrected());
    }

    /** Small counts move the sum in steps of two, so half a step is allowed for continuity, in so far as they are small. */
    private double corrected() {
        if (!(variance > 0 && thirdCumulant > 0)) {
            return 1;
        }
        double scale = thirdCumulant / (4 * variance);
        double freedom = variance / (2 * scale * scale);
        return freedom > 0
                ? ChiSquaredDistribution.of(freedom)
                        .survivalProbability(freedom + (sum - coarseVariance / variance) / scale)
                : 1;
    }
}
