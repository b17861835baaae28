package dev.kiefer.engine.internal.next;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.api.Workers;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.fit.Results;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Decides what one model's next runs rest on: the problem's guess or prior, the results, or a search. */
final class Learner {

    private static final long STREAM = 1L << 51;

    private final WorkingStudy study;
    private final Results results;
    private final Table data;
    private final Analysis analysis;
    private final Formulator formulator;
    private final Workers workers;
    private final Optional<OutcomeSearch> search;

    /** The study holds the runs made. */
    Learner(
            WorkingStudy study,
            Results results,
            Table data,
            Analysis analysis,
            Formulator formulator,
            Workers workers) {
        this.study = study;
        this.results = results;
        this.data = data;
        this.analysis = analysis;
        this.formulator = formulator;
        this.workers = workers;
        // A search spreads a given number of runs.
        search = Outcomes.of(results)
                .filter(outcomes -> study.runs().isPresent())
                .filter(outcomes ->
                        results.member().hasParameters() || outcomes.model().isLinear())
                .map(outcomes -> new OutcomeSearch(study, results.member(), outcomes));
    }

    CurrentEstimate estimate() {
        Study.Member member = results.member();
        if (results.runs() == 0 && !member.prior().isFixed()) {
            return CurrentEstimate.unfitted(member, NextResult.Source.PRIOR, List.of());
        }
        if (Outcomes.areAllAlike(results)) {
            return fromOneOutcome().withoutPrecision();
        }
        return member.prior().isFixed() ? fromResults() : fromPrior();
    }

    private CurrentEstimate fromOneOutcome() {
        Study.Member member = results.member();
        Optional<OutcomeSearch.Step> step = search.flatMap(own -> own.stride(workers.random(STREAM)));
        if (step.isPresent()) {
            return CurrentEstimate.searching(member, step.get());
        }
        if (!member.prior().isFixed()) {
            return posterior(Conflict.NONE).orElseThrow();
        }
        // Several outcomes have no direction to stride in, and Firth's estimates at least lead away from the runs made.
        return search.isEmpty()
                ? fitted(results)
                : CurrentEstimate.unfitted(member, NextResult.Source.GUESS, List.of());
    }

    /** The posterior, unless the results fit far better outside the prior. */
    private CurrentEstimate fromPrior() {
        Optional<CurrentEstimate> free = attempt(this::fromResults);
        Conflict conflict = free.map(estimate -> estimate.member().prior().mean())
                .map(parameters -> Conflict.with(logLikelihood(parameters), parameters.length))
                .orElse(Conflict.NONE);
        return posterior(conflict)
                .orElseGet(
                        () -> free.orElseThrow()
                                .after(
                                        "The results contradict the prior, which would hold the runs back, so it is set aside. Check the results, and then widen or move the prior."));
    }

    /** What the results say by themselves. The guess, or the centre of the prior, gives only a shape and a start. */
    private CurrentEstimate fromResults() {
        if (search.isEmpty()) {
            return fitted(results);
        }
        OutcomeSearch own = search.get();
        Optional<OutcomeSearch.Step> step = own.narrow();
        Optional<Study.Member> moved =
                own.movedGuess().map(values -> MemberRecord.of(results.member()).withPrior(Prior.fixed(values)));
        if (step.isPresent()) {
            return CurrentEstimate.searching(moved.orElse(results.member()), step.get());
        }
        // Firth's estimates are flattened by strides, and for a curve they can steepen until every run is at one
        // setting.
        boolean avoidsFirth = own.partsTheOutcomes() && (own.hasMissed() || !isLinear());
        if (!avoidsFirth && !own.hasMissed()) {
            return fitted(results);
        }
        Optional<CurrentEstimate> fit = attempt(
                () -> fitted(moved.map(start -> new Results(study, start, data)).orElse(results)));
        NextResult.Source source = fit.map(CurrentEstimate::source).orElse(NextResult.Source.GUESS);
        if (source == NextResult.Source.FIRTH && !avoidsFirth && isLinear()) {
            Study.Member firth = fit.orElseThrow().member();
            return usable(MemberRecord.of(firth)
                    .withPrior(Prior.fixed(own.turnedTowards(firth.prior().mean()))));
        }
        boolean isSound = source == NextResult.Source.ESTIMATE || (source == NextResult.Source.FIRTH && !avoidsFirth);
        return isSound ? fit.orElseThrow() : moved.map(this::usable).orElseGet(() -> fitted(results));
    }

    private boolean isLinear() {
        return results.member().model().predictive() instanceof Univariate model && model.isLinear();
    }

    private CurrentEstimate usable(Study.Member moved) {
        List<String> notes = new ArrayList<>();
        return CurrentEstimate.unfitted(
                new Shrinkage(study, results, formulator, workers).usable(moved, notes),
                NextResult.Source.MOVED,
                notes);
    }

    private CurrentEstimate fitted(Results from) {
        return CurrentEstimate.fitted(study, from, analysis, formulator, workers);
    }

    private Optional<CurrentEstimate> posterior(Conflict conflict) {
        return CurrentEstimate.posterior(study, results, conflict, analysis, workers);
    }

    private double logLikelihood(double[] parameters) {
        return results.fitting().logLikelihood(results.observations()).applyAsDouble(parameters);
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }
}
