package dev.kiefer.engine.internal.design;

import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Finding;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Logs;
import dev.kiefer.engine.internal.Versions;
import dev.kiefer.engine.internal.certify.Certificates;
import dev.kiefer.engine.internal.formulation.DesignEvaluator;
import dev.kiefer.engine.internal.formulation.Formulation;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.formulation.Score;
import dev.kiefer.engine.internal.region.UnitSpace;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.solve.Solution;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Phase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;

/** The design pipeline: checks a study, finds its design, and reports the value with the certificate. */
public final class Designer {
    private static final Logger LOG = Logs.of(Designer.class);

    /** Objectives that differ by less are equal but for rounding. */
    private static final double TIE = 1e-9;

    private final Formulator formulator;

    public Designer(Formulator formulator) {
        this.formulator = formulator;
    }

    /** Finds the design; {@code previous} is a design for a similar study to start from. */
    public DesignRecord design(WorkingStudy study, Workers job, long seed, Optional<Design> previous) {
        Phase workers = Phase.of(job, 1);
        return report(
                study.budget().isOpen()
                        ? new FreeRuns(study, formulator, this::find, workers).solve()
                        : find(study, workers, previous),
                workers,
                seed);
    }

    private Found find(WorkingStudy study, Phase workers, Optional<Design> previous) {
        Formulation formulation = formulator.formulate(study, workers);
        formulation.evaluator().checkRegion();
        RunsCheck.run(study);
        return Found.of(study, formulation, solveFrom(study, formulation, workers, previous));
    }

    private DesignRecord report(Found outcome, Phase workers, long seed) {
        WorkingStudy study = outcome.study();
        Formulation formulation = outcome.formulation();
        DesignEvaluator evaluator = formulation.evaluator();
        Solution found = outcome.solution();
        boolean stopped = workers.wasCut();
        LOG.trace(
                "{} found {} units with the objective {}, under {}",
                found.credit().algorithm(),
                found.design().size(),
                found.objective(),
                found.proof().bound());
        UnitSpace space = formulation.solver().space().space();
        RuleSet rules = formulation.solver().feasibility().rules();
        Hairs hairs = new Hairs(found, space, rules);
        Design design = Presentation.of(found.withDesign(hairs.closed()), space, rules, study.location("factors"));
        Score score = evaluator.score(design, found.objective());
        List<String> warnings = new ArrayList<>(found.credit().notes());
        Presentation.twins(design, space).ifPresent(warnings::add);
        hairs.warning(design).ifPresent(warnings::add);
        singularity(study, evaluator, design).ifPresent(warnings::add);
        if (study.aim().allowsSingular() && !stopped) {
            Presentation.vitalSpecks(found, space).ifPresent(warnings::add);
        }
        shortfall(study, found).filter(warning -> !stopped).ifPresent(warnings::add);
        List<Finding> findings = new ArrayList<>(found.sharpened().findings(design));
        Evaluation witness = found.proof().witness().get();
        findings.addAll(witness.findings());
        Versions.of(study, design).flatMap(versions -> versions.likeness(study)).ifPresent(findings::add);
        findings.addAll(
                study.models().size() == 1
                        ? localFindings(study, evaluator, design)
                        : workers.unlessOverdue(() -> efficiencies(study, design, workers))
                                .orElse(List.of()));
        return new DesignRecord(
                study,
                design,
                score.value(),
                score.valueError(),
                Certificates.of(found.proof(), found.objective()),
                found.credit().algorithm(),
                found.proof().certifier(),
                witness.sensitivity(),
                findings,
                outcome.statuses(design, stopped),
                warnings,
                seed,
                stopped);
    }

    private static Solution solveFrom(
            WorkingStudy study, Formulation formulation, Phase workers, Optional<Design> previous) {
        DesignEffort effort = new DesignEffort(study);
        InformativeSpace space = formulation.solver().space();
        Optional<Design> hint =
                previous.filter(design -> design.units().stream().allMatch(space.space()::allows)
                        && (!effort.isExact() || (design.isExact() && design.total() == study.newUnits())));
        Solution found = solve(effort, formulation, workers, hint);
        if (effort.isExact() && hint.isPresent() && found.gap() > effort.targetGap() && !workers.wasCut()) {
            // An exact design that follows another may be left on a local optimum, so a fresh search may overrule it.
            Solution fresh = solve(effort, formulation, workers, Optional.empty());
            return fresh.objective() > found.objective() + TIE ? fresh : found;
        }
        return found;
    }

    private static Solution solve(DesignEffort effort, Formulation formulation, Phase workers, Optional<Design> start) {
        PriorRefinement refinement =
                new PriorRefinement(effort.study(), formulation.objectives(), formulation.solver(), effort, workers);
        if (effort.study().aim().isSampled()) {
            return refinement.onRules(start);
        }
        return effort.hasManyPoints()
                ? refinement.onPoints(start)
                : formulation.solver().solve(formulation.objectives().displayed(), effort.goal(), start);
    }

    private static Optional<String> singularity(WorkingStudy study, DesignEvaluator evaluator, Design design) {
        List<String> lost =
                study.aim().allowsSingular() && !study.priorInformation() ? evaluator.inestimable(design) : List.of();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of("This design is singular: it serves the criterion " + study.criterionName()
                        + ", but cannot fit the model alone (it cannot estimate " + String.join(", ", lost)
                        + "). To be able to fit it, use a compound criterion that gives D some weight.");
    }

    /** What to say if an approximate design is proved less good than its algorithm or the manual promises. */
    private static Optional<String> shortfall(WorkingStudy study, Solution found) {
        if (study.runs().isPresent() || found.gap() <= new DesignEffort(study).promisedGap()) {
            return Optional.empty();
        }
        if (found.credit().claimsOptimum()) {
            return Optional.of(
                    "The algorithm " + found.credit().algorithm()
                            + " claims that its design is optimal, but a check did not confirm that. The bound reported is the one that was proved.");
        }
        return study.methods().algorithm().isPresent() || study.aim().hasFixedRule()
                ? Optional.empty()
                : Optional.of(
                        "The search ended before the certificate reached its usual level. The bound reported is true, and the design may be better than it shows.");
    }

    /** The criterion's own findings, if the parameters are known. */
    private static List<Finding> localFindings(WorkingStudy study, DesignEvaluator evaluator, Design design) {
        Study.Member member = study.first();
        Design whole = study.budget().withMade(design, study.newUnits());
        return member.prior().isFixed()
                ? member.criterion()
                        .findings(evaluator.setting(0), member.prior().mean(), whole)
                : List.of();
    }

    private List<Finding> efficiencies(WorkingStudy study, Design design, Workers workers) {
        Map<String, Double> efficiencies = new LinkedHashMap<>();
        for (Study.Member model : study.models()) {
            WorkingStudy alone = study.withModels(List.of(MemberRecord.of(model).alone()));
            Formulation own = formulator.formulate(alone, workers);
            Solution best = own.solver()
                    .automatic()
                    .solve(own.objectives().displayed(), new DesignEffort(alone).yardstick(), Optional.empty());
            efficiencies.put(
                    model.name(),
                    Certificates.of(best.proof(), best.objectiveOf(design)).efficiencyAtLeast());
        }
        return List.of(new Finding(
                "modelEfficiencies",
                "Efficiency under each model, against its own best approximate design",
                efficiencies));
    }
}
