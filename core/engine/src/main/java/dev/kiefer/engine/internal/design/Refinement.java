package dev.kiefer.engine.internal.design;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.region.Design;
import java.util.Optional;

/**
 * Finds a design under a continuous prior: it searches on a small rule, and refines on larger ones until the design stops
 * gaining from them, which shows that it does not merely fit its own sample.
 */
record Refinement(Judge judge, Integration integration) {
    /** An exact design is well short of the approximate optimum, so that need not be known closely. */
    private static final double ROUGH = 0.02;

    /** Above this cost, a rough bound is made rougher still rather than refined. */
    private static final double CHEAP = 2e5;

    private static final int AUDIT_STREAM = -1;

    Solver.Solution solve(Goal goal, Optional<Design> previous) {
        boolean exact = goal.units().isPresent();
        boolean few = judge.sources() < 3;
        int[] sizes = sizes(exact);
        Solver solver = exact && sizes.length > 1 && !judge.isCostly()
                ? solver().withReferee(judge.objective(sizes[1]))
                : solver();
        Solver.Solution found = solver.solve(
                judge.objective(sizes[0]),
                goal.within(exact ? (few ? 1e-4 : ROUGH) : goal.tolerance() * (few ? 0.7 : 3)),
                previous);
        double drift = Double.POSITIVE_INFINITY;
        for (int level = 1;
                level < sizes.length
                        && drift > 0.3 * goal.tolerance()
                        && !judge.ground().workers().stopped();
                level++) {
            judge.ground().workers().progress("Refining on " + sizes[level] + " draws", level / (double) sizes.length);
            Design before = found.design();
            // The design that gave the proof still has the spare units that the next proof will need.
            Design start = exact || judge.algorithms().named().isPresent()
                    ? before
                    : found.witness().get().design();
            solver = solver().after(solver);
            Objective objective = judge.objective(sizes[level]);
            double rough = few ? 1e-4 : objective.cost() < CHEAP ? ROUGH : 4 * ROUGH;
            found = solver.solve(objective, goal.within(exact ? rough : goal.tolerance() * 0.7), Optional.of(start));
            // What the earlier design loses on a rule that it never saw overstates what this one loses on the prior.
            double loss = found.objective()
                    - found.sharpened().sharpenedAt(before).at(before).objective();
            drift = Math.max(0, Math.min(1, loss)) * sizes[level - 1] / sizes[level];
        }
        return Double.isFinite(drift)
                ? found.withBound(found.objective(), found.ceiling() + drift)
                : audited(found, exact || !few ? ROUGH : 1e-3);
    }

    private Solver solver() {
        return new Solver(judge.ground(), judge.algorithms(), judge.parts());
    }

    /** A design that was never refined may fit its few points, so its bound is taken from draws that it never saw. */
    private Solver.Solution audited(Solver.Solution found, double tolerance) {
        Objective fresh = judge.freshObjective(judge.isCostly() ? 128 : 2048, AUDIT_STREAM);
        Design design = found.design();
        Solver.Solution best = new Solver(judge.ground(), judge.algorithms().automatic(), Optional.empty())
                .solve(fresh, Goal.approximate(tolerance), Optional.of(design));
        return found.withBound(best.sharpened().sharpenedAt(design).at(design).objective(), best.ceiling());
    }

    private int[] sizes(boolean exact) {
        if (integration.isFixedSize()) {
            return new int[] {judge.isCostly() ? 32 : 64};
        }
        if (judge.sources() == 1) {
            return judge.isCostly() ? new int[] {32, 64, 256} : new int[] {64, 256, 1024};
        }
        if (judge.isCostly()) {
            return exact ? new int[] {32, 128} : new int[] {64, 256, 1024};
        }
        if (judge.sources() == 2) {
            return exact ? new int[] {256, 1024} : new int[] {256, 1024, 4096};
        }
        return exact ? new int[] {256, 2048} : new int[] {256, 2048, 16_384};
    }
}
