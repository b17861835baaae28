package dev.kiefer.distributions;

import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import java.util.Optional;
import java.util.OptionalInt;

/** The share of successes in a run's trials: V(μ) = μ(1 − μ). */
abstract class Share implements Family {
    final int trials;

    Share(int trials) {
        this.trials = trials;
    }

    @Override
    public final String defaultLink() {
        return "logit";
    }

    @Override
    public final double lowestMean() {
        return 0;
    }

    @Override
    public final double highestMean() {
        return 1;
    }

    @Override
    public final double variance(double mean) {
        return mean * (1 - mean);
    }

    @Override
    public final double logVariance(Link link, double predictor) {
        return link.logMean(predictor) + link.logComplement(predictor);
    }

    @Override
    public final Optional<VariancePowers> variancePowers() {
        return Optional.of(new VariancePowers(1, 1));
    }

    @Override
    public final OptionalInt trials() {
        return OptionalInt.of(trials);
    }

    /** 2 [y log(y/μ) + (1 − y) log((1 − y)/(1 − μ))]. */
    @Override
    public final double deviance(double response, double mean) {
        return 2 * (Responses.divergence(response, mean) + Responses.divergence(1 - response, 1 - mean));
    }
}
