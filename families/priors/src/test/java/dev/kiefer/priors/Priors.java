package dev.kiefer.priors;

import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Priors for tests. */
final class Priors {
    private Priors() {}

    /** The prior whose parameters are its sources. */
    static Prior independent(Marginal... marginals) {
        return new Prior() {
            @Override
            public List<Marginal> sources() {
                return List.of(marginals);
            }

            @Override
            public double[] parameters(double[] values) {
                return values.clone();
            }

            @Override
            public double[] mean() {
                return Arrays.stream(marginals).mapToDouble(Marginal::mean).toArray();
            }

            @Override
            public double[][] covariance() {
                double[][] covariance = new double[marginals.length][marginals.length];
                for (int j = 0; j < marginals.length; j++) {
                    covariance[j][j] = marginals[j].variance();
                }
                return covariance;
            }
        };
    }

    static Prior unitCube(int dimension) {
        return independent(Collections.nCopies(dimension, new Uniform(0, 1)).toArray(Marginal[]::new));
    }

    static double average(Sample sample, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, sample.size())
                .mapToDouble(i -> sample.weight(i) * function.applyAsDouble(sample.vector(i)))
                .sum();
    }
}
