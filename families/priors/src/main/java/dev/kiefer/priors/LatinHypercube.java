package dev.kiefer.priors;

import dev.kiefer.api.Option;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** One Latin hypercube sample: each source has one point in each of {@code points} equally likely intervals. */
final class LatinHypercube extends SobolDraws {
    /** Atkinson and Woods use 20 points. */
    static final Option<Integer> SIZE = Option.integer("size", "the number of points")
            .requiring(size -> size >= 1 && size <= DrawsFile.MOST_DRAWS, "between 1 and " + DrawsFile.MOST_DRAWS)
            .orElse("20");

    private final int points;

    LatinHypercube(int points) {
        this.points = points;
    }

    @Override
    public Sample rule(Prior prior, int size, RandomGenerator random) {
        double[][] quantiles = new double[points][prior.sources().size()];
        for (int j = 0; j < quantiles[0].length; j++) {
            for (int i = 0; i < points; i++) {
                // An inside-out shuffle of the intervals.
                int other = random.nextInt(i + 1);
                quantiles[i][j] = quantiles[other][j];
                quantiles[other][j] = (i + random.nextDouble(1e-9, 1 - 1e-9)) / points;
            }
        }
        return Sample.uniform(Arrays.stream(quantiles).map(prior::atQuantiles).toList());
    }

    @Override
    public boolean isFixedSize() {
        return true;
    }
}
