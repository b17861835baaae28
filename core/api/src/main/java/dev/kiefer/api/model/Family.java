package dev.kiefer.api.model;

import dev.kiefer.api.InputException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * The distribution of one run's response, whose variance is {@link #dispersion()} times V(μ). A binomial response is
 * the share of successes, so that its mean is a probability and its dispersion is one over the number of trials.
 */
public interface Family {
    /** The name of the link that a model gets if it names none. */
    String defaultLink();

    /** Means lie above this. */
    double lowestMean();

    /** Means lie below this. */
    double highestMean();

    /** The variance function V(μ). */
    double variance(double mean);

    /** log V(μ) at a predictor. Override it in terms of the link's logarithmic forms to stay accurate in the tails. */
    default double logVariance(Link link, double predictor) {
        return Math.log(variance(link.mean(predictor)));
    }

    /** The form of V(μ), if it is a product of powers; a {@link Link#kernel} can then make designs faster. */
    default Optional<VariancePowers> variancePowers() {
        return Optional.empty();
    }

    /** The factor φ in Var y = φ V(μ) for one run of a design. */
    default double dispersion() {
        return 1;
    }

    /** Whether a fit estimates the dispersion from the data. */
    default boolean estimatesDispersion() {
        return false;
    }

    /**
     * Whether the family is only a mean and a variance: that of some counts, times an estimated dispersion. It has no
     * likelihood of its own, so its estimates are those of the counts, and only their errors change.
     */
    default boolean isQuasi() {
        return false;
    }

    /** What to do if results vary more than a fixed dispersion allows, in words that continue "To allow for it,". */
    default Optional<String> remedyForOverdispersion() {
        return Optional.empty();
    }

    /** The trials in one run, if the response is a share of successes. */
    default OptionalInt trials() {
        return OptionalInt.empty();
    }

    /**
     * The unit deviance 2 ∫ (y − t)/V(t) dt from μ to y. Divided by 2φ, it is also the Kullback-Leibler divergence of
     * the distribution with mean y from the one with mean μ.
     */
    double deviance(double response, double mean);

    /** The part of the log density that depends on φ but not on the response or the mean, if φ is estimated. */
    default double logNormalizer(double dispersion) {
        return -Math.log(dispersion) / 2;
    }

    /**
     * The log density of a response whose mean is itself, from which comes Akaike's criterion; NaN if it is not known. By
     * default that of {@link Density#continuous} if the dispersion is estimated, and otherwise the {@link #density()}'s.
     *
     * @param trials those of which the response is a share, or else one
     */
    default double logSaturated(double response, double trials, double dispersion) {
        if (estimatesDispersion()) {
            return logNormalizer(dispersion) - Math.log(2 * Math.PI * variance(response)) / 2;
        }
        return density()
                .map(own -> own.isCount() && response == 0 ? 0 : own.logarithm().applyAsDouble(response, response))
                .orElse(Double.NaN);
    }

    /** Why a number cannot be a response, continuing "'VALUE' in column NAME", as in "is negative"; empty if it can. */
    default Optional<String> objection(double response) {
        return response >= lowestMean() && response <= highestMean()
                ? Optional.empty()
                : Optional.of("is outside the range of the family");
    }

    /** Why no responses with the stated variance can be drawn, as an error with no place; empty if they can. */
    default Optional<InputException> objectionToDraws() {
        return Optional.empty();
    }

    /** A random response of one run. */
    double draw(double mean, RandomGenerator random);

    /** The mean of the random responses of several like runs. Overriding it makes large simulations faster. */
    default double drawAverage(double mean, int runs, RandomGenerator random) {
        double sum = 0;
        for (int run = 0; run < runs; run++) {
            sum += draw(mean, random);
        }
        return sum / runs;
    }

    /** The distribution in full, which lets a rival have another family or dispersion. */
    default Optional<Density> density() {
        return Optional.empty();
    }
}
