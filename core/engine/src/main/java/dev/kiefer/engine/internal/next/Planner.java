package dev.kiefer.engine.internal.next;

import dev.kiefer.api.InputException;
import dev.kiefer.api.certificate.Bound;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.UnitSizes;
import dev.kiefer.engine.internal.certify.Certificates;
import dev.kiefer.engine.internal.certify.Proof;
import dev.kiefer.engine.internal.design.Designer;
import dev.kiefer.engine.internal.formulation.DesignEvaluator;
import dev.kiefer.engine.internal.formulation.Formulator;
import dev.kiefer.engine.internal.formulation.Score;
import dev.kiefer.engine.internal.formulation.StudyRules;
import dev.kiefer.engine.internal.result.DesignRecord;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.Remarks;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Designs the next runs, also when they are too few to estimate the model, and keeps a sequence from collapsing. */
final class Planner {
    /** Runs have collapsed if one more would add this many times as much to log det M as an average one of them. */
    private static final double COLLAPSED = 10;

    private final Designer designer;
    private final Formulator formulator;
    private final Session session;

    Planner(Designer designer, Formulator formulator, Session session) {
        this.formulator = formulator;
        this.designer = designer;
        this.session = session;
    }

    DesignRecord plan(WorkingStudy study) {
        DesignRecord free = feasible(study);
        if (study.models().stream().noneMatch(member -> member.criterion().allowsSingular())
                || isSpread(study, free.design())) {
            return free;
        }
        DesignRecord guarded = feasible((study.hasFreeRuns() ? free.study() : study)
                .withModels(study.models().stream()
                        .map(member ->
                                MemberRecord.of(member).withCriterion(new RegularisedCriterion(member.criterion())))
                        .toList()));
        DesignEvaluator evaluator = formulator.evaluator(free.study(), session);
        Score score = evaluator.score(guarded.design());
        double gain = score.objective() - evaluator.score(free.design()).objective();
        List<String> warnings = new ArrayList<>(guarded.warnings());
        warnings.add(
                "The runs best for " + study.criterionName()
                        + " alone would be too close together to keep the whole model estimable, so they were spread a little. The certificate allows for that.");
        return new DesignRecord(
                free.study(),
                guarded.design(),
                score.value(),
                score.valueError(),
                Certificates.relativeTo(free.certificate(), gain),
                guarded.algorithm(),
                free.certifier(),
                evaluator.sensitivity(guarded.design()).orElse(guarded.sensitivity()),
                guarded.findings(),
                guarded.rules(),
                warnings,
                session.seed(),
                guarded.stoppedEarly());
    }

    /** The runs that a search chose or, if they break a rule, others near them that keep it. */
    Optional<Design> obeying(WorkingStudy study, Design runs) {
        RuleSet rules = StudyRules.of(study);
        return !rules.book().needsKeeping() || rules.holdFor(runs)
                ? Optional.of(runs)
                : Optional.of(formulator
                                .formulate(study, session)
                                .solver()
                                .feasibility()
                                .rounded(runs))
                        .filter(rules::holdFor);
    }

    /** Runs that a search chose. There are no parameters to judge them by, so they have no value and no bound. */
    DesignRecord uncertified(WorkingStudy study, Design runs) {
        Proof none = new Proof(
                new Bound(Double.POSITIVE_INFINITY, Bound.Basis.SEARCHED),
                () -> formulator
                        .formulate(study, session)
                        .objectives()
                        .displayed()
                        .at(runs),
                Optional.empty());
        return new DesignRecord(
                study,
                runs,
                Double.NaN,
                OptionalDouble.empty(),
                Certificates.of(none, 0),
                "search",
                Optional.empty(),
                (units, out) -> Arrays.fill(out, 0, units.size(), Double.NaN),
                List.of(),
                StudyRules.statuses(study, runs),
                List.of(),
                session.seed(),
                false);
    }

    private boolean isSpread(WorkingStudy study, Design added) {
        Design whole = study.budget().withMade(added, added.total());
        List<MemberRecord> local = study.models().stream()
                .map(member -> MemberRecord.of(member)
                        .withCriterion(new LogDeterminant())
                        .withPrior(Prior.fixed(member.prior().mean())))
                .toList();
        DesignEvaluator evaluator =
                formulator.evaluator(study.withModels(local).with(study.budget().approximate()), session);
        return evaluator.inestimable(whole).isEmpty()
                && evaluator.bestAdditions(whole).stream().allMatch(peak -> peak.value() <= COLLAPSED);
    }

    private DesignRecord feasible(WorkingStudy study) {
        try {
            return design(study);
        } catch (InputException refusal) {
            if (refusal.kind() != InputException.Kind.INESTIMABLE) {
                throw refusal;
            }
            return withPrior(study)
                    .or(() -> study.runs().isPresent() ? startOfLargerDesign(study) : Optional.empty())
                    .orElseThrow(() -> refusal);
        }
    }

    private DesignRecord design(WorkingStudy study) {
        return designer.design(study, session, session.seed(), Optional.empty());
    }

    private Optional<DesignRecord> attempt(WorkingStudy study) {
        try {
            return Optional.of(design(study));
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }

    private Optional<DesignRecord> withPrior(WorkingStudy study) {
        if (study.models().stream().anyMatch(member -> member.prior().isFixed())) {
            return Optional.empty();
        }
        return attempt(study.with(study.budget().withPriorInformation(true)))
                .map(
                        result -> result.withRemarks(
                                new Remarks(
                                        List.of(),
                                        List.of(
                                                "So few runs cannot estimate every parameter yet, so the prior's own precision was added to theirs, as under prior-information."))));
    }

    /** Every unit of the smallest estimable design is needed, so any of them is a step towards it. */
    private Optional<DesignRecord> startOfLargerDesign(WorkingStudy study) {
        UnitShape shape = study.unit();
        int units = study.newUnits();
        int parameters = study.models().stream()
                .mapToInt(member -> member.model().parameters().size())
                .max()
                .orElseThrow();
        for (int extra = 1; extra < parameters; extra++) {
            int runs = shape.runsIn(units + extra);
            Optional<DesignRecord> found = attempt(study.with(study.budget().withCount(runs)));
            if (found.isPresent()) {
                DesignRecord larger = found.get();
                Design start = UnitSizes.first(units, larger.design(), shape);
                if (!StudyRules.of(study).holdFor(start)) {
                    continue;
                }
                Score score = formulator.evaluator(study, session).score(start);
                String warning = "So few runs cannot estimate every parameter yet. They are part of the best " + runs
                        + ", which can, and have no certificate of their own.";
                return Optional.of(new DesignRecord(
                        study,
                        start,
                        score.value(),
                        score.valueError(),
                        Certificates.relativeTo(larger.certificate(), Double.NEGATIVE_INFINITY),
                        larger.algorithm(),
                        Optional.empty(),
                        larger.sensitivity(),
                        List.of(),
                        StudyRules.statuses(study, start),
                        List.of(warning),
                        session.seed(),
                        larger.stoppedEarly()));
            }
        }
        return Optional.empty();
    }
}
