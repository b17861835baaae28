package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.InputException;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.internal.Basis;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds out why results could not be fitted, and says so in the experimenter's terms. */
final class Diagnosis {
    private final WorkingStudy study;
    private final Results results;
    private final Model model;
    private final boolean byRun;

    Diagnosis(WorkingStudy study, Results results) {
        this.study = study;
        this.results = results;
        Model whole = results.member().model();
        // Block effects neither make a run impossible nor tell terms apart, and a fit need not state their size.
        byRun = whole.predictive() instanceof Univariate
                && whole.predictive().parameters().equals(whole.parameters());
        model = byRun ? whole.predictive() : whole;
    }

    /** The likeliest cause, judged at parameters from which a fit started. If their likelihood is finite, no row is to blame. */
    InputException explain(double[] start, boolean startIsPossible, Estimate failed) {
        for (int i = 0; i < results.observations().size(); i++) {
            for (double[] unit : units(results.observations().get(i))) {
                boolean isSuspect =
                        !isLinear(model) || !Double.isFinite(model.predict(unit, start, Model.Response.PREDICTOR)[0]);
                Optional<InputException> objection =
                        isSuspect && !startIsPossible ? model.objection(unit, start) : Optional.empty();
                if (objection.isPresent()) {
                    return new InputException(
                            InputException.Kind.UNDEFINED,
                            results.place(i),
                            objection.get().reason() + " for the run at "
                                    + study.region().describe(unit),
                            "Correct or remove that row, or change the model or its starting values.");
                }
            }
        }
        requireNoDeniedResult(start);
        requireDistinctTerms(start);
        Optional<OneOutcome> outcome = results.fitting().oneOutcome(results.observations());
        if (outcome.isPresent()) {
            return new InputException(
                    InputException.Kind.INESTIMABLE,
                    results.location(),
                    "only one outcome was seen, so there are no estimates: "
                            + outcome.get().seen(),
                    outcome.get().limit(Analysis.defaults().alpha()));
        }
        return new InputException(
                InputException.Kind.INESTIMABLE,
                results.location(),
                (failed.separated() ? "the results are separated, and Firth's fit" : "the fit")
                        + " did not converge, so there are no estimates",
                remedy());
    }

    /** Refuses a result that the model rules out whatever its parameters, as a curve in log dose does a death at dose zero. */
    private void requireNoDeniedResult(double[] start) {
        if (!(results.member().model() instanceof Univariate univariate)) {
            return;
        }
        for (int i = 0; i < results.observations().size(); i++) {
            double[] point = results.observations().get(i).points().get(0);
            double mean = univariate.predict(point, start, Model.Response.MEAN)[0];
            double[][][] gradient = new double[1][start.length][1];
            univariate.predictionGradients(Batch.of(point), start, Model.Response.PREDICTOR, gradient);
            if (univariate.family().variance(mean) == 0
                    && results.observations().get(i).responses().get(0)[0] != mean
                    && Predictor.isFixed(gradient[0], 0)) {
                throw new InputException(
                        InputException.Kind.UNDEFINED,
                        results.place(i),
                        "the model gives the run at " + study.region().describe(point) + " a mean of exactly "
                                + Digits.rounded(mean, 6) + " whatever its parameters, which rules out its result",
                        "Give the model a background rate, such as the c of c + (1 - c)*plogis(...) under link: identity, or correct that row.");
            }
        }
    }

    /** Refuses at once what a costly likelihood would take long to fail on: linear terms that the runs cannot tell apart. */
    void requireDistinctLinearTerms() {
        double[] zeros = new double[model.parameters().size()];
        if (isLinear(model)
                && allUnits().stream()
                        .allMatch(unit -> Double.isFinite(model.predict(unit, zeros, Model.Response.PREDICTOR)[0]))) {
            requireDistinctTerms(zeros);
        }
    }

    private static boolean isLinear(Model model) {
        return model instanceof Univariate univariate && univariate.isLinear();
    }

    private List<double[]> allUnits() {
        return results.observations().stream()
                .flatMap(observation -> units(observation).stream())
                .toList();
    }

    private void requireDistinctTerms(double[] start) {
        List<String> aliased = aliased(model, allUnits(), start);
        if (!aliased.isEmpty()) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    results.location(),
                    "the " + results.runs() + (results.runs() == 1 ? " run" : " runs") + " with results cannot "
                            + shortfall(aliased),
                    "Add runs at other settings, which the next command can choose, or take a term out of the model.");
        }
    }

    private String remedy() {
        List<String> outcomes = model.outcomes();
        if (outcomes.size() > 1) {
            return IntStream.range(0, outcomes.size())
                    .filter(k -> results.observations().stream()
                            .allMatch(seen ->
                                    results.fitting().observed(seen.responses().get(0))[k] == 0))
                    .mapToObj(k ->
                            "No run has had " + outcomes.get(k) + ". Merge it with another outcome, or make more runs.")
                    .findFirst()
                    .orElse("The best fit may leave some outcome no probability. Use fewer terms, or make more runs.");
        }
        return isLinear(model)
                ? "Check the responses, and try another link or fewer terms. The best fit may need means that the link cannot give."
                : "Give better starting values under parameters, or try a simpler model. The results may not bound every parameter, as when a curve shows no plateau or jumps between two settings; make such a parameter a constant.";
    }

    private List<double[]> units(Observation observation) {
        return byRun ? observation.points() : results.units(observation);
    }

    /** Words that continue "the runs cannot". */
    static String shortfall(List<String> aliased) {
        int last = aliased.size() - 1;
        return last == 0
                ? "estimate " + aliased.get(0)
                : "tell apart the effects of " + String.join(", ", aliased.subList(0, last)) + " and "
                        + aliased.get(last);
    }

    /** The parameters that some units cannot tell apart, from the columns of their information factors. */
    static List<String> aliased(Model model, List<double[]> units, double[] parameters) {
        List<Integer> aliased;
        if (model instanceof Univariate univariate && univariate.isLinear()) {
            aliased = new Predictor(univariate, units).aliased();
        } else {
            double[][] columns = new double[parameters.length][units.size() * model.rank()];
            double[][][] factor = new double[model.rank()][parameters.length][1];
            for (int i = 0; i < units.size(); i++) {
                model.factor(Batch.of(units.get(i)), parameters, factor);
                for (int k = 0; k < factor.length; k++) {
                    for (int j = 0; j < columns.length; j++) {
                        columns[j][i * factor.length + k] = Double.isFinite(factor[k][j][0]) ? factor[k][j][0] : 0;
                    }
                }
            }
            aliased = new Basis(columns).aliased();
        }
        return aliased.stream().map(model.parameters()::get).toList();
    }
}
