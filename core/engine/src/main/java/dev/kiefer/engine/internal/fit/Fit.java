package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.result.FitRecord;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
        estimate = results.fitting().best(new Restarts(results, estimator), new Diagnosis(study, results));
        coordinates = estimator.likelihood().settled(estimator.maximiser().coordinates());
    }

    public FitResult result(double alpha, List<String> earlierNotes) {
        Map<String, Double> nuisance = estimator.nuisance();
        List<String> names = model.parameters();
        List<String> separatedTerms = estimate.separated()
                ? new Separation(estimator.separationForms())
                        .runaways().stream().map(names::get).toList()
                : List.of();
        Wald shared = new Wald(alpha, estimator.degreesOfFreedom());
        List<Coefficient> coefficients = new ArrayList<>();
        List<Double> pValues = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            Wald wald = estimate.test(j, shared);
            coefficients.add(wald.interval(names.get(j), estimate.values()[j], estimate.standardErrors()[j]));
            pValues.add(wald.pValue(estimate.values()[j], estimate.standardErrors()[j]));
        }
        List<String> notes = new ArrayList<>(earlierNotes);
        notes.addAll(cautions(nuisance));

        return new FitRecord(
                study,
                modelAt(coordinates),
                estimate.separated()
                        ? "Firth's penalised likelihood"
                        : estimator.likelihood().method(),
                estimate.separated() && separatedTerms.isEmpty() ? names : separatedTerms,
                List.copyOf(coefficients),
                List.copyOf(pValues),
                alpha,
                estimator.likelihood().deviance(coordinates),
                nuisance,
                estimator.degreesOfFreedom(),
                estimate.degreesOfFreedom(),
                FittedRuns.of(results, estimate.values()),
                List.copyOf(notes));
    }

    /** The fitted model as further runs should be designed for it. Adds a sentence to {@code notes} for each change. */
    public Study.Member forDesign(List<String> notes) {
        Likelihood likelihood = estimator.likelihood();
        double[] changed = likelihood.forDesign(coordinates);
        double[] values = estimate.values().clone();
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
        Study.Member member = results.member();
        return new MemberRecord(
                member.source(), modelAt(changed), Prior.fixed(values), true, member.criterion(), member.weight());
    }

    private Model modelAt(double[] all) {
        return results.fitting()
                .withNuisance(Arrays.copyOfRange(all, model.parameters().size(), all.length));
    }

    private List<String> cautions(Map<String, Double> nuisance) {
        List<String> cautions = new ArrayList<>(estimator.cautions());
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
        if (estimator.maximiser().isAtEdge(estimator.likelihood())) {
            cautions.add(
                    "The best fit lies at the edge of what the model allows, where standard errors and intervals do not hold. Another link may avoid the edge.");
        }
        return cautions;
    }
}
