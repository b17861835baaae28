package dev.kiefer.engine.internal.read;

import dev.kiefer.api.prior.Marginal;

/** A guess that is uniform between two ends. */
record Interval(double lower, double upper) implements Marginal {
    static Interval between(double one, double other) {
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    @Override
    public double quantile(double probability) {
        return (1 - probability) * lower + probability * upper;
    }

    @Override
    public double mean() {
        return quantile(0.5);
    }

    @Override
    public double variance() {
        return (upper - lower) * (upper - lower) / 12;
    }
}
