package dev.kiefer.priors;

import dev.kiefer.api.Options;
import dev.kiefer.api.prior.Marginal;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The normal prior of one number. */
record Normal(double mean, double deviation) implements Marginal {
    static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    static Marginal read(Options options) {
        Arguments arguments = new Arguments(options, "normal", "mean", "sd");
        return arguments.checked(new Normal(arguments.number(0), arguments.spread(1)));
    }

    @Override
    public double quantile(double probability) {
        return deviation == 0 ? mean : mean + deviation * STANDARD.inverseCumulativeProbability(probability);
    }

    @Override
    public double variance() {
        return deviation * deviation;
    }
}
