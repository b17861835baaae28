package dev.kiefer.priors;

import dev.kiefer.api.Options;
import dev.kiefer.api.prior.Marginal;

/** The uniform prior on a range. */
record Uniform(double lower, double upper) implements Marginal {
    static Marginal read(Options options) {
        Arguments arguments = new Arguments(options, "uniform", "lo", "hi");
        Uniform uniform = new Uniform(arguments.number(0), arguments.number(1));
        if (uniform.lower > uniform.upper) {
            throw arguments.error(
                    "the ends of the uniform prior are the wrong way round", "Put the smaller end first.");
        }
        return arguments.checked(uniform);
    }

    @Override
    public double quantile(double probability) {
        return probability == 1 ? upper : lower + probability * (upper - lower);
    }

    @Override
    public double mean() {
        return (lower + upper) / 2;
    }

    @Override
    public double variance() {
        return (upper - lower) * (upper - lower) / 12;
    }
}
