package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.prior.Marginal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link Marginal} must do. */
public abstract class MarginalContract {
    protected abstract Marginal marginal();

    @Test
    public void quantilesRiseFromEndToEnd() {
        double[] quantiles = DoubleStream.of(0, 1e-12, 1e-3, 0.1, 0.5, 0.9, 0.999, 1 - 1e-12, 1)
                .map(marginal()::quantile)
                .toArray();
        assertThat(quantiles).as("the quantiles").isSorted().doesNotContain(Double.NaN);
        assertThat(Arrays.stream(quantiles, 1, quantiles.length - 1))
                .as("the quantiles between the ends")
                .allMatch(Double::isFinite);
    }

    @Test
    public void meanAndVarianceMatchTheQuantiles() {
        Marginal marginal = marginal();
        double mean = expectation(marginal::quantile);
        double variance = expectation(share -> Math.pow(marginal.quantile(share) - mean, 2));
        Numerics.assertClose("the mean", marginal.mean(), mean, 1e-4 * Math.sqrt(variance) + 1e-10 * Math.abs(mean));
        Numerics.assertClose("the variance", marginal.variance(), variance, 1e-3 * variance + 1e-20 * mean * mean);
    }

    /** ∫ f(u) du over (0, 1), by the trapezoid rule in logit u, which reaches far into both tails. */
    private static double expectation(DoubleUnaryOperator function) {
        double step = 0.01;
        return IntStream.rangeClosed(-3300, 3300)
                .mapToDouble(k -> 1 / (1 + Math.exp(-k * step)))
                .map(share -> step * share * (1 - share) * function.applyAsDouble(share))
                .sum();
    }
}
