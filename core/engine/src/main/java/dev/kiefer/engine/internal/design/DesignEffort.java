package dev.kiefer.engine.internal.design;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.model.Model;
import dev.kiefer.engine.internal.solve.Goal;
import dev.kiefer.engine.internal.study.Aim;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.OptionalInt;

/**
 * How closely a study's design is to be found, and on how many draws of its prior. A gap is a difference of objectives, so a
 * gap of 0.001 is an efficiency of about 99.9%.
 */
record DesignEffort(WorkingStudy study) {
    /** The gaps behind the certificates of 0.999999, 0.99999 and 0.999 that the manual promises. */
    private static final double LOCAL_GAP = 1e-6;

    private static final double FEW_SOURCES_GAP = 1e-5;
    private static final double MANY_SOURCES_GAP = 1e-3;

    /** A search aims a little within the promise, so that tidying the design does not break it. */
    private static final double MARGIN = 0.95;

    /** Below this many random numbers a prior is integrated by quadrature, whose error falls fast with the rule's size. */
    private static final int MANY_SOURCES = 3;

    /** An exact design is well short of the approximate optimum, so under a prior that need not be known more closely. */
    private static final double ROUGH_GAP = 0.02;

    /** The same where rules are accurate enough to tell exact designs apart, or models small enough to solve fast. */
    private static final double FINE_GAP = 1e-4;

    /** The gap on a sample too small for more precision to carry over to the prior. */
    private static final double SAMPLE_GAP = 1e-3;

    /** The share of the gap that goes to the search on a rule; the rest is kept for the rule's own error. */
    private static final double SEARCH_SHARE = 0.7;

    /** The first rule in many dimensions is crude, so its search only has to come within a few gaps. */
    private static final double FIRST_RULE_SLACK = 3;

    /** Up to this many parameters times runs in a unit, the approximate optimum is found in moments. */
    private static final int SMALL_MODEL = 20;

    /** Above this cost of an objective, a rough bound is made rougher still rather than refined. */
    private static final double CHEAP_OBJECTIVE = 2e5;

    /** Above this cost of a unit's information, an exact search on more than a thousand draws takes minutes. */
    private static final double CHEAP_MODEL = 200;

    /** Draws times entries of an information matrix that fit a small heap, several evaluations at once. */
    private static final int AFFORDABLE_ENTRIES = 700_000;

    /** From this many listed points on, it is quicker to search on a few of them first. */
    private static final int MANY_POINTS = 700;

    /** The gap that the manual promises for an approximate design. */
    double promisedGap() {
        int sources = study.aim().sources();
        return sources == 0 ? LOCAL_GAP : hasFewSources() ? FEW_SOURCES_GAP : MANY_SOURCES_GAP;
    }

    double targetGap() {
        return MARGIN * promisedGap();
    }

    /** The goal of an optimum that only serves to state an efficiency. */
    Goal yardstick() {
        return Goal.approximate(MARGIN * (study.aim().sources() == 0 ? LOCAL_GAP : MANY_SOURCES_GAP));
    }

    Goal goal() {
        return new Goal(
                isExact() ? OptionalInt.of(study.newUnits()) : OptionalInt.empty(),
                study.maxReplicates(),
                study.budget().rules().replicates().counted(study.existing()),
                isExact() ? Math.max(targetGap(), roundingGap()) : targetGap());
    }

    /** Rounding to n units loses about (p/n)²/10, so the optimum behind the bound need only be known to a fraction of that. */
    private double roundingGap() {
        Model model = study.first().model();
        double size = model.parameters().size();
        return size * model.unit().size() <= SMALL_MODEL
                ? 0
                : Math.min(ROUGH_GAP, ROUGH_GAP * Math.pow(size / model.rank() / study.newUnits(), 2) + FINE_GAP);
    }

    /** The sizes of the rules on which a design is searched and then refined. */
    int[] ruleSizes(double modelCost) {
        Aim aim = study.aim();
        if (aim.hasFixedRule()) {
            return new int[] {aim.isCostly() ? 32 : 64};
        }
        if (aim.sources() == 1) {
            return aim.isCostly() ? new int[] {32, 64, 256} : new int[] {64, 256, 1024};
        }
        if (aim.isCostly()) {
            return isExact() ? new int[] {32, 128} : new int[] {64, 256, 1024};
        }
        if (hasFewSources()) {
            return isExact() ? new int[] {256, 1024} : new int[] {256, 1024, 4096};
        }
        int size = aim.models().stream()
                .mapToInt(member -> member.model().parameters().size())
                .max()
                .orElseThrow();
        int most = Math.max(1024, Math.min(16_384, Integer.highestOneBit(AFFORDABLE_ENTRIES / size / size)));
        int second = isExact() && modelCost > CHEAP_MODEL ? 1024 : Math.min(most, 2048);
        return isExact() || most <= 2048 ? new int[] {256, second} : new int[] {256, 2048, most};
    }

    /** The size of the sample that certifies a design which was found on one rule alone. */
    int auditSize() {
        return study.aim().isCostly() ? 128 : 2048;
    }

    Goal onFirstRule() {
        if (isExact()) {
            return goal().within(hasFewSources() ? FINE_GAP : ROUGH_GAP);
        }
        return goal().within(targetGap() * (hasFewSources() ? SEARCH_SHARE : FIRST_RULE_SLACK));
    }

    Goal onLaterRule(Objective objective) {
        double rough = objective.cost() < CHEAP_OBJECTIVE ? ROUGH_GAP : 4 * ROUGH_GAP;
        return goal().within(!isExact() ? targetGap() * SEARCH_SHARE : hasFewSources() ? FINE_GAP : rough);
    }

    /** Whether a rule's error fits in the share of the gap that is kept for it. */
    boolean tolerates(double drift) {
        return drift <= (1 - SEARCH_SHARE) * goal().tolerance();
    }

    Goal onAudit() {
        return Goal.approximate(isExact() || !hasFewSources() ? ROUGH_GAP : SAMPLE_GAP);
    }

    /** Listed points have no error of integration, so an exact design's bound is worth a little more work. */
    Goal onPoints(boolean thinned) {
        return goal().within(isExact() ? ROUGH_GAP / 4 : thinned ? SAMPLE_GAP : targetGap());
    }

    boolean hasManyPoints() {
        return study.uncertainty().averages()
                && study.aim().priors().stream()
                        .flatMap(prior -> prior.points().stream())
                        .anyMatch(points -> points.size() > MANY_POINTS);
    }

    /** Whether an exact search can afford to compare its results on this objective. */
    boolean affordsReferee(Objective objective) {
        return isExact() && objective.cost() < 10 * CHEAP_OBJECTIVE;
    }

    boolean hasFewSources() {
        return study.aim().sources() < MANY_SOURCES;
    }

    boolean isExact() {
        return study.runs().isPresent();
    }
}
