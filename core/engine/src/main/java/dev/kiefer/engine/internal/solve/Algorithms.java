package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.engine.internal.study.Named;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the algorithm for a task.
 *
 * @param named the one that the problem asks for, if it does
 * @param location where it asks
 */
public record Algorithms(Optional<Named<Optimizer>> named, List<Named<Optimizer>> installed, Location location) {
    /** The choice that {@code auto} makes, whatever the problem names. */
    public Algorithms automatic() {
        return new Algorithms(Optional.empty(), installed, location);
    }

    Named<Optimizer> choose(SearchTask task) {
        if (named.isPresent()) {
            Optional<String> objection = objection(named.get().value(), task);
            if (objection.isPresent()) {
                throw new InputException(
                        InputException.Kind.UNSUPPORTED,
                        location,
                        "the algorithm " + named.get().name() + " cannot do this problem: " + objection.get(),
                        "Use algorithm: auto, which picks one that can.");
            }
            return named.get();
        }
        Named<Optimizer> best = null;
        int highest = 0;
        for (Named<Optimizer> candidate : installed) {
            int rank = candidate.value().rank(task);
            if (rank > highest && objection(candidate.value(), task).isEmpty()) {
                best = candidate;
                highest = rank;
            }
        }
        if (best == null) {
            throw new InputException(
                    InputException.Kind.UNSUPPORTED,
                    location,
                    "no installed algorithm offers to find "
                            + (task.units().isPresent() ? "an exact" : "an approximate") + " design for this problem",
                    "Add the module kiefer-optimizers to the class path.");
        }
        return best;
    }

    private static Optional<String> objection(Optimizer optimizer, SearchTask task) {
        return task.hasRules() && !optimizer.keepsRules()
                ? Optional.of("it cannot keep rules on the design as a whole")
                : optimizer.objection(task);
    }
}
