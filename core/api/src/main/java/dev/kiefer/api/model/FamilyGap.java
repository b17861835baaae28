package dev.kiefer.api.model;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The divergence between two families at one mean. The log likelihood ratio of two means of a family is linear in the
 * response, so KL(f(μ) ‖ g(ν)) = KL(f(μ) ‖ g(μ)) + KL(g(μ) ‖ g(ν)), and this first part does not depend on the rival's mean.
 */
final class FamilyGap {
    private static final double NEGLIGIBLE = 1e-18;
    private static final int MOST_TERMS = 100_000;

    private final Family family;
    private final Density density;
    private final Density rival;

    private FamilyGap(Family family, Density density, Density rival) {
        this.family = family;
        this.density = density;
        this.rival = rival;
    }

    /** The gap as a function of the mean, or an error if the families' responses are not of one kind. */
    static DoubleUnaryOperator between(Family family, Family rival) {
        double mean = Math.max(family.lowestMean(), 0) + 0.375;
        if (family.getClass().equals(rival.getClass())
                && family.dispersion() == rival.dispersion()
                && family.variance(mean) == rival.variance(mean)) {
            return any -> 0;
        }
        Optional<Density> own = family.density();
        Optional<Density> other = rival.density();
        if (own.isEmpty()
                || other.isEmpty()
                || own.get().isCount() != other.get().isCount()
                || rival.lowestMean() > family.lowestMean()
                || rival.highestMean() < family.highestMean()) {
            throw Divergence.refusal(
                    "the families of the model and the rival do not describe the same responses, so their likelihoods cannot be compared",
                    "Leave the rival's family out, so that it inherits the model's. Families can differ only among counts, or among measurements if the rival allows every value that the model does.");
        }
        FamilyGap gap = new FamilyGap(family, own.get(), other.get());
        if (!Double.isFinite(gap.at(mean))) {
            throw Divergence.refusal(
                    "the rival's family is infinitely far from the model's, whatever the design",
                    "Lower the model's dispersion, or leave the rival's family out.");
        }
        return gap::at;
    }

    /** Σ f log(f/g) outwards from the mean: over counts, or by the trapezoid rule, which is exact to rounding for smooth f. */
    private double at(double mean) {
        double spread = Math.sqrt(family.dispersion() * family.variance(mean));
        if (!(spread > 0)) {
            return 0;
        }
        boolean logarithmic = family.lowestMean() == 0 && !density.isCount();
        double step = logarithmic ? Math.min(spread / mean, 1) / 4 : spread / 4;
        double centre = mean;
        if (density.isCount()) {
            step = mean > 12 * spread ? Math.max(1, Math.floor(step)) : 1;
            centre = Math.floor(mean);
        }
        double sum = 0;
        for (int side = -1; side <= 1; side += 2) {
            for (int k = Math.max(side, 0); ; k++) {
                double response = logarithmic ? centre * Math.exp(side * k * step) : centre + side * k * step;
                if (response < family.lowestMean()) {
                    break;
                }
                double log = density.logarithm().applyAsDouble(response, mean);
                double mass = Math.exp(log) * step * (logarithmic ? response : 1);
                double ratio = log - rival.logarithm().applyAsDouble(response, mean);
                sum += mass == 0 ? 0 : mass * ratio;
                if (mass == 0 || mass * (1 + Math.abs(ratio)) < NEGLIGIBLE) {
                    break;
                }
                if (!Double.isFinite(sum) || k > MOST_TERMS) {
                    return density.isCount() ? sum + tail(response, mean) : Double.POSITIVE_INFINITY;
                }
            }
        }
        return Math.max(sum, 0);
    }

    /** The rest of a very long sum over counts, as an integral in the logarithm of the count by Simpson's rule. */
    private double tail(double last, double mean) {
        double step = 1.0 / 512;
        double sum = 0;
        double mass = 1;
        for (int k = 0; mass > NEGLIGIBLE || k < 512 * Math.log(mean / last); k++) {
            double response = (last + 0.5) * Math.exp(k * step);
            double log = density.logarithm().applyAsDouble(response, mean);
            mass = Math.exp(log) * response * step;
            sum += mass * (log - rival.logarithm().applyAsDouble(response, mean)) * (k == 0 ? 1 : 2 + 2 * (k % 2)) / 3;
        }
        return sum;
    }
}
