package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Model;
import dev.kiefer.engine.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** Fits a model through the likelihood that its plugin supplies. */
record PluginFitting(Study.Member member, Fittable model) implements Fitting {
    @Override
    public List<Observation> newObservations(int capacity, int factors) {
        return new ArrayList<>();
    }

    @Override
    public Optional<Observation> observe(Table data, int[] rows, List<double[]> points) {
        return model.observe(data, rows, points);
    }

    @Override
    public double[] observed(double[] response) {
        return model.observed(response);
    }

    @Override
    public Estimator estimator(List<Observation> observations, double tolerance) {
        return new PluginEstimator(
                model.likelihood(observations),
                member.model().parameters(),
                member.model().unit(),
                tolerance);
    }

    @Override
    public Estimate best(Restarts restarts, Diagnosis diagnosis) {
        diagnosis.requireDistinctLinearTerms();
        Estimate estimate = restarts.firstConverged();
        if (!estimate.converged()) {
            // The likelihood can be finite at a start where the information of a design is undefined.
            double[] start = restarts.likelihood().start(restarts.guess());
            throw diagnosis.explain(
                    Arrays.copyOf(start, member.model().parameters().size()),
                    Double.isFinite(restarts.likelihood().value(start)),
                    estimate);
        }
        return estimate;
    }

    @Override
    public ToDoubleFunction<double[]> logLikelihood(List<Observation> observations) {
        Likelihood likelihood = model.likelihood(observations);
        double[] nuisance = likelihood.nuisance();
        return parameters -> likelihood.value(DoubleStream.concat(Arrays.stream(parameters), Arrays.stream(nuisance))
                .toArray());
    }

    @Override
    public Model withNuisance(double[] nuisance) {
        return model.withNuisance(nuisance).orElse(member.model());
    }

    @Override
    public OptionalDouble statedDispersion() {
        return OptionalDouble.empty();
    }

    @Override
    public Supplier<SimulatedExperiment.Replicator> replicators(SimulatedExperiment experiment) {
        return () -> new SimulatedExperiment.Replicator() {
            private Optional<Estimator> last = Optional.empty();

            @Override
            public Estimate replicate(double[] truth, RandomGenerator random) {
                last = Optional.of(estimator(draw(experiment, truth, random), SimulatedExperiment.TOLERANCE));
                return last.get().fit(Optional.of(truth));
            }

            @Override
            public Inference inference(Estimate estimate) {
                return Inference.rough(last.orElseThrow(), estimate);
            }
        };
    }

    @Override
    public boolean isQuick() {
        return false;
    }

    private List<Observation> draw(SimulatedExperiment experiment, double[] truth, RandomGenerator random) {
        int[] counts = experiment.design().counts();
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            double[] unit = experiment.design().unit(i);
            if (!member.prior().isFixed()) {
                experiment.requireDefined(unit, truth);
            }
            observations.addAll(model.simulate(experiment.points(unit), counts[i], truth, random));
        }
        return observations;
    }
}
