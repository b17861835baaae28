package dev.kiefer.distributions;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogBeta;

/** The share of successes in independent trials with one chance. */
final class Binomial extends Share {
    Binomial(int trials) {
        super(trials);
    }

    @Override
    public double dispersion() {
        return 1.0 / trials;
    }

    @Override
    public Optional<String> remedyForOverdispersion() {
        return Optional.of("use the family quasibinomial");
    }

    @Override
    public double draw(double mean, RandomGenerator random) {
        return (double) Draws.binomial(trials, mean, random) / trials;
    }

    @Override
    public double drawAverage(double mean, int runs, RandomGenerator random) {
        long all = (long) trials * runs;
        return all > Integer.MAX_VALUE
                ? super.drawAverage(mean, runs, random)
                : (double) Draws.binomial((int) all, mean, random) / all;
    }

    /** log C(n, k) + k log y + (n − k) log(1 − y), for k = n y successes. */
    @Override
    public double logSaturated(double response, double all, double dispersion) {
        double successes = all * response;
        double failures = all - successes;
        return response == 0 || response == 1
                ? 0
                : successes * Math.log(response)
                        + failures * Math.log1p(-response)
                        - Math.log(all + 1)
                        - LogBeta.value(successes + 1, failures + 1);
    }
}
