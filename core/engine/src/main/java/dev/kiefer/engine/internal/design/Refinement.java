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

    Solver.Solution solve(Goal goal, Optional<Design> previous) {
        boolean exact = goal.units().isPresent();
        int[] sizes = sizes(exact);
        Solver solver = new Solver(judge.ground(), judge.algorithms(), judge.parts());
        Solver.Solution found = solver.solve(
                judge.objective(sizes[0]),
                goal.within(
                        exact
                                ? judge.sources() < 3 ? 1e-4 : ROUGH
                                : goal.tolerance() * (judge.sources() < 3 ? 0.7 : 3)),
                previous);
        double drift = 0;
        for (int level = 1; level < sizes.length && !judge.ground().workers().stopped(); level++) {
            judge.ground().workers().progress("Refining on " + sizes[level] + " draws", level / (double) sizes.length);
            Objective objective = judge.objective(sizes[level]);
            Design before = found.design();
// The design that gave the proof still has the spare units that the next proof will need.
Design start = exact || judge.algorithms().named().isPresent() ? before : found.witness().get().design();
            solver = new Solver(judge.ground(), judge.algorithms(), judge.parts()).after(solver);
            found = solver.solve(
                    objective,
                    goal.within(exact ? judge.sources() < 3 ? 1e-4 : 4 * ROUGH : goal.tolerance() * 0.7),
                    Optional.of(start));
            // What the earlier design loses on a rule that it never saw overstates what this one loses on the prior.
            double loss = Math.max(
                    0,
                    found.objective()
                            - found.sharpened().sharpenedAt(before).at(before).objective());
            drift = exact || judge.algorithms().named().isPresent()
                    ? 0
                    : Math.min(1, loss) * sizes[level - 1] / sizes[level];
            if (drift < 0.3 * goal.tolerance()) {
                break;
            }
        }
        return new Solver.Solution(
                found.design(),
                found.sharpened(),
                found.objective(),
                found.ceiling() + drift,
                found.basis(),
                found.witness(),
                found.credit());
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
