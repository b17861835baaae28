package dev.kiefer.engine.internal.next;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.NextResult;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.fit.Results;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.result.NextRecord;
import dev.kiefer.engine.internal.rules.StatedRule;
import dev.kiefer.engine.internal.study.ModelName;
import dev.kiefer.engine.internal.study.Remarks;
import dev.kiefer.engine.internal.study.Runs;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The pipeline of {@code next}: learn from the results, then design as if those runs were listed under {@code existing}. */
public final class Sequencer {

    private final Designer designer;

    private final Formulator formulator;

    public Sequencer(Designer designer, Formulator formulator) {
        this.formulator = formulator;
        this.designer = designer;
    }

    public NextResult next(WorkingStudy study, Table data, Analysis analysis, Session session) {
        if (study.runs().isEmpty() && !study.hasFreeRuns()) {
            throw study.source()
                    .error("the number of next runs is not given", "Add --runs N, or runs: to the problem.");
        }
        List<Results> results = study.models().stream()
                .map(member -> ModelName.of(study, member).during(() -> new Results(study, member, data)))
                .toList();
        Results first = results.get(0);
        List<String> notes = new ArrayList<>(first.notes());
        if (!study.existing().isEmpty()) {
            notes.add("The runs under existing are ignored here: only the rows of the data count as made.");
        }
        List<String> counting = new ArrayList<>();
        WorkingStudy begun = study.with(study.budget().after(made(first, counting), data));
        List<CurrentEstimate> estimates = new ArrayList<>();
        for (Results own : results) {
            ModelName name = ModelName.of(study, own.member());
            CurrentEstimate estimate =
                    name.during(() -> new Learner(begun, own, data, analysis, formulator, session).estimate());
            estimate.notes().forEach(note -> notes.add(name.in(note)));
            estimates.add(estimate);
        }
        notes.addAll(counting);
        Planner planner = new Planner(designer, formulator, session);
        WorkingStudy informed = informed(withPending(begun, data, analysis, notes), estimates);
        Optional<Design> searched = estimates.stream()
                .flatMap(estimate -> estimate.runs().stream())
                .findFirst()
                .flatMap(runs -> planner.obeying(informed, runs));
        DesignRecord design = searched.map(runs -> planner.uncertified(informed, runs))
                .orElseGet(() -> planner.plan(informed))
                .withRemarks(new Remarks(List.of(), notes))
                .withRemarks(first.runs() == 0 ? study.remarks() : new Remarks(List.of(), study.warnings()));
        CurrentEstimate current = estimates.get(0);
        boolean isOneOutcome = results.stream().anyMatch(Outcomes::areAllAlike);
        return new NextRecord(
                design,
                searched.isPresent() ? NextResult.Source.SEARCH : current.source(),
                current.coefficients(),
                analysis.alpha(),
                isOneOutcome || current.source() == NextResult.Source.MOVED
                        ? Optional.empty()
                        : target(design, begun.existing(), current, session),
                current.draws(),
                first.runs(),
                observed(first),
                isOneOutcome);
    }

    private static List<NextResult.Observed> observed(Results results) {
        List<NextResult.Observed> observed = new ArrayList<>();
        for (Observation unit : results.observations()) {
            for (int run = 0; run < unit.points().size(); run++) {
                observed.add(new NextResult.Observed(
                        unit.points().get(run),
                        results.fitting().observed(unit.responses().get(run)),
                        unit.weight()));
            }
        }
        return List.copyOf(observed);
    }

    /** The study with the runs that are under way among those made, if that was asked for. */
    private static WorkingStudy withPending(WorkingStudy study, Table data, Analysis analysis, List<String> notes) {
        boolean isCumulative = study.budget().rules().rules().stream().anyMatch(StatedRule::isCumulative);
        List<double[]> pending = analysis.countsPending() || isCumulative ? PendingRuns.of(study, data) : List.of();
        if (pending.isEmpty()) {
            return study;
        }
        if (!analysis.countsPending()) {
            notes.add("The rules do not count the runs that have no result yet. If those will be made, add --pending.");
            return study;
        }
        notes.add(
                "The runs with no result were left out only of the estimates: the next runs were chosen to go with them.");
        return study.with(study.budget()
                .after(
                        Stream.concat(study.existing().stream(), pending.stream())
                                .toList(),
                        data));
    }

