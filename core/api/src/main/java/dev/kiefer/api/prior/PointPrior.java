package dev.kiefer.api.prior;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A prior on finitely many parameter vectors. */
final class PointPrior implements Prior {
    private final Sample points;
    private final double[] cumulative;

    PointPrior(Sample points) {
        this.points = points;
        this.cumulative = points.weights();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    @Override
    public List<Marginal> sources() {
        return List.of();
    }

    @Override
    public double[] parameters(double[] values) {
        return mean();
    }

    @Override
    public Optional<Sample> points() {
        return Optional.of(points);
    }

    @Override
    public double[] mean() {
        return points.mean();
    }

    @Override
    public double[][] covariance() {
        return points.covariance();
    }

    @Override
    public double[] draw(RandomGenerator random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble());
        return points.vector(Math.min(found < 0 ? -found - 1 : found + 1, cumulative.length - 1))
                .clone();
    }
}
