package dev.kiefer.engine.internal.precision;

import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The power of a chi-square test or, if the variance is estimated, of an F test. With one degree of freedom they are the
 * two-sided normal and t tests.
 */
public final class PowerCurve {
    /** Poisson's probabilities are summed over so many standard deviations on each side of their mean, which leaves out 1e-12. */
    private static final int REACH = 8;

    /** A larger noncentrality is taken to be this, at which even a test with one error degree of freedom is sure. */
    private static final double CERTAIN = 1e8;

    private static final int BISECTIONS = 40;

    private final int tested;
    private final OptionalDouble error;
    private final double critical;

    /** {@code tested} and {@code error} are degrees of freedom, both above zero. */
    public PowerCurve(double alpha, int tested, OptionalDouble error) {
        this.tested = tested;
        this.error = error;
        critical = central(tested).inverseSurvivalProbability(alpha);
    }

    /** How many standard errors an interval reaches to each side; infinite with no degrees of freedom. */
    static double reach(double alpha, OptionalDouble error) {
        if (error.isEmpty()) {
            return NormalDistribution.of(0, 1).inverseSurvivalProbability(alpha / 2);
        }
        return error.getAsDouble() > 0
                ? TDistribution.of(error.getAsDouble()).inverseSurvivalProbability(alpha / 2)
                : Double.POSITIVE_INFINITY;
    }

    /** The statistic's null distribution; for F, that of the hypothesis's share of the two sums of squares. */
    private ContinuousDistribution central(double degrees) {
        return error.isPresent()
                ? BetaDistribution.of(degrees / 2, error.getAsDouble() / 2)
                : ChiSquaredDistribution.of(degrees);
    }

    /** A noncentral distribution is a mixture of central ones with 2j more degrees of freedom, where j is Poisson with mean λ/2. */
    public double power(double noncentrality) {
        double mean = Math.min(noncentrality, CERTAIN) / 2;
        if (!(mean > 0)) {
            return central(tested).survivalProbability(critical);
        }
        PoissonDistribution poisson = PoissonDistribution.of(mean);
        double deviation = Math.sqrt(mean);
        // The terms change smoothly over a standard deviation, so a few in each stand for the rest.
        int stride = 1 + (int) (deviation / 4);
        double power = 0;
        double total = 0;
        for (int j = (int) Math.max(0, mean - REACH * deviation); j <= mean + REACH * (deviation + 1); j += stride) {
            double weight = poisson.probability(j);
            power += weight * central(tested + 2.0 * j).survivalProbability(critical);
            total += weight;
        }
        return power / total;
    }

    /** The square root of the noncentrality that gives a power: with one degree of freedom, an effect in standard errors. */
    double signalFor(double power) {
        double low = 0;
        double high = Math.sqrt(CERTAIN);
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (power(middle * middle) < power) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
