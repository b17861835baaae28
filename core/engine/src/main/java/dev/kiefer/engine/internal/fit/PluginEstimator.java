package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Fits a model through the likelihood that its plugin supplies. */
final class PluginEstimator implements Estimator {
    private final Likelihood likelihood;
    private final int parameters;
    private final Maximiser maximiser;

    PluginEstimator(Likelihood likelihood, int parameters, double tolerance) {
        this.likelihood = likelihood;
        this.parameters = parameters;
        maximiser = new Maximiser(parameters + likelihood.nuisance().length, tolerance);
    }

    @Override
    public Estimate fit(Optional<double[]> guess) {
        Convergence convergence = seek(likelihood.start(guess));
        if (!convergence.converged()) {
            return Estimate.failed(convergence.separated());
        }
        double[] variances = new double[parameters];
        Arrays.setAll(variances, j -> maximiser.inverse()[j][j]);
        return Estimate.of(convergence.separated(), Arrays.copyOf(maximiser.coordinates(), parameters), variances);
    }

    private Convergence seek(double[] start) {
        List<double[]> forms = separationForms();
        if (!forms.isEmpty() && new Separation(forms).holds()) {
            return new Convergence(
                    true, maximiser.reachesPeak(new Penalised(likelihood, parameters), start, MOST_STEPS));
        }
        // Forms that rule out separation prove that there is a maximum, however flat, unless a variance can grow too.
        return !forms.isEmpty() && start.length == parameters
                ? new Convergence(false, maximiser.climb(likelihood, start, MOST_STEPS))
                : Convergence.seek(maximiser, likelihood, parameters, start, likelihood::runsAway);
    }

    @Override
    public Likelihood likelihood() {
        return likelihood;
    }

    @Override
    public Maximiser maximiser() {
        return maximiser;
    }

    @Override
    public List<double[]> separationForms() {
        return likelihood.separationForms();
    }

    @Override
    public Map<String, Double> nuisance() {
        return likelihood.describeNuisance(likelihood.settled(maximiser.coordinates()));
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.empty();
    }
}
