package dev.kiefer.engine.internal.study;

import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The runs that a design may spend, and those that it builds on.
 *
 * @param count the new runs of an exact design
 * @param existing the units already made, with repeats
 * @param earlier the table of those units, from which a run sheet numbers on
 */
public record Runs(
        OptionalInt count,
        List<double[]> existing,
        Optional<Table> earlier,
        int maxReplicates,
        boolean priorInformation) {
    public Runs withCount(int runs) {
        return new Runs(OptionalInt.of(runs), existing, earlier, maxReplicates, priorInformation);
    }

    public Runs withPriorInformation() {
        return new Runs(count, existing, earlier, maxReplicates, true);
    }

    /** The same new runs, to follow the units of a table. */
    public Runs after(List<double[]> made, Table table) {
        return new Runs(count, List.copyOf(made), Optional.of(table), maxReplicates, priorInformation);
    }

    /** The same new runs, with none made before. */
    public Runs fresh() {
        return new Runs(count, List.of(), Optional.empty(), maxReplicates, priorInformation);
    }

    /** Those of an approximate design, which has nothing but its own information. */
    public Runs approximate() {
        return new Runs(OptionalInt.empty(), List.of(), Optional.empty(), maxReplicates, false);
    }

    /** A design for some new units, together with those already made. */
    public Design withMade(Design design, double newUnits) {
        return existing.isEmpty()
                ? design
                : design.mixedWith(Design.tally(existing), existing.size() / (existing.size() + newUnits));
    }
}
