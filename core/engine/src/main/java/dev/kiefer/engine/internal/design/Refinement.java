package dev.kiefer.engine.internal.design;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Logs;
import java.util.Optional;
import org.slf4j.Logger;

/**
 * Finds a design under a continuous prior: it searches on a small rule, and refines on larger ones until the design stops
 * gaining from them, which shows that it does not merely fit its own sample.
 */
record Refinement(Workbench bench) {
    private static final Logger LOG = Logs.of(Refinement.class);

    /** An exact design is well short of the approximate optimum, so that need not be known closely. */
    private static final double ROUGH = 0.02;

    /** Above this cost, a rough bound is made rougher still rather than refined. */
    private static final double CHEAP = 2e5;

    private static final int AUDIT_STREAM = -1;

    Solver.Solution solve(Goal goal, Optional<Design> previous) {
        boolean exact = goal.units().isPresent();
        boolean few = bench.sources() < 3;
        int[] sizes = sizes(exact);
        Solver solver = exact && sizes.length > 1 && !bench.isCostly()
                ? solver().withReferee(bench.objective(sizes[1]))
                : solver();
        Solver.Solution found = solver.solve(
                bench.objective(sizes[0]),
                goal.within(exact ? (few ? 1e-4 : ROUGH) : goal.tolerance() * (few ? 0.7 : 3)),
                previous);
        if (exact && !few && sizes.length > 1 && isPolishable(found)) {
            // The runs' places gain most from many draws. The rule that gives the bound then never saw the design.
            Objective objective = bench.freshObjective(sizes[1], AUDIT_STREAM);
            return solver().after(solver)
                    .polish(
                            found.design(),
                            bench.objective(4 * sizes[1]),
                            objective,
                            goal.within(roughness(objective)));
        }
        double drift = Double.POSITIVE_INFINITY;
        for (int level = 1;
                level < sizes.length
                        && drift > 0.3 * goal.tolerance()
                        && !bench.ground().workers().stopped();
                level++) {
            bench.ground().workers().progress("Refining on " + sizes[level] + " draws", level / (double) sizes.length);
            Design before = found.design();
            // The design that gave the proof still has the spare units that the next proof will need.
            Design start = exact || bench.algorithms().named().isPresent()
                    ? before
                    : found.witness().get().design();
            solver = solver().after(solver);
            Objective objective = bench.objective(sizes[level]);
            double rough = few ? 1e-4 : roughness(objective);
            found = solver.solve(objective, goal.within(exact ? rough : goal.tolerance() * 0.7), Optional.of(start));
            // What the earlier design loses on a rule that it never saw overstates what this one loses on the prior.
            double loss = found.objective()
                    - found.sharpened().sharpenedAt(before).at(before).objective();
            drift = Math.max(0, Math.min(1, loss)) * sizes[level - 1] / sizes[level];
            LOG.debug("refining on {} draws gained {}", sizes[level], loss);
        }
        return Double.isFinite(drift)
                ? found.withBound(found.objective(), found.ceiling() + drift)
                : audited(found, exact || !few ? ROUGH : 1e-3);
    }

    /** Under a prior on very many points: searches on a few of them, and refines on all. */
    Solver.Solution solveOnPoints(Goal goal, Optional<Design> previous) {
        boolean exact = goal.units().isPresent();
        Solver first =
                exact && bench.displayed().cost() < 10 * CHEAP ? solver().withReferee(bench.displayed()) : solver();
        Design coarse = first.solve(
                        bench.thinnedObjective(Batch.CAPACITY), goal.within(exact ? ROUGH / 4 : 1e-3), previous)
                .design();
        return solver().after(first)
                .solve(bench.displayed(), goal.within(exact ? ROUGH / 4 : goal.tolerance()), Optional.of(coarse));
    }

    private boolean isPolishable(Solver.Solution found) {
        return found.sharpened().isSmooth()
                && !bench.isCostly()
                && bench.algorithms().named().isEmpty()
                && bench.ground().space().continuousCoordinates().length > 0
                && bench.study().maxReplicates() == Integer.MAX_VALUE;
    }

    private static double roughness(Objective objective) {
        return objective.cost() < CHEAP ? ROUGH : 4 * ROUGH;
    }

    private Solver solver() {
        return new Solver(bench.ground(), bench.algorithms(), bench.parts());
    }

    /** A design that was never refined may fit its few points, so its bound is taken from draws that it never saw. */
    private Solver.Solution audited(Solver.Solution found, double tolerance) {
        Objective fresh = bench.freshObjective(bench.isCostly() ? 128 : 2048, AUDIT_STREAM);
        Design design = found.design();
        Solver.Solution best = new Solver(bench.ground(), bench.algorithms().automatic(), Optional.empty())
                .solve(fresh, Goal.approximate(tolerance), Optional.of(design));
        return found.withBound(best.sharpened().sharpenedAt(design).at(design).objective(), best.ceiling());
    }

    private int[] sizes(boolean exact) {
        if (bench.study().aim().integration().orElseThrow().isFixedSize()) {
            return new int[] {bench.isCostly() ? 32 : 64};
        }
        if (bench.sources() == 1) {
            return bench.isCostly() ? new int[] {32, 64, 256} : new int[] {64, 256, 1024};
        }
        if (bench.isCostly()) {
            return exact ? new int[] {32, 128} : new int[] {64, 256, 1024};
        }
        if (bench.sources() == 2) {
            return exact ? new int[] {256, 1024} : new int[] {256, 1024, 4096};
        }
        // Each draw holds a few p × p matrices, in several evaluations at once, and all must fit in a small heap.
        int size = bench.study().models().stream()
                .mapToInt(member -> member.model().parameters().size())
                .max()
                .orElseThrow();
        int most = Math.max(1024, Math.min(16_384, Integer.highestOneBit(700_000 / size / size)));
        int second = exact && bench.setting(0).checked().cost() > 200 ? 1024 : Math.min(most, 2048);
        return exact || most <= 2048 ? new int[] {256, second} : new int[] {256, 2048, most};
    }
}
