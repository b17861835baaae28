package dev.kiefer.engine.internal.read;

import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import java.util.List;

/** Parameters that are independent: some are themselves the sources, and the rest are fixed. */
final class IndependentPrior implements Prior {
    private final double[] mean;
    private final List<Marginal> sources;
    private final int[] positions;

    IndependentPrior(double[] mean, List<Marginal> sources, List<Integer> positions) {
        this.mean = mean.clone();
        this.sources = List.copyOf(sources);
        this.positions = positions.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public List<Marginal> sources() {
        return sources;
    }

    @Override
    public double[] parameters(double[] values) {
        double[] parameters = mean.clone();
        for (int k = 0; k < positions.length; k++) {
            parameters[positions[k]] = values[k];
        }
        return parameters;
    }

    @Override
    public double[] mean() {
        return mean.clone();
    }

    @Override
    public double[][] covariance() {
        double[][] covariance = new double[mean.length][mean.length];
        for (int k = 0; k < positions.length; k++) {
            covariance[positions[k]][positions[k]] = sources.get(k).variance();
        }
        return covariance;
    }
}
