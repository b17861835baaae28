package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.InputException;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.internal.Versions;
import dev.kiefer.engine.internal.formulation.DesignEvaluator;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.formulation.StudyRules;
import dev.kiefer.engine.internal.result.AssessmentRecord;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.study.Runs;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Scores a design against the optimum or a rival. */
public final class Assessor {
    private static final int MOST_ADDITIONS = 3;
    private static final long STREAM = 0xa55e55;

    /** Approximate designs with no number of runs get the standard errors of this many units. */
    private static final int NOMINAL_UNITS = 100;

    /** Average sizes that agree to so many digits are the same. */
    private static final int SIZE_DIGITS = 4;

    private final Plans plans;

    private final Formulator formulator;

    public Assessor(Plans plans, Formulator formulator) {
        this.formulator = formulator;
        this.plans = plans;
    }

    public Assessment assess(Problem problem, WorkingStudy study, Comparison comparison, Session session) {
        Plans.Built built = plans.build(comparison.design(), problem, study, session);
        Plan rivalPlan = comparison.rival().orElse(new Plan.Optimum());
        Runs runs = study.budget();
        // Rules on counts need a number of runs, and if the problem gives none, the design's own is meant.
        boolean takesSize = !runs.isSized()
                && !runs.isOpen()
                && runs.rules().firstCounted().isPresent()
                && built.design().isExact();
        Problem sizedProblem =
                takesSize ? problem.withRuns(study.unit().runsIn(built.design().total())) : problem;
        WorkingStudy sized = takesSize
                ? study.with(runs.withCount(study.unit().runsIn(built.design().total())))
                : study;
        Plans.Built other =
                rivalPlan.equals(comparison.design()) ? built : plans.build(rivalPlan, sizedProblem, sized, session);
        return compare(
                sizedProblem,
                runs.isOpen() ? withChosenRuns(study, other, built) : sized,
                comparison,
                built,
                other,
                session);
    }

    /** Under free runs, a design that has only weights is given as many runs as the other has. */
    private static WorkingStudy withChosenRuns(WorkingStudy study, Plans.Built... designs) {
        Design exact = Stream.of(designs)
                .map(Plans.Built::design)
                .filter(Design::isExact)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        InputException.Kind.INVALID,
                        study.location("runs"),
                        "runs is free, so designs are compared by their totals, but both have only weights",
                        "Give a design with counts, or add --runs N."));
        return study.with(study.budget().withCount(study.unit().runsIn(exact)));
    }

    private Assessment compare(
            Problem problem,
            WorkingStudy study,
            Comparison comparison,
            Plans.Built built,
            Plans.Built other,
            Session session) {
        Set<String> warnings = new LinkedHashSet<>(study.warnings());
        Plan rivalPlan = comparison.rival().orElse(new Plan.Optimum());
        DesignEvaluator evaluator = formulator.evaluator(study, session);
        evaluator.checkRegion();
        AssessedDesign subject =
                AssessedDesign.of(comparison.design(), built.design(), study, evaluator, formulator, session);

        AssessedDesign rival = AssessedDesign.of(rivalPlan, other.design(), study, evaluator, formulator, session);
        warnings.addAll(built.warnings());
        warnings.addAll(other.warnings());
        Stream.of(subject, rival)
                .filter(assessed -> assessed.resized().isPresent())
                .forEach(assessed -> warnings.add("The problem asks for "
                        + study.runs().orElse(0) + " new runs, but "
                        + assessed.plan().name() + " has " + assessed.runs().orElse(0)
                        + ". Its value and standard errors are for its own runs, and its efficiency for the same proportions of "
                        + study.runs().orElse(0) + "."));

        unlikeUnits(subject, rival).ifPresent(warnings::add);
        List<String> notes = new ArrayList<>();
        Optional<Assessment.Distribution> distribution = Optional.empty();
        if (study.models().stream().anyMatch(member -> !member.prior().isFixed())) {
            EfficiencySampler sampler = new EfficiencySampler(
                    subject.comparable(),
                    comparison.rival().map(named -> rival.comparable()),
                    List.of(rival.design()),
                    session);
            distribution = sampler.over(comparison.draws(), notes);
        } else if (comparison.draws().isPresent()) {
            notes.add(
                    "The parameters are fixed, so there is nothing to draw. Give them a prior to see how the efficiency varies.");
        }
        warnings.addAll(notes);

        boolean optimal = rivalPlan instanceof Plan.Optimum;
        OptionalDouble regression = comparison.rival().isEmpty() && !(comparison.design() instanceof Plan.Regression)
                ? regression(problem, study, rival, session)
                : OptionalDouble.empty();
        int runs = subject.runs().orElse(rival.runs().orElse(study.unit().runsIn(NOMINAL_UNITS)));
        List<Peak> additions = subject.evaluator().bestAdditions(subject.design());
        return new AssessmentRecord(
                study,
                subject.scored(runs, session.random(STREAM)),
                rival.scored(rival.design().isExact() ? rival.runs().orElseThrow() : runs, session.random(STREAM)),
                efficiency(subject, rival),
                other.search().filter(result -> optimal).map(DesignRecord::certificate),
                regression,
                additions.stream().limit(MOST_ADDITIONS).toList(),
                subject.evaluator().sensitivity(subject.design()),
                distribution,
                Stream.of(
                                study.findings().stream(),
                                subject.findings().stream(),
                                Versions.of(study, comparison.design(), built.design())
                                        .flatMap(versions -> versions.likeness(study))
                                        .stream())
                        .flatMap(findings -> findings)
                        .toList(),
                StudyRules.statuses(study, subject.design()),
                List.copyOf(warnings),
                session.seed(),
                session.stopped());
    }

    private static Optional<String> unlikeUnits(AssessedDesign design, AssessedDesign rival) {
        String own = Digits.rounded(design.runsPerUnit(), SIZE_DIGITS);
        String other = Digits.rounded(rival.runsPerUnit(), SIZE_DIGITS);
        String unit = design.study().unit().name();
        return own.equals(other)
                ? Optional.empty()
                : Optional.of("The average " + unit + " has " + own + " runs in "
                        + design.plan().name() + " and " + other
                        + " in the design that it is compared with. Efficiency is for the same number of " + unit
                        + "s, not of runs. To judge only the choice of settings, give both the same sizes.");
    }

    private static double efficiency(AssessedDesign design, AssessedDesign rival) {
        return design.isUseless()
                ? 0
                : Math.exp(design.comparable().score().objective()
                        - rival.comparable().score().objective());
    }

    /** It is left out where the model is already a regression, and where regression has no optimum, as on an infinite range. */
    private OptionalDouble regression(Problem problem, WorkingStudy study, AssessedDesign optimum, Session session) {
        if (session.stopped()
                || study.models().stream()
                        .allMatch(member -> member.model().placeholder().isPresent())
                || !study.region().factors().stream().allMatch(Factor::isBounded)) {
            return OptionalDouble.empty();
        }
        try {
            Plan plan = new Plan.Regression();
            Design design = plans.build(plan, problem, study, session).design();
            return OptionalDouble.of(efficiency(
                    AssessedDesign.of(plan, design, study, optimum.evaluator(), formulator, session), optimum));
        } catch (InputException noOptimum) {
            return OptionalDouble.empty();
        }
    }
}
