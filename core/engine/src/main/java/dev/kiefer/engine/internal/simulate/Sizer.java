package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.fit.Fitting;
import dev.kiefer.engine.internal.fit.SimulatedExperiment;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The pipeline of {@code size}: large-sample theory gives a first size, and simulations of exact designs settle it. */
public final class Sizer {
    private final Designer designer;

    private final Formulator formulator;

    public Sizer(Designer designer, Formulator formulator) {
        this.formulator = formulator;
        this.designer = designer;
    }

    public SizeResult size(WorkingStudy study, String termName, double target, Analysis analysis, Session session) {
        int term = testable(study, termName, target, analysis);
        String name = study.first().model().parameters().get(term);
        Location where = study.first().source().location();
        WorkingStudy fresh =
                study.with(study.budget().approximate()).with(study.methods().automatic());
        DesignRecord approximate = designer.design(fresh, session, session.seed(), Optional.empty());
        List<double[]> support = Stream.concat(approximate.design().units().stream(), study.existing().stream())
                .toList();
        new SimulatedExperiment(study, Design.tally(support)).requireEstimable(study.location("criterion"));
        Design typical =
                study.existing().isEmpty() || !study.first().criterion().allowsSingular()
                        ? approximate.design()
                        : approximate.design().mixedWith(Design.tally(study.existing()), 0.5);
        LargeSample theory = new LargeSample(
                formulator.evaluator(fresh, session).setting(0),
                fresh.first().prior(),
                typical,
                term,
                analysis.alpha(),
                session);
        int most = study.unit().unitsIn(WorkingStudy.MOST_RUNS);
        double runsPerUnit = (double) study.unit().runsIn(most) / most;
        double units = theory.units(target);
        if (units * runsPerUnit > WorkingStudy.MOST_RUNS) {
            throw unreachable(
                    where,
                    target,
                    Double.isInfinite(units)
                            ? String.format(
                                    Locale.ROOT,
                                    "the prior allows %s to be zero, so the power never passes %.3f",
                                    name,
                                    theory.power(1e18))
                            : String.format(
                                    Locale.ROOT,
                                    "it would take about %.3g runs, and the limit of %d runs gives %.3f",
                                    units * runsPerUnit,
                                    WorkingStudy.MOST_RUNS,
                                    theory.power(WorkingStudy.MOST_RUNS / runsPerUnit)),
                    "Ask for less power, look for a larger effect of " + name + ", or widen the factors' ranges.");
        }
        int allowed = mostWithinRules(study, session).orElse(most);
        Trials trials = new Trials(designer, approximate, study, analysis, session, term, target, allowed);

        SizeSearch scouting = new SizeSearch(size -> trials.scout(size) >= target, session::stopped, allowed);
        int enough = scouting.upFrom(Math.max(
                        1,
                        Math.min(
                                allowed,
                                (int) Math.ceil(units) - study.existing().size())))
                .orElseThrow(() -> shortfall(trials.steps(), target, allowed < most, where, session));
        int least = scouting.between(trials.triedBelow(enough), enough);
        return trials.result(new SizeSearch(size -> trials.confirm(size) >= target, session::stopped, allowed)
                .upFrom(least)
                .orElseThrow(() -> shortfall(trials.steps(), target, allowed < most, where, session)));
    }

    /** The fewest people who must answer the study's own design, which is a questionnaire. */
    public SizeResult respondents(
            WorkingStudy study, String termName, double target, Analysis analysis, Session session) {
        int term = testable(study, termName, target, analysis);
        if (study.runs().isEmpty() && !study.hasFreeRuns()) {
            throw study.source()
                    .error("the survey's number of sets is not given", "Add runs: the sets of all versions together.");
        }
        DesignRecord questionnaire = designer.design(study, session, session.seed(), Optional.empty())
                .withRemarks(study.remarks());
        Design whole = study.budget()
                .withMade(questionnaire.design(), questionnaire.design().total());
        new SimulatedExperiment(study, Design.tally(whole.units())).requireEstimable(study.location("criterion"));
        Setting setting = formulator
                .evaluator(study.with(study.budget().approximate()), session)
                .setting(0);
        LargeSample theory = new LargeSample(setting, study.first().prior(), whole, term, analysis.alpha(), session);
        RespondentSearch search = new RespondentSearch(questionnaire, term, analysis, session);
        double guess = search.respondentsFor(theory.units(target));
        Location where = study.first().source().location();
        if (guess > search.most()) {
            throw unreachable(
                    where,
                    target,
                    String.format(
                            Locale.ROOT,
                            "the limit of %d respondents gives %.3f",
                            search.most(),
                            theory.power(WorkingStudy.MOST_UNITS)),
                    "Ask for less power, or look for a larger effect of " + termName + ".");
        }
        return search.from((int) guess, target)
                .orElseThrow(() -> shortfall(search.steps(), target, false, where, session));
    }

