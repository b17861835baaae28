package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.certify.Candidate;
import dev.kiefer.engine.internal.certify.Proof;
import dev.kiefer.engine.internal.certify.UpperBound;
import dev.kiefer.engine.internal.solve.OuterApproximation.Attempt;
import dev.kiefer.engine.internal.work.Phase;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve: runs an algorithm on an objective, keeps what is proved on the way, and has the result certified. */
public final class Search {
    /** The share of a time limit that an algorithm gets. The rest is for the bound. */
    private static final double ALGORITHM_SHARE = 0.75;

    /** The share of an exact search's time that may go to the approximate optimum, from which it starts, and to that design's bound. */
    private static final double APPROXIMATE_SHARE = 0.7;

    /** A last polish gains little, so it leaves most of the time to the bound. */
    private static final double POLISH_SHARE = 0.3;

    private final Solver solver;
    private Workers workers;
    private final UpperBound bound;
    private Optional<Design> approximateHint = Optional.empty();
    private Optional<Objective> referee = Optional.empty();
    private @Nullable Design approximate;

    Search(Solver solver, UpperBound bound) {
        this(solver, bound, solver.space().workers());
    }

    private Search(Solver solver, UpperBound bound, Workers whole) {
        workers = Phase.of(whole, ALGORITHM_SHARE);
        this.solver = solver;
        this.bound = bound;
    }

    /** Gives the algorithm a closer version of the objective, by which to choose among its results. */
    public Search withReferee(Objective larger) {
        referee = Optional.of(larger);
        return this;
    }

    /** Makes this a search whose bound is not reported, and which leaves later stages the rest of a time limit. */
    public Search within(double share) {
        workers = Phase.strict(solver.space().workers(), share);
        return this;
    }

    /** Starts any search for the approximate optimum from where an earlier one ended. */
    public Search after(Search earlier) {
        approximateHint = Optional.ofNullable(earlier.approximate);
        return this;
    }

    public Solution solve(Objective objective, Goal goal, Optional<Design> previous) {
        return certified(new OuterApproximation(this, goal).run(objective, previous), objective, goal);
    }

    /** Improves a design on one objective, and certifies it on another that is cheaper to survey. */
    public Solution polish(Design design, Objective large, Objective small, Goal goal) {
        Attempt found =
                new OuterApproximation(solver.search().within(POLISH_SHARE), goal).run(large, Optional.of(design));
        return certified(
                new Attempt(found.design(), small, small.at(found.design()).objective(), found.credit()), small, goal);
    }

    private Solution certified(Attempt found, Objective objective, Goal goal) {
        Design design = found.design();
        if (found.objective() == Double.NEGATIVE_INFINITY) {
            solver.space().start(objective);
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    solver.algorithms().location(),
                    "the algorithm " + found.credit().algorithm() + " found no design"
                            + (design.isExact() ? " of this size" : "") + " that can estimate what the criterion needs",
                    remedy(design));
        }
        Task task = new SearchTask(this, found.sharpened(), goal, Optional.empty());
        boolean mayFallShort = design.isExact() || solver.algorithms().named().isPresent();
        Proof proof =
                solver.certification().certify(new Candidate(task, design, found.objective(), bound, mayFallShort));
        return new Solution(design, found.sharpened(), found.objective(), proof, found.credit());
    }

    private String remedy(Design failed) {
        if (failed.isExact()) {
            return solver.feasibility().rules().needsKeeping()
                    ? "Ask for more runs, or loosen a rule."
                    : "Ask for more runs.";
        }
        return solver.algorithms().named().isPresent()
                ? "Use algorithm: auto."
                : "Give the factors steps, narrow any prior, or give a rival bounds.";
    }

    /** The best approximate design, as {@code auto} finds it. It is found once. */
    Design approximate(Objective objective, double tolerance) {
        if (approximate == null) {
            Solution optimum = new Search(solver.automatic(), bound, Phase.strict(workers, APPROXIMATE_SHARE))
                    .solve(objective, Goal.approximate(tolerance), approximateHint);
            bound.adopt(optimum.proof());
            approximate = optimum.design();
        }
        return approximate;
    }

    Workers workers() {
        return workers;
    }

    Solver solver() {
        return solver;
    }

    UpperBound bound() {
        return bound;
    }

    Optional<Objective> referee() {
        return referee;
    }
}
