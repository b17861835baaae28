package dev.kiefer.distributions;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.numeric.Digits;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A share of n trials with φ times the binomial variance. It is drawn from the beta-binomial distribution. */
final class QuasiBinomial extends Share {
    private final double inflation;

    QuasiBinomial(int trials, double inflation) {
        super(trials);
        this.inflation = inflation;
    }

    @Override
    public double dispersion() {
        return inflation / trials;
    }

    @Override
    public boolean estimatesDispersion() {
        return true;
    }

    @Override
    public boolean isQuasi() {
        return true;
    }

    /** A run varies most when all its trials end alike, which gives φ = n. */
    @Override
    public Optional<InputException> objectionToDraws() {
        if (inflation <= trials) {
            return Draws.objectionToInflation(inflation);
        }
        return Optional.of(new InputException(
                InputException.Kind.INVALID,
                Location.NOWHERE,
                (trials == 1
                                ? "single trials cannot be overdispersed"
                                : "runs of " + trials + " trials can have a dispersion of at most " + trials)
                        + ", so no results with a dispersion of " + Digits.rounded(inflation, 6) + " can be simulated",
                "Say how many subjects share a run, as in family: {type: quasibinomial, trials: 20, dispersion: 2}."));
    }

    /** The run's own chance is beta distributed with a + b = (n − φ)/(φ − 1). */
    @Override
    public double draw(double mean, RandomGenerator random) {
        double chance = inflation <= 1 ? mean : Draws.beta(mean, (trials - inflation) / (inflation - 1), random);
        return (double) Draws.binomial(trials, chance, random) / trials;
    }
}