    /** The study with what is now believed. A prior that was set aside adds no information. */
    private static WorkingStudy informed(WorkingStudy study, List<CurrentEstimate> estimates) {
        Runs runs = study.budget();
        boolean keepsPriors = estimates.stream()
                .allMatch(estimate -> estimate.source() == NextResult.Source.PRIOR
                        || estimate.source() == NextResult.Source.POSTERIOR);
        return study.withModels(estimates.stream().map(CurrentEstimate::member).toList())
                .with(runs.withPriorInformation(runs.priorInformation() && keepsPriors));
    }

    /** The units made, each as often as its results count for, to the nearest whole number and at least once. */
    private static List<double[]> made(Results results, List<String> notes) {
        Map<double[], Double> amounts = new TreeMap<>(Arrays::compare);
        for (Observation observation : results.observations()) {
            results.units(observation).forEach(unit -> amounts.merge(unit, observation.weight(), Double::sum));
        }
        double total = amounts.values().stream()
                .mapToDouble(amount -> Math.max(1, Math.rint(amount)))
                .sum();
        String name = results.member().model().unit().name();
        if (total > WorkingStudy.MOST_UNITS) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    results.location(),
                    "the results count for more than the limit of " + WorkingStudy.MOST_UNITS + " " + name + "s",
                    "Say how many trials a run has, as in family: {type: binomial, trials: 1000}.");
        }
        if (results.observations().stream().anyMatch(observation -> observation.weight() != 1)) {
            notes.add("The rows' trials differ from those of a new run, so the results count as " + (long) total + " "
                    + name + "s of the size that the model states." + trialsRemedy(results));
        }
        return amounts.entrySet().stream()
                .flatMap(entry ->
                        Collections.nCopies((int) Math.max(1, Math.rint(entry.getValue())), entry.getKey()).stream())
                .toList();
    }

    private static String trialsRemedy(Results results) {
        OptionalInt trials = results.member().model().predictive() instanceof Univariate model
                ? model.family().trials()
                : OptionalInt.empty();
        if (trials.isEmpty()) {
            return "";
        }
        long last = Math.round(
                results.observations().get(results.observations().size() - 1).weight() * trials.getAsInt());
        return last == trials.getAsInt()
                ? ""
                : " A new run has " + trials.getAsInt() + (trials.getAsInt() == 1 ? " trial" : " trials")
                        + "; if it will have " + last + ", write family: {type: "
                        + results.member()
                                .model()
                                .description()
                                .getOrDefault("family", "")
                                .split(" ", -1)[0] + ", trials: " + last + "}.";
    }

    /** The value of a criterion such as c or ED is the variance of its target from one unit. */
    private Optional<NextResult.Target> target(
            DesignRecord result, List<double[]> observed, CurrentEstimate current, Workers workers) {
        WorkingStudy study = result.study();
        Criterion criterion = study.first().criterion();
        if (study.models().size() > 1
                || !criterion.allowsSingular()
                || !criterion.scale().equals(Scale.LOSS)
                || !study.uncertainty().averages()
                || !Double.isFinite(result.value())) {
            return Optional.empty();
        }
        int made = observed.size();
        double now = made == 0
                ? Double.POSITIVE_INFINITY
                : formulator
                        .evaluator(
                                study.with(study.budget()
                                        .fresh()
                                        .withCount(study.unit().runsIn(made))),
                                workers)
                        .score(Design.tally(observed))
                        .value();
        return Optional.of(new NextResult.Target(
                Math.sqrt(current.dispersionRatio() * now / made),
                Math.sqrt(current.dispersionRatio()
                        * result.value()
                        / (study.hasFreeRuns()
                                ? 1
                                : study.existing().size() + result.design().total()))));
    }
}
