package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.internal.result.CoefficientRecord;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Wald's tests and intervals, against the normal distribution or another {@link Reference}. */
public final class Wald {
    private final ContinuousDistribution distribution;
    private final Reference reference;
    private final double alpha;
    private final double critical;

    /** Normal tests, or Student's if a dispersion was estimated. */
    public Wald(double alpha, OptionalInt degreesOfFreedom) {
        this(alpha, reference(degreesOfFreedom));
    }

    Wald(double alpha, Reference reference) {
        this.alpha = alpha;
        this.reference = reference;
        distribution = distribution(reference);
        critical = reference.isTestable()
                ? reference.scale() * distribution.inverseSurvivalProbability(alpha / 2)
                : Double.POSITIVE_INFINITY;
    }

    /** The normal distribution, or Student's if a dispersion was estimated. */
    static Reference reference(OptionalInt degreesOfFreedom) {
        return new Reference(degreesOfFreedom.isPresent() ? degreesOfFreedom.getAsInt() : Double.POSITIVE_INFINITY, 1);
    }

    private static ContinuousDistribution distribution(Reference reference) {
        return reference.isTestable() && Double.isFinite(reference.degreesOfFreedom())
                ? TDistribution.of(reference.degreesOfFreedom())
                : NormalDistribution.of(0, 1);
    }

    /** That of a statistic that has the reference distribution if the hypothesis is true. */
    static double pValue(double statistic, Reference reference, Alternative alternative) {
        double scaled = statistic / reference.scale();
        return switch (alternative) {
            case TWO_SIDED -> 2 * distribution(reference).survivalProbability(Math.abs(scaled));
            case GREATER -> distribution(reference).survivalProbability(scaled);
            case LESS -> distribution(reference).cumulativeProbability(scaled);
        };
    }

    /** The test at the same level against another distribution. */
    Wald against(Reference other) {
        return new Wald(alpha, other);
    }

    /** Why some terms have no test, and the remedy, in two sentences. */
    public static String tooFew(UnitShape unit, List<String> terms) {
        String units = unit.name() + "s";
        return "There are too few " + units + " to test " + String.join(", ", terms)
                + ": the model leaves no degrees of freedom to measure how much " + units + " differ by chance. Add "
                + units + ", or take terms out of the model.";
    }

    /** How many standard errors an interval reaches to each side. */
    public double critical() {
        return critical;
    }

    /** The chance, in large samples, that the test rejects when the truth is so many standard errors from zero. */
    public double power(double standardErrors) {
        return above(critical - standardErrors) + above(critical + standardErrors);
    }

    private double above(double standardErrors) {
        return distribution.survivalProbability(standardErrors / reference.scale());
    }

    double pValue(double estimate, double standardError) {
        return estimate == 0 || !reference.isTestable() ? 1 : 2 * above(Math.abs(estimate) / standardError);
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
