package dev.kiefer.priors;

import dev.kiefer.api.Options;
import dev.kiefer.api.prior.Marginal;

/** The prior of a positive number whose logarithm is normal. */
record Lognormal(Normal logarithm) implements Marginal {
    static Marginal read(Options options) {
        Arguments arguments = new Arguments(options, "lognormal", "meanlog", "sdlog");
        return arguments.checked(new Lognormal(new Normal(arguments.number(0), arguments.spread(1))));
    }

    @Override
    public double quantile(double probability) {
        return Math.exp(logarithm.quantile(probability));
    }

    // exp(μ + σ²/2)
    @Override
    public double mean() {
        return Math.exp(logarithm.mean() + logarithm.variance() / 2);
    }

    // (exp σ² − 1) mean²
    @Override
    public double variance() {
        return Math.expm1(logarithm.variance()) * mean() * mean();
    }
}
