package dev.kiefer.engine.internal.design;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Logs;
import dev.kiefer.engine.internal.certify.Proof;
import dev.kiefer.engine.internal.formulation.StudyObjectives;
import dev.kiefer.engine.internal.solve.Goal;
import dev.kiefer.engine.internal.solve.Search;
import dev.kiefer.engine.internal.solve.Solution;
import dev.kiefer.engine.internal.solve.Solver;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Phase;
import java.util.Optional;
import org.slf4j.Logger;

/**
 * Finds a design under a prior: it searches on a small rule, and refines on larger ones until the design stops gaining from
 * them, which shows that it does not merely fit its own sample.
 */
record PriorRefinement(
        WorkingStudy study, StudyObjectives objectives, Solver solver, DesignEffort effort, Phase workers) {
    private static final Logger LOG = Logs.of(PriorRefinement.class);

    private static final int AUDIT_REPLICATE = -1;

    /** Polishing moves a few runs a little, and so can afford this many times the draws. */
    private static final int POLISH_FACTOR = 4;

    /** The share of a time limit for the search on the first rule. The larger rules, which give the bound, need the rest. */
    private static final double FIRST_RULE_SHARE = 0.55;

    /** A job that is short of time first gets a bound from a few fresh draws. Their optimum fits them, so the bound errs low. */
    private static final int HURRIED_AUDIT = 32;

    private static final Goal HURRIED_GOAL = Goal.approximate(0.5);

    Solution onRules(Optional<Design> previous) {
        int[] sizes = effort.ruleSizes(objectives.modelCost());
        Search search = effort.isExact() && sizes.length > 1 && !study.aim().isCostly()
                ? solver.search().withReferee(onRule(sizes[1]))
                : solver.search();
        Solution found = search.within(FIRST_RULE_SHARE).solve(onRule(sizes[0]), effort.onFirstRule(), previous);
        // The bound on the first rule flatters a design that was fitted to it, so it never stands alone.
        Solution unproved = found.withProof(found.proof().loosenedBy(Double.POSITIVE_INFINITY));
        Solution fallback = workers.wasCut()
                ? workers.unlessOverdue(() -> found.withProof(audit(found, HURRIED_AUDIT, HURRIED_GOAL)))
                        .orElse(unproved)
                : unproved;
        return workers.unlessOverdue(() -> refined(found, search, sizes))
                .filter(refined ->
                        !workers.wasCut() || Double.isFinite(refined.gap()) || Double.isInfinite(fallback.gap()))
                .orElse(fallback);
    }

    private Solution refined(Solution first, Search firstSearch, int[] sizes) {
        boolean exact = effort.isExact();
        Solution found = first;
        Search search = firstSearch;
        if (exact && !effort.hasFewSources() && sizes.length > 1 && isPolishable(found)) {
            // The runs' places gain most from many draws. The rule that gives the bound then never saw the design.
            Objective unseen = unseen(sizes[1]);
            return solver.search()
                    .after(search)
                    .polish(found.design(), onRule(POLISH_FACTOR * sizes[1]), unseen, effort.onLaterRule(unseen));
        }

        double drift = Double.POSITIVE_INFINITY;
        for (int level = 1; level < sizes.length && !effort.tolerates(drift) && !workers.stopped(); level++) {
            workers.progress("Refining on " + sizes[level] + " draws", level / (double) sizes.length);
            Design before = found.design();
            // The design that gave the proof still has the spare units that the next proof will need.
            Design start = exact || study.methods().algorithm().isPresent()
                    ? before
                    : found.proof().witness().get().design();
            search = solver.search().after(search);
            Objective objective = onRule(sizes[level]);
            found = search.solve(objective, effort.onLaterRule(objective), Optional.of(start));
            // What the earlier design loses on a rule that it never saw overstates what this one loses on the prior.
            double loss = found.objective() - found.objectiveOf(before);
            drift = Math.max(0, Math.min(1, loss)) * sizes[level - 1] / sizes[level];
            LOG.trace("refining on {} draws gained {}", sizes[level], loss);
        }
        return found.withProof(
                Double.isFinite(drift)
                        ? found.proof().loosenedBy(drift)
                        : audit(found, effort.auditSize(), effort.onAudit()));
    }

    /** Under a prior on very many points: searches on a few of them, and refines on all. */
    Solution onPoints(Optional<Design> previous) {
        Objective whole = objectives.displayed();
        Search first = effort.affordsReferee(whole) ? solver.search().withReferee(whole) : solver.search();
        Objective thinned = objectives.on(objectives.rules().thinned(Batch.CAPACITY));
        Design coarse = first.solve(thinned, effort.onPoints(true), previous).design();
        return solver.search().after(first).solve(whole, effort.onPoints(false), Optional.of(coarse));
    }

    private boolean isPolishable(Solution found) {
        return found.sharpened().isSmooth()
                && !study.aim().isCostly()
                && study.methods().algorithm().isEmpty()
                && solver.space().space().continuousCoordinates().length > 0
                && study.maxReplicates() == Integer.MAX_VALUE;
    }

    /** A design that was never refined may fit its few points, so its bound is taken from draws that it never saw. */
    private Proof audit(Solution found, int draws, Goal goal) {
        Solution best = solver.auxiliary().solve(unseen(draws), goal, Optional.of(found.design()));
        return found.proof().audited(found.objective(), best.objectiveOf(found.design()), best.proof());
    }

    private Objective onRule(int draws) {
        return objectives.on(objectives.rules().rules(draws));
    }

    private Objective unseen(int draws) {
        return objectives.on(objectives.rules().fresh(draws, AUDIT_REPLICATE));
    }
}
