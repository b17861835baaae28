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
        List<double[]> forms = separationForms();
        boolean separated = !forms.isEmpty() && new Separation(forms).holds();
        Likelihood target = separated ? new Penalised(likelihood, parameters) : likelihood;
        if (!(climber.climb(target, likelihood.start(guess), MOST_STEPS) && climber.isPeak(target))) {
            return Estimate.failed(separated);
        }
        double[] variances = new double[parameters];
        Arrays.setAll(variances, j -> climber.inverse()[j][j]);
        return Estimate.of(separated, Arrays.copyOf(climber.coordinates(), parameters), variances);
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
