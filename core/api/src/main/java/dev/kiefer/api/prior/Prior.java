package dev.kiefer.api.prior;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * What is known about a model's parameters: a few weighted vectors, or a continuous distribution stated as a function of
 * independent random numbers. Fixed parameters are a prior of one point.
 */
public interface Prior {
    /** The independent random numbers behind a continuous prior; none for a prior on points. */
    List<Marginal> sources();

    /** The parameters at given values of the {@link #sources()}. */
    double[] parameters(double[] values);

    /** The weighted vectors of a prior that is not continuous. */
    default Optional<Sample> points() {
        return Optional.empty();
    }

    double[] mean();

    double[][] covariance();

    /** The parameters at given quantiles of the {@link #sources()}, which maps the unit cube onto the prior. */
    default double[] atQuantiles(double[] probabilities) {
        List<Marginal> sources = sources();
        double[] values = new double[sources.size()];
        Arrays.setAll(values, j -> sources.get(j).quantile(probabilities[j]));
        return parameters(values);
    }

    /** Whether the parameters are known exactly. */
    default boolean isFixed() {
        return points().filter(points -> points.size() == 1).isPresent();
    }

    /** A random parameter vector. */
    default double[] draw(RandomGenerator random) {
        double[] probabilities = new double[sources().size()];
        Arrays.setAll(probabilities, j -> random.nextDouble(Double.MIN_NORMAL, 1));
        return atQuantiles(probabilities);
    }

    /** The prior on weighted points. */
    static Prior of(Sample points) {
        return new PointPrior(points);
    }

    /** Parameters that are known exactly. */
    static Prior fixed(double[] parameters) {
        return of(Sample.uniform(List.of(parameters.clone())));
    }
}
