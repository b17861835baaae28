package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.certify.Certification;
import dev.kiefer.engine.internal.certify.UpperBound;
import dev.kiefer.engine.internal.search.InformativeSpace;
import java.util.Optional;

/**
 * Finds and certifies designs in one space.
 *
 * @param parts what the objectives are made of, if that is one model and nothing else
 */
public record Solver(
        InformativeSpace space, Algorithms algorithms, Certification certification, Optional<Task.Parts> parts) {
    public Solution solve(Objective objective, Goal goal, Optional<Design> previous) {
        return search().solve(objective, goal, previous);
    }

    /** A search for one objective, which can be given a referee or a start first. */
    public Search search() {
        return new Search(this, new UpperBound(space));
    }

    /** This solver with the algorithm that {@code auto} chooses, whatever the problem names. */
    public Solver automatic() {
        return new Solver(space, algorithms.automatic(), certification, parts);
    }

    /** This solver in another space, or for objectives with other parts. */
    public Solver on(InformativeSpace otherSpace, Optional<Task.Parts> otherParts) {
        return new Solver(otherSpace, algorithms, certification, otherParts);
    }

    /** An automatic solver for an objective that stands in for the task's own, and so has none of its parts. */
    public Solver auxiliary() {
        return automatic().on(space, Optional.empty());
    }
}
