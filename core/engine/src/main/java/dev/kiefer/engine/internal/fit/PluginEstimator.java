package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Fits a model through the likelihood that its plugin supplies. */
final class PluginEstimator implements Estimator {
    private final Likelihood likelihood;
    private final List<String> names;
    private final UnitShape unit;
    private final int parameters;
    private final Maximiser maximiser;

    PluginEstimator(Likelihood likelihood, List<String> names, UnitShape unit, double tolerance) {
        this.likelihood = likelihood;
        this.names = names;
        this.unit = unit;
        parameters = names.size();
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
        Estimate estimate =
                Estimate.of(convergence.separated(), Arrays.copyOf(maximiser.coordinates(), parameters), variances);
        return estimate.converged() ? estimate.against(references()) : estimate;
    }

    private List<Reference> references() {
        return likelihood.references(maximiser.coordinates(), Matrices.identity(parameters));
    }

    @Override
    public List<String> cautions() {
        List<Reference> references = references();
        List<String> untestable = IntStream.range(0, references.size())
                .filter(j -> !references.get(j).isTestable())
                .mapToObj(names::get)
                .toList();
        List<String> cautions = new ArrayList<>();
        if (!untestable.isEmpty()) {
            cautions.add(
                    Wald.tooFew(unit, untestable)
                            + " Such a term's standard error means nothing, its interval has no ends, and its p-value is shown as 1.");
        }
        cautions.addAll(likelihood.cautions(maximiser.coordinates()));
        return cautions;
    }

    private Convergence seek(double[] start) {
        List<double[]> forms = separationForms();
        if (!forms.isEmpty() && new Separation(forms).holds()) {
            return new Convergence(
                    true, maximiser.reachesPeak(new Penalised(likelihood, parameters), start, MOST_STEPS));
        }
        // Forms that rule out separation prove that there is a maximum, however flat, unless a variance can grow too.
        if (!forms.isEmpty() && start.length == parameters) {
            return new Convergence(false, maximiser.climb(likelihood, start, MOST_STEPS));
        }
        Convergence convergence = Convergence.seek(maximiser, likelihood, parameters, start, likelihood::runsAway);
        // Where no variance runs away, a maximum that is flatter in the variances than any parabola is still one.
        return forms.isEmpty() || convergence.converged() || convergence.separated()
                ? convergence
                : new Convergence(false, maximiser.climb(likelihood, maximiser.coordinates(), MOST_STEPS));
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

    @Override
    public FittedLikelihood fitted() {
        return new PluginFittedLikelihood(likelihood, parameters, maximiser.coordinates(), maximiser.inverse());
    }

    @Override
    public OptionalDouble aic() {
        return Akaike.of(likelihood, maximiser.coordinates(), parameters);
    }

    @Override
    public double[] residuals() {
        return likelihood.residuals(maximiser.coordinates());
    }
}
