package dev.kiefer.distributions;

import dev.kiefer.api.model.Density;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;

/** V(μ) = μ. */
final class Poisson extends PositiveFamily {
    Poisson() {
        super(1);
    }

    @Override
    public String defaultLink() {
        return "log";
    }

    /** 2 [y log(y/μ) − (y − μ)]. */
    @Override
    public double deviance(double response, double mean) {
        return 2 * Responses.divergence(response, mean);
    }

    @Override
    public Optional<String> objection(double response) {
        return Responses.objectionToCount(response);
    }

    @Override
    public Optional<String> remedyForOverdispersion() {
        return Optional.of("use the family quasipoisson or negative-binomial");
    }

    @Override
    public double draw(double mean, RandomGenerator random) {
        return Draws.poisson(mean, random);
    }

    @Override
    public double drawAverage(double mean, int runs, RandomGenerator random) {
        return Draws.poisson(runs * mean, random) / runs;
    }

    @Override
    public Optional<Density> density() {
        return Optional.of(
                new Density(true, (count, mean) -> count * Math.log(mean) - mean - LogGamma.value(count + 1)));
    }
}
