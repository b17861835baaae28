package dev.kiefer.distributions;

import dev.kiefer.api.InputException;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A response with the variance φμ, which need not be a whole number. It is drawn from the negative binomial distribution. */
final class QuasiPoisson extends PositiveFamily {
    private final double dispersion;

    QuasiPoisson(double dispersion) {
        super(1);
        this.dispersion = dispersion;
    }

    @Override
    public String defaultLink() {
        return "log";
    }

    @Override
    public double dispersion() {
        return dispersion;
    }

    @Override
    public boolean estimatesDispersion() {
        return true;
    }

    @Override
    public boolean isQuasi() {
        return true;
    }

    @Override
    public double deviance(double response, double mean) {
        return 2 * Responses.divergence(response, mean);
    }

    @Override
    public Optional<String> objection(double response) {
        return response < 0 ? Optional.of("is a negative count") : Optional.empty();
    }

    @Override
    public Optional<InputException> objectionToDraws() {
        return Draws.objectionToInflation(dispersion);
    }

    /** The run's own mean is gamma distributed with the scale φ − 1. */
    @Override
    public double draw(double mean, RandomGenerator random) {
        double excess = dispersion - 1;
        return Draws.poisson(excess > 0 && mean > 0 ? excess * Draws.gamma(mean / excess, random) : mean, random);
    }
}