    /** The index of the term, unless the study or the target shows that no size can do. */
    private static int testable(WorkingStudy study, String termName, double target, Analysis analysis) {
        Simulator.requireTruth(study);
        // Refuses a model that cannot be fitted, before any design is sought.
        Fitting.of(study.first());
        if (!(target > analysis.alpha() && target < 1)) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "the power is " + target
                            + (target >= 1
                                    ? ", which no number of runs reaches"
                                    : ", which is not above the level of the test, " + analysis.alpha()),
                    "Give a share between " + analysis.alpha() + " and 1, such as 0.8.");
        }
        int term = term(study, termName);
        String name = study.first().model().parameters().get(term);
        Location where = study.first().source().location();
        if (study.first()
                .prior()
                .points()
                .filter(points -> points.vectors().stream().allMatch(truth -> truth[term] == 0))
                .isPresent()) {
            throw unreachable(
                    where,
                    target,
                    name + " is zero, so its test rejects only by chance",
                    "Give " + name + " the smallest value that would be worth finding.");
        }
        return term;
    }

    /** If the rules bound the size, the one that gives most information. A larger design would have to make do with poorer runs. */
    private OptionalInt mostWithinRules(WorkingStudy study, Session session) {
        if (!study.budget().rules().needsKeeping()) {
            return OptionalInt.empty();
        }
        try {
            WorkingStudy open =
                    study.with(study.budget().open()).with(study.methods().automatic());
            return OptionalInt.of(designer.design(open, session, session.seed(), Optional.empty())
                    .design()
                    .total());
        } catch (InputException refusal) {
            if (refusal.kind() != InputException.Kind.EMPTY_REGION
                    && refusal.kind() != InputException.Kind.INESTIMABLE) {
                return OptionalInt.empty();
            }
            throw refusal;
        }
    }

    private static InputException shortfall(
            List<SizeResult.Step> steps, double target, boolean isRuled, Location where, Workers workers) {
        String reached = steps.stream()
                .reduce((earlier, later) -> later)
                .map(last -> String.format(
                        Locale.ROOT,
                        "%d runs gave %.3f",
                        last.runs(),
                        last.power().value()))
                .orElse("no size was simulated");
        if (workers.stopped()) {
            return new InputException(
                    InputException.Kind.LIMIT,
                    Location.NOWHERE,
                    "the time ran out before a power of " + target + " was confirmed: " + reached,
                    "Allow more time, or use fewer simulations.");
        }
        return unreachable(
                where,
                target,
                reached
                        + (isRuled
                                ? ", and the rules allow no more informative design"
                                : ", and that is the limit on runs"),
                isRuled
                        ? "Loosen a rule, such as a budget, or ask for less power."
                        : "Ask for less power. Simulate a design to see whether its fits fail.");
    }

    private static InputException unreachable(Location where, double target, String reason, String remedy) {
        return new InputException(
                InputException.Kind.UNBOUNDED, where, "a power of " + target + " cannot be reached: " + reason, remedy);
    }

    /** The parameter of that name, or the one column of a factor with two categories. */
    private static int term(WorkingStudy study, String name) {
        List<String> parameters = study.first().model().parameters();
        if (parameters.contains(name)) {
            return parameters.indexOf(name);
        }
        List<String> columns = study.region().factors().stream()
                .filter(factor -> factor.name().equals(name))
                .flatMap(factor -> factor.categories().stream())
                .map(category -> name + category)
                .filter(parameters::contains)
                .toList();
        if (columns.size() > 1) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    name + " has several parameters, and a power is that of one",
                    "Choose one of " + String.join(", ", columns) + ".");
        }
        List<String> matches = columns.isEmpty()
                ? parameters.stream()
                        .filter(parameter -> parameter.replace(" ", "").equals(name.replace(" ", "")))
                        .toList()
                : columns;
        if (matches.isEmpty()) {
            throw InputException.unknown(Location.NOWHERE, "term", name, parameters);
        }
        return parameters.indexOf(matches.get(0));
    }
}
