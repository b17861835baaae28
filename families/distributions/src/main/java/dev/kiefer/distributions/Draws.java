package dev.kiefer.distributions;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Random numbers from the standard distributions that responses are built from. */
final class Draws {
    private static final int MOST_TRIALS_TOSSED = 40;
    /** The sampler's own limit is 2^30; by then the normal approximation errs by far less than one count in a thousand. */
    private static final double LARGEST_POISSON_MEAN = 1e9;

    private Draws() {}

    /** Gamma with scale one. */
    static double gamma(double shape, RandomGenerator random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, 1)
                .sample();
    }

    /** Beta with a mean and a + b. As that sum falls to zero, all the weight goes to the two ends. */
    static double beta(double mean, double sum, RandomGenerator random) {
        if (mean * sum > 0 && (1 - mean) * sum > 0) {
            double successes = gamma(mean * sum, random);
            double all = successes + gamma((1 - mean) * sum, random);
            if (all > 0) {
                return successes / all;
            }
        }
        return random.nextDouble() < mean ? 1 : 0;
    }

    /** Giving each run a random mean of its own can add to the variance of counts, but never take from it. */
    static Optional<InputException> objectionToInflation(double inflation) {
        return inflation >= 1
                ? Optional.empty()
                : Optional.of(new InputException(
                        InputException.Kind.INVALID,
                        Location.NOWHERE,
                        "counts with a dispersion below 1 cannot be simulated",
                        "Plan with dispersion: 1, which errs on the safe side."));
    }

    static double poisson(double mean, RandomGenerator random) {
        if (!(mean > 0 && mean <= LARGEST_POISSON_MEAN)) {
            return Math.rint(mean + Math.sqrt(mean) * random.nextGaussian());
        }
        return PoissonSampler.of(random::nextLong, mean).sample();
    }

    /** How many of some uniform numbers fall below the chance. Their median, which is beta distributed, settles half of them. */
    static int binomial(int trials, double chance, RandomGenerator random) {
        if (trials <= MOST_TRIALS_TOSSED) {
            int successes = 0;
            for (int i = 0; i < trials; i++) {
                successes += random.nextDouble() < chance ? 1 : 0;
            }
            return successes;
        }
        int rank = trials / 2 + 1;
        double below = gamma(rank, random);
        double median = below / (below + gamma(trials - rank + 1, random));
        return median < chance
                ? rank + binomial(trials - rank, (chance - median) / (1 - median), random)
                : binomial(rank - 1, chance / median, random);
    }
}
