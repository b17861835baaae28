package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** What every {@link Family} must do. */
public abstract class FamilyContract {
    private static final int DRAWS = 20_000;

    protected abstract Family family();

    /** The means to try. By default they are spread over the family's range. */
    protected double[] means() {
        Family family = family();
        double lowest = family.lowestMean();
        double highest = family.highestMean();
        if (Double.isFinite(lowest) && Double.isFinite(highest)) {
            return DoubleStream.of(0.05, 0.4, 0.9)
                    .map(share -> lowest + share * (highest - lowest))
                    .toArray();
        }
        return DoubleStream.of(0.3, 2, 15)
                .map(distance -> Double.isFinite(lowest) ? lowest + distance : Math.min(highest, 5) - distance)
                .toArray();
    }

    @Test
    public void varianceAndDispersionArePositive() {
        Family family = family();
        assertThat(family.dispersion()).as("the dispersion").isPositive().isFinite();
        for (double mean : means()) {
            assertThat(family.variance(mean))
                    .as("the variance at mean " + mean)
                    .isPositive()
                    .isFinite();
        }
    }

    @Test
    public void logVarianceMatchesTheVariance() {
        Family family = family();
        for (double mean : means()) {
            Numerics.assertClose(
                    "logVariance at mean " + mean,
                    family.logVariance(new Identity(), mean),
                    Math.log(family.variance(mean)),
                    1e-9);
        }
    }

    /** The deviance is zero at μ = y, and its derivative by μ is −2 (y − μ)/V(μ). */
    @Test
    public void devianceIntegratesTheVariance() {
        Family family = family();
        for (double response : means()) {
            Numerics.assertClose(
                    "the deviance of " + response + " from itself", family.deviance(response, response), 0, 1e-10);
            for (double mean : means()) {
                double step = 1e-3 * Math.min(1, Math.min(mean - family.lowestMean(), family.highestMean() - mean));
                double slope = Numerics.derivative(other -> family.deviance(response, other), mean, step);
                double expected = -2 * (response - mean) / family.variance(mean);
                Numerics.assertClose(
                        "the slope of the deviance of " + response + " at mean " + mean,
                        slope,
                        expected,
                        1e-6 * (1 + Math.abs(expected)));
            }
        }
    }

    @Test
    public void drawsHaveTheMeanAndTheVariance() {
        Family family = family();
        for (double mean : means()) {
            double[] draws = draws(mean);
            Numerics.assertMean("the mean of draws at mean " + mean, draws, mean);
            Numerics.assertMean(
                    "the variance of draws at mean " + mean,
                    Arrays.stream(draws)
                            .map(draw -> (draw - mean) * (draw - mean))
                            .toArray(),
                    family.dispersion() * family.variance(mean));
            assertThat(Arrays.equals(draws(mean), draws))
                    .as("whether one seed gives the same draws")
                    .isTrue();
        }
    }

    @Test
    public void acceptsItsOwnDrawsAndRefusesImpossibleResponses() {
        Family family = family();
        for (double draw : draws(means()[0])) {
            assertThat(family.objection(draw))
                    .as("the objection to the draw %s", draw)
                    .isEmpty();
        }
        for (double outside : new double[] {family.lowestMean() - 1, family.highestMean() + 1}) {
            if (Double.isFinite(outside)) {
                assertThat(family.objection(outside))
                        .as("the objection to the response " + outside)
                        .isPresent();
            }
        }
    }

    private double[] draws(double mean) {
        Family family = family();
        RandomGenerator random = new SplittableRandom(1);
        return DoubleStream.generate(() -> family.draw(mean, random))
                .limit(DRAWS)
                .toArray();
    }

    private static final class Identity implements Link {
        @Override
        public double predictor(double mean) {
            return mean;
        }

        @Override
        public double mean(double predictor) {
            return predictor;
        }

        @Override
        public double slope(double predictor) {
            return 1;
        }
    }
}
