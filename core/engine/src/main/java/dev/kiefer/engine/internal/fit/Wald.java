package dev.kiefer.engine.internal.fit;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.internal.result.CoefficientRecord;
import java.util.OptionalInt;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Wald's tests and intervals: normal ones, or Student's if a dispersion was estimated. */
public final class Wald {
    private final ContinuousDistribution distribution;
    private final double alpha;
    private final double critical;

    public Wald(double alpha, OptionalInt degreesOfFreedom) {
        this(
                alpha,
                degreesOfFreedom.isPresent()
                        ? TDistribution.of(degreesOfFreedom.getAsInt())
                        : NormalDistribution.of(0, 1));
    }

    private Wald(double alpha, ContinuousDistribution distribution) {
        this.alpha = alpha;
        this.distribution = distribution;
        critical = distribution.inverseSurvivalProbability(alpha / 2);
    }

    /** Student's test at the same level, on degrees of freedom that need not be whole. */
    public Wald on(double degreesOfFreedom) {
        return new Wald(alpha, TDistribution.of(degreesOfFreedom));
    }

    /** How many standard errors an interval reaches to each side. */
    public double critical() {
        return critical;
    }

    /** The chance, in large samples, that the test rejects when the truth is so many standard errors from zero. */
    public double power(double standardErrors) {
        return distribution.survivalProbability(critical - standardErrors)
                + distribution.survivalProbability(critical + standardErrors);
    }

    double pValue(double estimate, double standardError) {
        return estimate == 0 ? 1 : 2 * distribution.survivalProbability(Math.abs(estimate) / standardError);
    }

    Coefficient interval(String name, double estimate, double standardError) {
        return new CoefficientRecord(
                name,
                estimate,
                standardError,
                estimate - critical * standardError,
                estimate + critical * standardError);
    }
}
