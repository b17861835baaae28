package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.fit.Fitting;
import dev.kiefer.engine.internal.formulation.DesignEvaluator;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The pipeline of {@code size}: large-sample theory gives a first size, and simulations of exact designs settle it. */
public final class Sizer {
    private final Designer designer;

    private final Formulator formulator;

    public Sizer(Designer designer, Formulator formulator) {
        this.formulator = formulator;
        this.designer = designer;
    }

    public SizeResult size(WorkingStudy study, Question question, Analysis analysis, Session session) {
        Requirement requirement = Requirement.of(question, analysis.alpha());
        List<Scenario> asked = scenarios(study, question, session);
        WorkingStudy fresh =
                study.with(study.budget().approximate()).with(study.methods().automatic());
        DesignRecord approximate = designer.design(fresh, session, session.seed(), Optional.empty());
        List<double[]> support = Stream.concat(approximate.design().units().stream(), study.existing().stream())
                .toList();
        List<String> notes = new ArrayList<>();
        List<Scenario> scenarios = usable(study, asked, Design.tally(support), notes);
        Design typical =
                study.existing().isEmpty() || !study.first().criterion().allowsSingular()
                        ? approximate.design()
                        : approximate.design().mixedWith(Design.tally(study.existing()), 0.5);
        Function<Scenario, Setting> settings = settings(fresh, session);
        LargeSample theory = hardest(scenarios, settings, typical, requirement, analysis);
        int most = study.unit().unitsIn(WorkingStudy.MOST_RUNS);
        double runsPerUnit = (double) study.unit().runsIn(most) / most;
        double units = (theory.units(requirement.chance()) - study.existing().size()) / (1 - analysis.dropout());
        Shortfalls shortfalls = new Shortfalls(requirement, theory.scenario, theory.effect);
        if (units * runsPerUnit > WorkingStudy.MOST_RUNS) {
            throw shortfalls.inTheory(
                    theory, units * runsPerUnit, WorkingStudy.MOST_RUNS, most * (1 - analysis.dropout()), "runs");
        }
        int allowed = mostWithinRules(study, session).orElse(most);
        TriedSizes tried = new TriedSizes(scenarios, requirement, notes, analysis, session, study.unit()::runsIn);
        Trials trials = new Trials(designer, approximate, study, analysis, session, tried, allowed);
        Supplier<InputException> shortfall = () -> shortfalls.inSimulations(tried, allowed < most, session);

        SizeSearch scouting = new SizeSearch(trials::scout, session::stopped, allowed);
        int enough = scouting.upFrom(Math.max(1, Math.min(allowed, (int) Math.ceil(units))))
                .orElseThrow(shortfall);
        int least = scouting.between(tried.triedBelow(enough), enough);
        int size = trials.allowed(new SizeSearch(trials::confirm, session::stopped, allowed)
                .upFrom(least)
                .orElseThrow(shortfall));
        return tried.answer(size, trials.designOf(size), settings);
    }

    /** The fewest people who must be asked to answer the study's own design, which is a questionnaire. */
    public SizeResult respondents(WorkingStudy study, Question question, Analysis analysis, Session session) {
        Requirement requirement = Requirement.of(question, analysis.alpha());
        List<Scenario> asked = scenarios(study, question, session);
        if (study.runs().isEmpty() && !study.hasFreeRuns()) {
            throw study.source()
                    .error("the survey's number of sets is not given", "Add runs: the sets of all versions together.");
        }
        DesignRecord questionnaire = designer.design(study, session, session.seed(), Optional.empty())
                .withRemarks(study.remarks());
        Design whole = study.budget()
                .withMade(questionnaire.design(), questionnaire.design().total());
        List<String> notes = new ArrayList<>();
        List<Scenario> scenarios = usable(study, asked, Design.tally(whole.units()), notes);
        Function<Scenario, Setting> settings =
                settings(study.with(study.budget().approximate()), session);
        LargeSample theory = hardest(scenarios, settings, whole, requirement, analysis);
        Survey survey = Survey.of(
                questionnaire.study(), new Plan.Optimum(), questionnaire.design(), study.location("criterion"));
        int sets = survey.versions().length();
        TriedSizes tried = new TriedSizes(scenarios, requirement, notes, analysis, session, people -> people * sets);
        RespondentSearch search = new RespondentSearch(survey, tried, analysis, session);
        double guess = search.respondentsFor(theory.units(requirement.chance()));
        Shortfalls shortfalls = new Shortfalls(requirement, theory.scenario, theory.effect);
        if (guess > survey.mostRespondents()) {
            throw shortfalls.inTheory(
                    theory,
                    guess,
                    survey.mostRespondents(),
                    WorkingStudy.MOST_UNITS * (1 - analysis.dropout()),
                    "respondents");
        }
        int size = search.from((int) guess).orElseThrow(() -> shortfalls.inSimulations(tried, false, session));
        return tried.answer(size, questionnaire, settings);
    }

    /** What is wrong with the question is found here, before any design is sought. */
    private static List<Scenario> scenarios(WorkingStudy study, Question question, Workers workers) {
        // Refuses a model that cannot be fitted.
        Fitting.of(study.first());
        List<String> names = question.terms().isEmpty()
                ? List.of(new Effects(study, study.first(), question).usual())
                : question.terms();
        return Scenarios.of(study, question, names, workers).stream()
                .map(Scenario::narrowed)
                .toList();
    }

    /** The first scenario, and those of the others that can be simulated and have something to find. */
    private static List<Scenario> usable(WorkingStudy study, List<Scenario> all, Design design, List<String> notes) {
        List<Scenario> usable = Scenarios.usable(all, design, study.location("criterion"), notes);
        if (usable.stream().allMatch(scenario -> scenario.asked().isEmpty())) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    study.location("models"),
                    "no model that has the term can be simulated",
                    String.join(" ", notes));
        }
        usable.stream()
                .filter(scenario -> scenario.asked().isEmpty())
                .forEach(scenario -> notes.add(
                        "There is no such term in " + scenario.member().name() + ", which plays no part in the size."));
        return Stream.concat(
                        Stream.of(usable.get(0)),
                        usable.stream()
                                .skip(1)
                                .filter(scenario -> !scenario.asked().isEmpty()))
                .toList();
    }

    private Function<Scenario, Setting> settings(WorkingStudy approximate, Workers workers) {
        DesignEvaluator evaluator = formulator.evaluator(approximate, workers);
        return scenario -> evaluator.setting(approximate.models().indexOf(scenario.member()));
    }

    /** The theory of whatever needs most units. It refuses a power where there is nothing to find. */
    private static LargeSample hardest(
            List<Scenario> scenarios,
            Function<Scenario, Setting> settings,
            Design design,
            Requirement requirement,
            Analysis analysis) {
        for (Scenario scenario : scenarios) {
            for (Effect effect : scenario.asked()) {
                if (requirement.width().isEmpty() && scenario.isNull(effect, design)) {
                    throw new Shortfalls(requirement, scenario, effect).nothingToFind();
                }
            }
        }
        return scenarios.stream()
                .flatMap(scenario ->
                        LargeSample.of(scenario, settings.apply(scenario), design, requirement, analysis.alpha())
                                .stream())
                .max(Comparator.comparingDouble(theory -> theory.units(requirement.chance())))
                .orElseThrow();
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
}
