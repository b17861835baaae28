package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.result.FitRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The pipeline of {@code fit}. */
public final class Fitter {
    /** The estimates are within 1e-9 standard errors of the maximum, where rounding allows. */
    private static final double TOLERANCE = 1e-18;

    private static final int MOST_RESTARTS = 24;

    public FitResult fit(WorkingStudy study, Table data, Analysis analysis) {
        List<String> notes = new ArrayList<>(study.warnings());
        if (study.models().size() > 1) {
            notes.add("The problem lists several models, and only the first was fitted.");
        }
        Results results = new Results(study, study.first(), data);
        notes.addAll(results.notes());
        return fit(study, results, analysis.alpha(), notes);
    }

    /** Fits the results' own model, or throws the reason why it cannot be fitted. */
    public FitResult fit(WorkingStudy study, Results results, double alpha, List<String> earlierNotes) {
        if (results.runs() == 0) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    results.location(),
                    "no run has a result yet",
                    "Fill in " + String.join(" and ", results.member().model().responseColumns())
                            + " for the runs that have been made.");
        }
        Model model = results.member().model();
        Estimator estimator = results.estimator(TOLERANCE);
        Estimate estimate = estimate(study, results, estimator);
        double[] coordinates =
                estimator.likelihood().settled(estimator.climber().coordinates());
        Map<String, Double> nuisance = estimator.nuisance();
        List<String> names = model.parameters();
        List<String> runaways = estimate.separated()
                ? new Separation(estimator.separationForms())
                        .runaways().stream().map(names::get).toList()
                : List.of();
        Wald wald = new Wald(alpha, estimator.degreesOfFreedom());
        List<Coefficient> coefficients = new ArrayList<>();
        List<Double> pValues = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            coefficients.add(wald.interval(names.get(j), estimate.values()[j], estimate.standardErrors()[j]));
            pValues.add(wald.pValue(estimate.values()[j], estimate.standardErrors()[j]));
        }
        List<String> notes = new ArrayList<>(earlierNotes);
        notes.addAll(cautions(model, estimator, nuisance));
        Optional<Model> updated = model instanceof Fittable fittable
                ? fittable.withNuisance(Arrays.copyOfRange(coordinates, names.size(), coordinates.length))
                : Optional.empty();
        return new FitRecord(
                study,
                updated.orElse(model),
                estimate.separated()
                        ? "Firth's penalised likelihood"
                        : estimator.likelihood().method(),
                estimate.separated() && runaways.isEmpty() ? names : runaways,
                List.copyOf(coefficients),
                List.copyOf(pValues),
                alpha,
                estimator.likelihood().deviance(coordinates),
                nuisance,
                estimator.degreesOfFreedom(),
                runs(results, estimate.values()),
                List.copyOf(notes));
    }

    private static Estimate estimate(WorkingStudy study, Results results, Estimator estimator) {
        Study.Member member = results.member();
        boolean isNonlinear = member.model() instanceof Univariate univariate && !univariate.isLinear();
        boolean isLinear = member.model() instanceof Univariate && !isNonlinear;
        if (isNonlinear && !member.hasParameters()) {
            throw member.source()
                    .error(
                            "a nonlinear model needs starting values",
                            "Add parameters: with a rough value for each of "
                                    + String.join(", ", member.model().parameters()) + ".");
        }
        double[] stated = member.prior().mean();
        Optional<double[]> guess = member.hasParameters() ? Optional.of(stated) : Optional.empty();
        Estimate estimate = estimator.fit(isLinear ? Optional.empty() : guess);
        if (!estimate.converged() && isLinear && guess.isPresent()) {
            estimate = estimator.fit(guess);
        }
        RandomGenerator random = new SplittableRandom(1);
        for (int restart = 0;
                !estimate.converged() && !isLinear && guess.isPresent() && restart < MOST_RESTARTS;
                restart++) {
            double spread = 0.5 + 0.1 * restart;
            estimate = estimator.fit(Optional.of(Arrays.stream(stated)
                    .map(value -> (value == 0 ? 0.1 * random.nextGaussian() : value)
                            * Math.exp(spread * random.nextGaussian()))
                    .toArray()));
        }
        if (!estimate.converged()) {
            double[] start = member.model() instanceof Fittable
                    ? Arrays.copyOf(estimator.likelihood().start(guess), stated.length)
                    : stated;
            throw new Diagnosis(study, results).explain(start, estimate);
        }
        return estimate;
    }

    private static List<String> cautions(Model model, Estimator estimator, Map<String, Double> nuisance) {
        List<String> cautions = new ArrayList<>();
        if (model instanceof Univariate univariate
                && univariate.family().estimatesDispersion()
                && estimator.degreesOfFreedom().isEmpty()) {
            cautions.add(
                    "With no more runs than parameters the dispersion cannot be estimated, so the standard errors use the one that the problem states.");
        }
        nuisance.forEach((name, value) -> {
            if (value == 0 && model instanceof Fittable) {
                cautions.add(
                        "The " + name
                                + " is estimated as zero, as often happens with little data. If it is not zero, the standard errors are too small.");
            }
        });
        if (estimator.climber().isAtEdge(estimator.likelihood())) {
            cautions.add(
                    "The best fit lies at the edge of what the model allows, where standard errors and intervals do not hold. Another link may avoid the edge.");
        }
        return cautions;
    }

    private static List<FitResult.Run> runs(Results results, double[] estimates) {
        Model model = results.member().model();
        Model predictive = model.predictive();
        int outcomes = predictive.outcomes().size();
        List<FitResult.Run> runs = new ArrayList<>();
        for (Observation observation : results.observations()) {
            boolean alone = predictive.unit().size() == 1;
            double[] together = alone
                    ? new double[0]
                    : results.units(observation).stream()
                            .flatMapToDouble(
                                    unit -> Arrays.stream(predictive.predict(unit, estimates, Model.Response.MEAN)))
                            .toArray();
            for (int i = 0; i < observation.points().size(); i++) {
                double[] point = observation.points().get(i);
                double[] response = observation.responses().get(i);
                runs.add(new FitResult.Run(
                        point,
                        model instanceof Fittable fittable ? fittable.observed(response) : new double[] {response[0]},
                        alone
                                ? predictive.predict(point, estimates, Model.Response.MEAN)
                                : Arrays.copyOfRange(together, i * outcomes, (i + 1) * outcomes),
                        observation.weight()));
            }
        }
        return List.copyOf(runs);
    }
}
