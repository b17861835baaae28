package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Computed;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Fits a model from its family and link alone. */
record UnivariateFitting(Study.Member member, Univariate model) implements Fitting {
    @Override
    public List<Observation> newObservations(int capacity, int factors) {
        return new SingleRuns(capacity, factors, trials());
    }

    @Override
    public Optional<Observation> observe(Table data, int[] rows, List<double[]> points) {
        return model.responseForm()
                .read(data, rows[0], model.family())
                .map(pair -> Observation.of(points.get(0), pair, pair[1] / trials()));
    }

    @Override
    public double[] observed(double[] response) {
        return new double[] {response[0]};
    }

    @Override
    public Estimator estimator(List<Observation> observations, double tolerance) {
        return new UnivariateEstimator(
                model, predictor(observations), responses(observations), tolerance, new HashMap<>());
    }

    @Override
    public Estimate best(Restarts restarts, Diagnosis diagnosis) {
        if (!model.isLinear() && !member.hasParameters()) {
            throw member.source()
                    .error(
                            "a nonlinear model needs starting values",
                            "Add parameters: with a rough value for each of " + String.join(", ", model.parameters())
                                    + ".");
        }
        Estimate estimate = model.isLinear() ? restarts.fromResponses() : restarts.highest();
        if (!estimate.converged()) {
            throw diagnosis.explain(member.prior().mean(), false, estimate);
        }
        return estimate;
    }

    @Override
    public ToDoubleFunction<double[]> logLikelihood(List<Observation> observations) {
        List<Observation> rows = model.family().estimatesDispersion() ? observations : pooled(observations);
        Predictor predictor = predictor(rows);
        UnivariateLikelihood likelihood = new UnivariateLikelihood(predictor, responses(rows), predictor.size() + 1);
        double power = model.family().isQuasi() ? likelihood.fixedScale() / quasiDispersion(observations) : 1;
        return parameters -> power * likelihood.value(predictor.coordinates(parameters));
    }

    /** With no likelihood there is nothing to integrate the dispersion over, so it is the larger of the stated and the estimated. */
    private double quasiDispersion(List<Observation> observations) {
        double stated = statedDispersion().orElse(1);
        Estimator estimator = estimator(observations, SimulatedExperiment.TOLERANCE);
        return estimator.fit(Optional.of(member.prior().mean())).converged()
                ? Math.max(stated, estimator.nuisance().getOrDefault(FitResult.DISPERSION, stated))
                : stated;
    }

    @Override
    public Optional<OneOutcome> oneOutcome(List<Observation> observations) {
        return Optional.of(responses(observations))
                .filter(Responses::hasOneOutcome)
                .map(OneOutcome::new);
    }

    @Override
    public Model withNuisance(double[] nuisance) {
        return model;
    }

    @Override
    public OptionalDouble statedDispersion() {
        return model.family().estimatesDispersion()
                ? OptionalDouble.of(model.family().dispersion() * trials())
                : OptionalDouble.empty();
    }

    @Override
    public Supplier<SimulatedExperiment.Replicator> replicators(SimulatedExperiment experiment) {
        Optional<InputException> objection = model.family().objectionToDraws();
        if (objection.isPresent()) {
            throw objection
                    .get()
                    .orAt(member.source().find("family").orElse(member.source()).location());
        }
        Map<BitSet, Boolean> verdicts = new ConcurrentHashMap<>();
        return () -> new GroupedReplicator(model, experiment, verdicts);
    }

    @Override
    public boolean isQuick() {
        return true;
    }

    private int trials() {
        return model.family().trials().orElse(1);
    }

    /** One row for each distinct point, which changes a likelihood of known dispersion only by a constant. */
    private static List<Observation> pooled(List<Observation> observations) {
        Map<double[], double[]> pairs = new TreeMap<>(Arrays::compare);
        for (Observation observation : observations) {
            pairs.merge(observation.points().get(0), observation.responses().get(0), (a, b) ->
                    new double[] {(a[0] * a[1] + b[0] * b[1]) / (a[1] + b[1]), a[1] + b[1]});
        }
        return pairs.entrySet().stream()
                .map(entry -> Observation.of(entry.getKey(), entry.getValue(), 1))
                .toList();
    }

    private Predictor predictor(List<Observation> rows) {
        return new Predictor(
                model, new Computed<>(rows.size(), row -> rows.get(row).points().get(0)));
    }

    private Responses responses(List<Observation> rows) {
        Responses responses = new Responses(model, rows.size(), rows.size());
        for (int row = 0; row < rows.size(); row++) {
            double[] pair = rows.get(row).responses().get(0);
            responses.set(row, pair[0], pair[1], 0);
        }
        return responses;
    }
}
