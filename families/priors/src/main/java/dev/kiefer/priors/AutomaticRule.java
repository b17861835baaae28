package dev.kiefer.priors;

import dev.kiefer.api.Location;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.random.RandomGenerator;

/** The default rule: Gauss rules while they can have many nodes a side, and Sobol points beyond that. */
final class AutomaticRule extends SobolDraws {
    private static final int MOST_SOURCES_FOR_GAUSS = 3;

    private final Integration few = new GaussProduct(Location.NOWHERE);
    private final Integration many = new ScrambledSobol();

    @Override
    public Sample rule(Prior prior, int size, RandomGenerator random) {
        return (GaussProduct.uncertainSources(prior) <= MOST_SOURCES_FOR_GAUSS ? few : many).rule(prior, size, random);
    }
}
