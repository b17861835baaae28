package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.Study;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** How one model's results are read, drawn and fitted. Only {@link #of} asks which kind of model it is. */
public interface Fitting {
    /** Refuses a model that has no likelihood. */
    static Fitting of(Study.Member member) {
        if (member.model() instanceof Fittable fittable) {
            return new PluginFitting(member, fittable);
        }
        if (member.model() instanceof Univariate univariate) {
            return new UnivariateFitting(member, univariate);
        }
        throw new InputException(
                InputException.Kind.UNSUPPORTED,
                member.source().location(),
                "this type of model can be designed for, but its plugin cannot fit or simulate it",
                "Use another type of model, or ask the plugin's author to implement Fittable.");
    }

    /** An empty list that suits this model's observations. */
    List<Observation> newObservations(int capacity, int factors);

    /** See {@link Fittable#observe}. */
    Optional<Observation> observe(Table data, int[] rows, List<double[]> points);

    /** See {@link Fittable#observed}. */
    double[] observed(double[] response);

    /** A fresh estimator, for one thread. */
    Estimator estimator(List<Observation> observations, double tolerance);

    /** The best fit, at whose end the estimator is left. If there is none, it throws the diagnosis. */
    Estimate best(Restarts restarts, Diagnosis diagnosis);

    /**
     * The log likelihood of the parameters alone, for one thread. A dispersion is integrated out once it has two degrees of
     * freedom; until then, like other nuisance coordinates, it is as the problem states. That of a quasi family is
     * the larger of the stated and the estimated one.
     */
    ToDoubleFunction<double[]> logLikelihood(List<Observation> observations);

    /** The results, if they are counts that are all at one end of their range. */
    default Optional<OneOutcome> oneOutcome(List<Observation> observations) {
        return Optional.empty();
    }

    /** The model with fitted nuisance coordinates in place of the stated ones. */
    Model withNuisance(double[] nuisance);

    /** The dispersion that the problem states, on the scale of the one that fits estimate, if they do. */
    OptionalDouble statedDispersion();

    /** Makes a replicator of the experiment for each thread that asks. */
    Supplier<SimulatedExperiment.Replicator> replicators(SimulatedExperiment experiment);

    /** Whether a fit takes microseconds, so that thousands of them are cheap. */
    boolean isQuick();
}
