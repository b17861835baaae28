package dev.kiefer.distributions;

import dev.kiefer.api.model.Density;
import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogBeta;

/** A Poisson count whose mean is gamma distributed with a known shape s: V(μ) = μ + μ²/s. */
record NegativeBinomial(double size) implements Family {
    @Override
    public String defaultLink() {
        return "log";
    }

    @Override
    public double lowestMean() {
        return 0;
    }

    @Override
    public double highestMean() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double variance(double mean) {
        return mean + mean * mean / size;
    }

    /** log μ + log(1 + e^r), where r = log(μ/s). */
    @Override
    public double logVariance(Link link, double predictor) {
        double logMean = link.logMean(predictor);
        double ratio = logMean - Math.log(size);
        return logMean + Math.max(ratio, 0) + Math.log1p(Math.exp(-Math.abs(ratio)));
    }

    /** 2 [y log(y/μ) − (y + s) log((y + s)/(μ + s))], as a sum of two parts that are never negative. */
    @Override
    public double deviance(double response, double mean) {
        double ratio = (response + size) / (mean + size);
        return 2 * (Responses.divergence(response, mean * ratio) + Responses.divergence(size, size * ratio));
    }

    @Override
    public Optional<String> objection(double response) {
        return Responses.objectionToCount(response);
    }

    @Override
    public Optional<String> remedyForOverdispersion() {
        return Optional.of("give the family a smaller size, or use the family quasipoisson");
    }

    @Override
    public double draw(double mean, RandomGenerator random) {
        return Draws.poisson(mean * Draws.gamma(size, random) / size, random);
    }

    @Override
    public Optional<Density> density() {
        return Optional.of(new Density(
                true,
                (count, mean) -> -LogBeta.value(size, count + 1)
                        - Math.log(count + size)
                        - size * Math.log1p(mean / size)
                        - count * Math.log1p(size / mean)));
    }
}
