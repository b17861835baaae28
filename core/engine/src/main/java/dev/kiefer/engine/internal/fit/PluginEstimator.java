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
    private final Climber climber;

    PluginEstimator(Likelihood likelihood, int parameters, double tolerance) {
        this.likelihood = likelihood;
        this.parameters = parameters;
        climber = new Climber(parameters + likelihood.nuisance().length, tolerance);
    }

    @Override
    public Estimate fit(Optional<double[]> guess) {
        Summit summit = seek(likelihood.start(guess));
        if (!summit.converged()) {
            return Estimate.failed(summit.separated());
        }
        double[] variances = new double[parameters];
        Arrays.setAll(variances, j -> climber.inverse()[j][j]);
        return Estimate.of(summit.separated(), Arrays.copyOf(climber.coordinates(), parameters), variances);
    }

    private Summit seek(double[] start) {
        List<double[]> forms = separationForms();
        if (!forms.isEmpty() && new Separation(forms).holds()) {
            return new Summit(true, climber.reachesPeak(new Penalised(likelihood, parameters), start, MOST_STEPS));
        }
        // Forms that rule out separation prove that there is a maximum, however flat, unless a variance can grow too.
        return !forms.isEmpty() && start.length == parameters
                ? new Summit(false, climber.climb(likelihood, start, MOST_STEPS))
                : Summit.seek(climber, likelihood, parameters, start, likelihood::runsAway);
    }

    @Override
    public Likelihood likelihood() {
        return likelihood;
    }

    @Override
    public Climber climber() {
        return climber;
    }

    @Override
    public List<double[]> separationForms() {
        return likelihood.separationForms();
    }

    @Override
    public Map<String, Double> nuisance() {
        return likelihood.describeNuisance(likelihood.settled(climber.coordinates()));
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.empty();
    }
}
