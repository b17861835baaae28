package dev.kiefer.priors;

import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.random.RandomGenerator;

/** Scrambled Sobol points, as many as the largest power of two that fits: only then are they balanced. */
final class ScrambledSobol extends SobolDraws {
    @Override
    public Sample rule(Prior prior, int size, RandomGenerator random) {
        return draws(prior, Integer.highestOneBit(size), random);
    }
}
