package dev.kiefer.distributions;

import dev.kiefer.api.model.Density;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** V(μ) = 1; the dispersion is the variance. */
record Normal(double dispersion) implements Family {
    @Override
    public String defaultLink() {
        return "identity";
    }

    @Override
    public double lowestMean() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highestMean() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double variance(double mean) {
        return 1;
    }

    @Override
    public double logVariance(Link link, double predictor) {
        return 0;
    }

    @Override
    public Optional<VariancePowers> variancePowers() {
        return Optional.of(new VariancePowers(0, 0));
    }

    @Override
    public boolean estimatesDispersion() {
        return true;
    }

    @Override
    public double deviance(double response, double mean) {
        return (response - mean) * (response - mean);
    }

    @Override
    public double draw(double mean, RandomGenerator random) {
        return mean + Math.sqrt(dispersion) * random.nextGaussian();
    }

    @Override
    public Optional<Density> density() {
        return Optional.of(Density.continuous(this));
    }
}
