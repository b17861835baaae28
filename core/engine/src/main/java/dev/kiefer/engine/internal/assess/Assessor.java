package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.InputException;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.AssessmentSweep;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.SweepSteps;
import dev.kiefer.engine.internal.formulation.DesignEvaluator;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.precision.PlannedExperiment;
import dev.kiefer.engine.internal.read.StudyReader;
import dev.kiefer.engine.internal.result.AssessmentRecord;
import dev.kiefer.engine.internal.result.AssessmentSweepRecord;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.study.Runs;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores designs against the optimum or a rival. */
public final class Assessor {
    private static final int MOST_ADDITIONS = 3;

    /** Average sizes that agree to so many digits are the same. */
    private static final int SIZE_DIGITS = 4;

    private final StudyReader reader;
    private final Plans plans;
    private final Formulator formulator;

    public Assessor(StudyReader reader, Plans plans, Formulator formulator) {
        this.reader = reader;
        this.formulator = formulator;
        this.plans = plans;
    }

    public Assessment assess(Problem problem, WorkingStudy study, Comparison comparison, Session session) {
        Diagnoser diagnoser = new Diagnoser(reader, problem, study, comparison.diagnostics(), session);
        Map<Plan, Plans.Built> built = new LinkedHashMap<>();
        comparison.designs().forEach(plan -> built.put(plan, plans.build(plan, problem, study, session)));
        Design first = built.values().iterator().next().design();
        Runs runs = study.budget();
        // Rules on counts need a number of runs, and if the problem gives none, the design's own is meant.
        boolean takesSize =
                !runs.isSized() && !runs.isOpen() && runs.rules().firstCounted().isPresent() && first.isExact();
        Problem sizedProblem = takesSize ? problem.withRuns(study.unit().runsIn(first.total())) : problem;
        WorkingStudy sized = takesSize ? study.with(runs.withCount(study.unit().runsIn(first.total()))) : study;
        Plans.Built rival =
                built.computeIfAbsent(rivalOf(comparison), plan -> plans.build(plan, sizedProblem, sized, session));
        return compare(
                sizedProblem,
                runs.isOpen() ? withChosenRuns(study, Stream.concat(Stream.of(rival), built.values().stream())) : sized,
                comparison,
                built,
                diagnoser,
                session);
    }

    /** Assesses at each value of a constant in turn, until the job is stopped. */
    public AssessmentSweep sweep(
            Problem problem, Comparison comparison, String constant, List<Double> values, Session session) {
        SweepSteps.requireCount(values);
        List<AssessmentSweep.Step> steps = new ArrayList<>();
        for (int i = 0; i < values.size() && (i == 0 || !session.stopped()); i++) {
            Problem changed = problem.withConstant(constant, values.get(i));
            try {
                steps.add(new AssessmentSweep.Step(
                        values.get(i), assess(changed, reader.read(changed).requireParameters(), comparison, session)));
            } catch (InputException refusal) {
                throw SweepSteps.at(constant + " = " + Decimals.format(values.get(i)), refusal);
            }
        }
        return new AssessmentSweepRecord(constant, List.copyOf(steps), session.stopped());
    }

    private static Plan rivalOf(Comparison comparison) {
        return comparison.rival().orElse(new Plan.Optimum());
    }

