package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Assessment;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Versions;
import dev.kiefer.engine.internal.formulation.DesignEvaluator;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.formulation.Score;
import dev.kiefer.engine.internal.formulation.StudyRules;
import dev.kiefer.engine.internal.precision.PlannedExperiment;
import dev.kiefer.engine.internal.result.ScoredRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A design with its evaluator.
 *
 * @param study the problem, for as many new runs as the design has if that affects its information
 * @param resized in that case, the same proportions with the problem's number of runs
 */
record AssessedDesign(
        Plan plan,
        Design design,
        WorkingStudy study,
        DesignEvaluator evaluator,
        Score score,
        Optional<AssessedDesign> resized) {
    /** {@code shared} judges the study as it was stated. */
    static AssessedDesign of(
            Plan plan,
            Design design,
            WorkingStudy stated,
            DesignEvaluator shared,
            Formulator formulator,
            Workers workers) {
        boolean sized = design.isExact() && (!stated.existing().isEmpty() || stated.priorInformation());
        int runs = sized ? stated.unit().runsIn(design.total()) : 0;
        if (!sized || stated.runs().equals(OptionalInt.of(runs))) {
            return new AssessedDesign(plan, design, stated, shared, shared.score(design), Optional.empty());
        }
        WorkingStudy own = stated.with(stated.budget().withCount(runs));
        DesignEvaluator evaluator = formulator.evaluator(own, workers);
        return new AssessedDesign(
                plan,
                design,
                own,
                evaluator,
                evaluator.score(design),
                stated.hasFreeRuns()
                        ? Optional.empty()
                        : Optional.of(
                                of(plan, design.withWeights(design.weights()), stated, shared, formulator, workers)));
    }

    /** What to compare: a smaller design would otherwise seem better, run for run, for leaning more on what is already known. */
    AssessedDesign comparable() {
        return resized.orElse(this);
    }

    boolean isUseless() {
        return score.objective() == Double.NEGATIVE_INFINITY;
    }

    /** The design's own runs if it is exact, or else the problem's. */
    OptionalInt runs() {
        return design.isExact() ? OptionalInt.of(study.unit().runsIn(design)) : study.runs();
    }

    /** Such as the worst parameters, the closest rival or the efficiency under each part of the criterion. */
    List<Finding> findings() {
        if (isUseless()) {
            return List.of();
        }
        Study.Member member = study.first();
        boolean local = study.models().size() == 1 && member.prior().isFixed();
        return local
                ? member.criterion()
                        .findings(
                                evaluator.setting(0),
                                member.prior().mean(),
                                experiment(runs().orElse(1)).whole())
                : evaluator.findings(design);
    }

    /** The runs that an average unit of the design uses up. */
    double runsPerUnit() {
        return PlannedExperiment.runsPerUnit(study.unit(), design);
    }

    private PlannedExperiment experiment(int runs) {
        return PlannedExperiment.of(study, design, runs, evaluator::spread);
    }

    /** {@code runs} are those of a design that has only weights. */
    Diagnoser.Outlook outlook(Diagnoser diagnoser, int runs) {
        return diagnoser.diagnose(experiment(runs), Versions.of(study, plan, design));
    }

    /** The exponential of the difference of the objectives; zero if this design cannot estimate what the criterion needs. */
    double efficiencyAgainst(AssessedDesign rival) {
        return isUseless()
                ? 0
                : Math.exp(comparable().score().objective()
                        - rival.comparable().score().objective());
    }

    Assessment.Scored scored(
            int runs, AssessedDesign rival, Optional<Assessment.Distribution> distribution, Diagnoser diagnoser) {
        Optional<Versions> versions = Versions.of(study, plan, design);
        Diagnoser.Outlook outlook = diagnoser.diagnose(experiment(runs), versions);
        return new ScoredRecord(
                plan,
                design,
                efficiencyAgainst(rival),
                evaluator.sensitivity(design),
                distribution,
                Stream.concat(findings().stream(), versions.flatMap(parts -> parts.likeness(study)).stream())
                        .toList(),
                StudyRules.statuses(study, design),
                score.value(),
                score.valueError(),
                runs,
                outlook.standardErrors(),
                outlook.targets(),
                outlook.diagnostics(),
                evaluator.inestimable(design));
    }
}
