package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.certify.Certification;
import dev.kiefer.engine.internal.certify.UpperBound;
import dev.kiefer.engine.internal.feasible.Feasibility;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.search.InformativeSpace;
import java.util.Optional;

/**
 * Finds and certifies designs in one space.
 *
 * @param parts what the objectives are made of, if that is one model and nothing else
 * @param feasibility the rules that every design must obey
 */
public record Solver(
        InformativeSpace space,
        Algorithms algorithms,
        Certification certification,
        Optional<Task.Parts> parts,
        Feasibility feasibility) {
    /** A solver with no rules. */
    public Solver(
            InformativeSpace space, Algorithms algorithms, Certification certification, Optional<Task.Parts> parts) {
        this(space, algorithms, certification, parts, new Feasibility(RuleSet.none(space.space()), space));
    }

    public Solution solve(Objective objective, Goal goal, Optional<Design> previous) {
        return search().solve(objective, goal, previous);
    }

    /** A search for one objective, which can be given a referee or a start first. */
    public Search search() {
        return new Search(this, new UpperBound(space));
    }

    /** This solver with the algorithm that {@code auto} chooses, whatever the problem names. */
    public Solver automatic() {
        return new Solver(space, algorithms.automatic(), certification, parts, feasibility);
    }

    /** This solver under some rules. */
    public Solver under(RuleSet rules) {
        return new Solver(
                space,
                algorithms,
                certification,
                rules.needsKeeping() ? Optional.empty() : parts,
                new Feasibility(rules, space));
    }

    /** This solver in another space, or for objectives with other parts, and with no rules. */
    public Solver on(InformativeSpace otherSpace, Optional<Task.Parts> otherParts) {
        return new Solver(otherSpace, algorithms, certification, otherParts);
    }

    /** An automatic solver for an objective that stands in for the task's own, and so has none of its parts. */
    public Solver auxiliary() {
        return new Solver(space, algorithms.automatic(), certification, Optional.empty(), feasibility);
    }
}
