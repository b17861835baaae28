package dev.kiefer.engine.internal.next;

import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Posterior draws in place of a prior. The covariance stays that of the prior, because {@code prior-information} adds its
 * inverse to an information that already holds the runs made; the posterior's would count them twice.
 */
record UpdatedPrior(Prior posterior, Prior original) implements Prior {
    @Override
    public List<Marginal> sources() {
        return posterior.sources();
    }

    @Override
    public double[] parameters(double[] values) {
        return posterior.parameters(values);
    }

    @Override
    public Optional<Sample> points() {
        return posterior.points();
    }

    @Override
    public double[] mean() {
        return posterior.mean();
    }

    @Override
    public double[][] covariance() {
        return original.covariance();
    }

    @Override
    public double[] draw(RandomGenerator random) {
        return posterior.draw(random);
    }
}
