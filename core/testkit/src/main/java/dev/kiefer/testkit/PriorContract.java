package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.prior.Prior;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link Prior} must do. */
public abstract class PriorContract {
    private static final int DRAWS = 20_000;

    protected abstract Prior prior();

    @Test
    public void isEitherOnPointsOrContinuous() {
        Prior prior = prior();
        assertThat(prior.sources().isEmpty())
                .as("whether it has no sources, as only a prior on points may")
                .isEqualTo(prior.points().isPresent());
    }

    @Test
    public void drawsHaveTheMeanAndTheCovariance() {
        RandomGenerator random = new SplittableRandom(1);
        Prior prior = prior();
        assertMoments(prior, () -> prior.draw(random));
    }

    /** Rules of integration reach the prior through its sources or its points, never through its own draws. */
    @Test
    public void sourcesOrPointsHaveTheMeanAndTheCovariance() {
        RandomGenerator random = new SplittableRandom(2);
        Prior prior = prior();
        Optional<Prior> listed = prior.points().map(Prior::of);
        assertMoments(
                prior,
                () -> listed.isPresent()
                        ? listed.get().draw(random)
                        : prior.parameters(prior.sources().stream()
                                .mapToDouble(source -> source.quantile(random.nextDouble(1e-15, 1)))
                                .toArray()));
    }

    @Test
    public void drawsFollowFromTheSeedAndAreTheCallersToChange() {
        Prior prior = prior();
        double[] first = prior.draw(new SplittableRandom(3));
        double[] kept = first.clone();
        Arrays.fill(first, Double.NaN);
        assertThat(prior.draw(new SplittableRandom(3)))
                .as("a draw from the same seed")
                .isEqualTo(kept)
                .isNotSameAs(first);
    }

    private static void assertMoments(Prior prior, Supplier<double[]> source) {
        List<double[]> draws = Stream.generate(source).limit(DRAWS).toList();
        double[] mean = prior.mean();
        double[][] covariance = prior.covariance();
        assertThat(draws.get(0)).as("a draw").hasSameSizeAs(mean);
        for (int j = 0; j < mean.length; j++) {
            int row = j;
            Numerics.assertMean(
                    "the mean of parameter " + j,
                    draws.stream().mapToDouble(draw -> draw[row]).toArray(),
                    mean[j]);
            for (int k = 0; k < mean.length; k++) {
                int column = k;
                Numerics.assertMean(
                        "the covariance of parameters " + j + " and " + k,
                        draws.stream()
                                .mapToDouble(draw -> (draw[row] - mean[row]) * (draw[column] - mean[column]))
                                .toArray(),
                        covariance[j][k]);
            }
        }
    }
}
