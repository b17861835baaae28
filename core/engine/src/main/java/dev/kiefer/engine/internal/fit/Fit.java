package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Residual;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.TargetEstimate;
import dev.kiefer.engine.TermTest;
import dev.kiefer.engine.internal.result.FitAnswers;
import dev.kiefer.engine.internal.result.FitRecord;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The results' own model, fitted to them. */
public final class Fit {
    /** The estimates are within 1e-9 standard errors of the maximum, where rounding allows. */
    private static final double TOLERANCE = 1e-18;

    private final WorkingStudy study;
    private final Results results;
    private final Model model;
    private final Estimator estimator;
    private final Estimate estimate;
    private final double[] coordinates;

    /** Fits the model, or throws the reason why it cannot be fitted. */
    public Fit(WorkingStudy study, Results results) {
        if (results.runs() == 0) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    results.location(),
                    "no run has a result yet",
                    "Fill in " + String.join(" and ", results.member().model().responseColumns())
                            + " for the runs that have been made.");
        }

        this.study = study;
        this.results = results;
        model = results.member().model();
        estimator = results.fitting().estimator(results.observations(), TOLERANCE);
        estimate = results.fitting()
                .best(
                        new Restarts(
                                results, estimator, values -> newPole(values).isEmpty()),
                        new Diagnosis(study, results));
        coordinates = estimator.likelihood().settled(estimator.coordinates());
    }

    /** Where a curve is infinite between the runs, unless the problem's own is so too. */
    private Optional<String> newPole(double[] parameters) {
        if (!(model instanceof Univariate curve) || curve.isLinear()) {
            return Optional.empty();
        }
        Poles poles = new Poles(results, study.region().factors());
        return poles.find(parameters)
                .filter(pole -> poles.find(results.member().prior().mean()).isEmpty());
    }

    /** The whole result. */
    FitRecord result(double alpha, List<String> earlierNotes) {
        return result(alpha, earlierNotes, (review, notes) -> answers(alpha, review, notes));
    }

    /** The coefficients and their warnings alone, which take no further fits. */
    public FitResult estimates(double alpha) {
        return result(alpha, List.of(), (review, notes) -> FitAnswers.NONE);
    }

    private FitRecord result(
            double alpha, List<String> earlierNotes, BiFunction<Review, List<String>, FitAnswers> answerer) {
        Map<String, Double> nuisance = estimator.nuisance();
        List<String> names = model.parameters();
        Review review = estimator.review(estimate, study, results, alpha);
        Wald shared = new Wald(alpha, estimator.degreesOfFreedom());
        List<Coefficient> coefficients = new ArrayList<>();
        List<Double> pValues = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            Wald wald = estimate.test(j, shared);
            Limits limits = review.limits().get(j);
            double value = estimate.values()[j];
            double error = review.hasEstimates() ? estimate.standardErrors()[j] : Double.POSITIVE_INFINITY;
            coefficients.add(limits.applyTo(wald.interval(names.get(j), value, error)));
            // Results that rule out no value do not rule out zero.
            double pValue = limits.isOpenBelow() && limits.isOpenAbove() ? 1 : wald.pValue(value, error);
            pValues.add(review.hasEstimates() ? pValue : Double.NaN);
        }
        List<String> notes = new ArrayList<>(earlierNotes);
        notes.addAll(cautions(nuisance));
        notes.addAll(review.cautions());

        FitAnswers answers = answerer.apply(review, notes);
        return new FitRecord(
                study.withModels(List.of(results.member())),
                modelAt(coordinates),
                estimator.method(estimate),
                separatedTerms(review),
                review.boundary(),
                List.copyOf(coefficients),
                review.byLikelihood(),
                List.copyOf(pValues),
                alpha,
                estimator.likelihood().deviance(coordinates),
                review.degreesOfFreedom(),
                review.tests(),
                nuisance,
                estimator.degreesOfFreedom(),
                estimate.degreesOfFreedom(),
                estimate.references().stream().map(Reference::scale).toList(),
                FittedRuns.of(results, estimate.values()),
                List.copyOf(notes),
                answers,
                List.of());
    }

    /** Adds to {@code notes} what must be said with the answers. */
    private FitAnswers answers(double alpha, Review review, List<String> notes) {
        Inference inference = Inference.of(estimator, estimate);
        Answers answers = new Answers(results.member(), inference, alpha, review.hasEstimates());
        List<TargetEstimate> targets = answers.targets();
        Optional<TermTest> overall =
                answers.tests(Hypothesis.overall(model).stream()).stream().findFirst();
        if (!targets.isEmpty()) {
            notes.addAll(answers.cautions(
                    targets, overall, new Coverage(study.region().factors(), results.points())));
        }
        List<Residual> residuals = Residuals.judged(
                estimate.separated() ? new double[0] : estimator.residuals(), results, estimator.degreesOfFreedom());

        return new FitAnswers(
                targets,
                answers.tests(Hypothesis.terms(model).stream()),
                answers.tests(answers.sharedFactors()),
                overall,
                review.hasEstimates() ? aic(inference) : OptionalDouble.empty(),
                residuals,
                new Predictions(model, inference.fit(), estimate.values(), alpha));
    }

    /** Penalised estimates fall short of the highest likelihood, by which models are compared. */
    private OptionalDouble aic(Inference inference) {
        double shortfall = estimate.separated() ? inference.shortfall() : 0;
        return estimator.aic().stream().map(aic -> aic - 2 * shortfall).findFirst();
    }

    /** If a curve has no maximum and no parameter can be singled out, none has an estimate. */
    private List<String> separatedTerms(Review review) {
        List<String> names = model.parameters();
        List<String> runaways = IntStream.range(0, names.size())
                .filter(j -> review.limits().get(j).runsAway())
                .mapToObj(names::get)
                .toList();
        return estimate.separated() && runaways.isEmpty() ? names : runaways;
    }

    /** The fitted model as further runs should be designed for it. Adds a sentence to {@code notes} for each change. */
    public Study.Member forDesign(List<String> notes) {
        Likelihood likelihood = estimator.likelihood();
        double[] changed = likelihood.forDesign(coordinates);
        Optional<double[]> inside = estimator.offBoundary();
        if (inside.isPresent()) {
            notes.add(
                    "A fit on the boundary calls some results certain, so the next runs are chosen for values just inside it.");
        }
        double[] values = inside.orElse(estimate.values()).clone();
        Map<String, Double> replaced = new LinkedHashMap<>(likelihood.describeNuisance(changed));
        replaced.entrySet().removeAll(likelihood.describeNuisance(coordinates).entrySet());
        for (int j = 0; j < values.length; j++) {
            if (changed[j] != coordinates[j]) {
                values[j] = changed[j];
                replaced.put(model.parameters().get(j), changed[j]);
            }
        }
        replaced.forEach((name, value) -> notes.add(
                "The estimate of " + name + " is no sound basis for a design, so the next runs are chosen for "
                        + Digits.rounded(value, 3) + " instead."));
        return MemberRecord.of(results.member()).withModel(modelAt(changed)).withPrior(Prior.fixed(values));
    }

    private Model modelAt(double[] all) {
        return results.fitting()
                .withNuisance(Arrays.copyOfRange(all, model.parameters().size(), all.length));
    }

    private List<String> cautions(Map<String, Double> nuisance) {
        List<String> cautions = new ArrayList<>(estimator.cautions());
        newPole(estimate.values())
                .ifPresent(
                        pole -> cautions.add(
                                "The fitted curve is infinite at " + pole
                                        + ", between the runs, and no fit without such a pole was found. Do not trust its parameters, nor what it says of other settings than the runs'. Add runs where the response changes, or try a simpler model."));
        if (results.fitting().statedDispersion().isPresent()
                && estimator.degreesOfFreedom().isEmpty()) {
            cautions.add(
                    "With no more runs than parameters the dispersion cannot be estimated, so the standard errors use the one that the problem states.");
        }
        nuisance.forEach((name, value) -> {
            if (value == 0 && !name.equals(FitResult.DISPERSION)) {
                cautions.add(
                        "The " + name
                                + " is estimated as zero, as often happens with little data. If it is not zero, the standard errors are too small.");
            }
        });
        return cautions;
    }
}