    /** Under free runs, a design that has only weights is given as many runs as the first exact one has. */
    private static WorkingStudy withChosenRuns(WorkingStudy study, Stream<Plans.Built> designs) {
        Design exact = designs.map(Plans.Built::design)
                .filter(Design::isExact)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        InputException.Kind.INVALID,
                        study.location("runs"),
                        "runs is free, so designs are compared by their totals, but these have only weights",
                        "Give a design with counts, or add --runs N."));
        return study.with(study.budget().withCount(study.unit().runsIn(exact)));
    }

    /** {@code built} has the designs in their order, and then the rival unless it is one of them. */
    private Assessment compare(
            Problem problem,
            WorkingStudy study,
            Comparison comparison,
            Map<Plan, Plans.Built> built,
            Diagnoser diagnoser,
            Session session) {
        DesignEvaluator evaluator = formulator.evaluator(study, session);
        evaluator.checkRegion();
        List<AssessedDesign> all = built.entrySet().stream()
                .map(entry -> AssessedDesign.of(
                        entry.getKey(), entry.getValue().design(), study, evaluator, formulator, session))
                .toList();
        int rivalIndex = List.copyOf(built.keySet()).indexOf(rivalOf(comparison));
        AssessedDesign rival = all.get(rivalIndex);

        List<String> warnings = new ArrayList<>(study.warnings());
        built.values().forEach(each -> warnings.addAll(each.warnings()));
        all.forEach(each -> otherSize(study, each).ifPresent(warnings::add));
        all.forEach(each -> unlikeUnits(each, rival).ifPresent(warnings::add));
        List<Optional<Assessment.Distribution>> distributions =
                distributions(comparison, all, rival, session, warnings);

        int nominal = all.stream()
                .flatMapToInt(each -> each.runs().stream())
                .findFirst()
                .orElse(PlannedExperiment.nominalRuns(study));
        List<Assessment.Scored> scored = IntStream.range(0, all.size())
                .mapToObj(i -> all.get(i)
                        .scored(
                                all.get(i).design().isExact()
                                        ? all.get(i).runs().orElseThrow()
                                        : nominal,
                                rival,
                                distributions.get(i),
                                diagnoser))
                .toList();
        OptionalDouble regression = comparison.rival().isEmpty() && !built.containsKey(new Plan.Regression())
                ? regression(problem, study, rival, session)
                : OptionalDouble.empty();
        List<Peak> additions = all.get(0).evaluator().bestAdditions(all.get(0).design());
        return new AssessmentRecord(
                study,
                scored.subList(0, comparison.designs().size()),
                scored.get(rivalIndex),
                Optional.ofNullable(built.get(rival.plan()))
                        .filter(found -> rival.plan() instanceof Plan.Optimum)
                        .flatMap(Plans.Built::search)
                        .map(DesignRecord::certificate),
                regression,
                additions.stream().limit(MOST_ADDITIONS).toList(),
                warnings.stream().distinct().toList(),
                session.seed(),
                session.stopped());
    }

    /** One for each design. A named rival that was not also asked about has none, since it is the yardstick. */
    private static List<Optional<Assessment.Distribution>> distributions(
            Comparison comparison,
            List<AssessedDesign> all,
            AssessedDesign rival,
            Session session,
            List<String> warnings) {
        List<Optional<Assessment.Distribution>> found = new ArrayList<>();
        if (rival.study().models().stream().anyMatch(member -> !member.prior().isFixed())) {
            List<AssessedDesign> subjects = all.stream()
                    .limit(comparison.rival().isPresent() ? comparison.designs().size() : all.size())
                    .map(AssessedDesign::comparable)
                    .toList();
            found.addAll(new EfficiencySampler(
                            subjects,
                            comparison.rival().map(named -> rival.comparable()),
                            List.of(rival.design()),
                            session)
                    .over(comparison.draws(), warnings));
        } else if (comparison.draws().isPresent()) {
            warnings.add(
                    "The parameters are fixed, so there is nothing to draw. Give them a prior to see how the efficiency varies.");
        }
        found.addAll(Collections.nCopies(all.size() - found.size(), Optional.empty()));
        return found;
    }

    private static Optional<String> otherSize(WorkingStudy study, AssessedDesign assessed) {
        return assessed.resized()
                .map(resized -> "The problem asks for " + study.runs().orElse(0) + " new runs, but "
                        + assessed.plan().name() + " has " + assessed.runs().orElse(0)
                        + ". Its value and standard errors are for its own runs, and its efficiency for the same proportions of "
                        + study.runs().orElse(0) + ".");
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
            return OptionalDouble.of(AssessedDesign.of(plan, design, study, optimum.evaluator(), formulator, session)
                    .efficiencyAgainst(optimum));
        } catch (InputException noOptimum) {
            return OptionalDouble.empty();
        }
    }
}
