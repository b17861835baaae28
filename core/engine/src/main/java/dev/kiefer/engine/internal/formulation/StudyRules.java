package dev.kiefer.engine.internal.formulation;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.RuleStatus;
import dev.kiefer.engine.internal.region.Regions;
import dev.kiefer.engine.internal.region.UnitSpace;
import dev.kiefer.engine.internal.rules.Replicates;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.rules.RuleStatuses;
import dev.kiefer.engine.internal.rules.SheetSize;
import dev.kiefer.engine.internal.study.Runs;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** States the rules of a study for the size of its design. */
public final class StudyRules {
    /** Limits on replicates spread a design over at least runs/limit units, and beyond this many its weights are slow to solve. */
    private static final int MOST_FILLED_UNITS = 400;

    /** On more units than this a bound rests on a search, which cannot find the many next best. */
    private static final double MOST_LISTED_UNITS = 1e7;

    private StudyRules() {}

    public static RuleSet of(WorkingStudy study) {
        Runs runs = study.budget();
        UnitShape shape = study.newShape();
        UnitSpace space = Regions.space(study.region(), shape);
        OptionalInt rows = runs.count().isPresent()
                ? OptionalInt.of(runs.count().getAsInt() * (shape.size() / shape.runsPerUnit()))
                : OptionalInt.empty();
        Replicates replicates = runs.rules().replicates();
        boolean boundsWeights = runs.isSized()
                && replicates.isLimited()
                && (runs.rules().hasFreeRuns() || study.amount() <= (double) MOST_FILLED_UNITS * replicates.typical())
                && space.enumeration()
                        .filter(units -> units.span() <= MOST_LISTED_UNITS)
                        .isPresent();
        return new RuleSet(
                runs.rules(),
                new RuleSet.Frame(
                        space,
                        Math.max(1, study.amount()),
                        new SheetSize(runs.isSized(), rows),
                        runs.existing(),
                        boundsWeights));
    }

    /** How a design that was not searched for stands to the rules, at its own size. */
    public static List<RuleStatus> statuses(WorkingStudy study, Design design) {
        WorkingStudy sized = design.isExact()
                ? study.with(study.budget().withCount(study.unit().runsIn(design)))
                : study.budget().isSized() ? study : study.with(study.budget().approximate());
        RuleSet rules = of(sized);
        // Its units need not have the problem's sizes, so their number does not follow from its runs.
        RuleSet own = design.isExact() ? new RuleSet(rules.book(), rules.frame().withUnits(design.total())) : rules;
        return new RuleStatuses(own, design, Optional.empty()).list();
    }
}
