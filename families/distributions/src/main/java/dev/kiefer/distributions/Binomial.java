package dev.kiefer.distributions;

import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/** The share of successes in a run's trials: V(μ) = μ(1 − μ). */
final class Binomial implements Family {
    private final int trials;

    Binomial(int trials) {
        this.trials = trials;
    }

    @Override
    public String defaultLink() {
        return "logit";
    }

    @Override
    public double lowestMean() {
        return 0;
    }

    @Override
    public double highestMean() {
        return 1;
    }

    @Override
    public double variance(double mean) {
        return mean * (1 - mean);
    }

    @Override
    public double logVariance(Link link, double predictor) {
        return link.logMean(predictor) + link.logComplement(predictor);
    }

    @Override
    public Optional<VariancePowers> variancePowers() {
        return Optional.of(new VariancePowers(1, 1));
    }

    @Override
    public double dispersion() {
        return 1.0 / trials;
    }

    @Override
    public OptionalInt trials() {
        return OptionalInt.of(trials);
    }

    /** 2 [y log(y/μ) + (1 − y) log((1 − y)/(1 − μ))]. */
    @Override
    public double deviance(double response, double mean) {
        return 2 * (Responses.divergence(response, mean) + Responses.divergence(1 - response, 1 - mean));
    }

    @Override
    public double draw(double mean, RandomGenerator random) {
        return (double) Draws.binomial(trials, mean, random) / trials;
    }

    @Override
    public double drawAverage(double mean, int runs, RandomGenerator random) {
        long all = (long) trials * runs;
        return all > Integer.MAX_VALUE
                ? Family.super.drawAverage(mean, runs, random)
                : (double) Draws.binomial((int) all, mean, random) / all;
    }
}
