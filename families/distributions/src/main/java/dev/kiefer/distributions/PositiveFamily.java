package dev.kiefer.distributions;

import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import java.util.Optional;

/** A family of positive means whose variance function is a power of the mean. */
abstract class PositiveFamily implements Family {
    private final int power;

    PositiveFamily(int power) {
        this.power = power;
    }

    @Override
    public final double lowestMean() {
        return 0;
    }

    @Override
    public final double highestMean() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public final double variance(double mean) {
        return power == 1 ? mean : power == 2 ? mean * mean : Math.pow(mean, power);
    }

    @Override
    public final double logVariance(Link link, double predictor) {
        return power * link.logMean(predictor);
    }

    @Override
    public final Optional<VariancePowers> variancePowers() {
        return Optional.of(new VariancePowers(power, 0));
    }
}
