package dev.kiefer.engine.internal.study;

import dev.kiefer.api.Table;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.rules.Rulebook;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The runs that a design may spend, and those that it builds on.
 *
 * @param count the new runs of an exact design
 * @param existing the units already made, with repeats
 * @param earlier the table of those units, from which a run sheet numbers on
 * @param relaxed in place of a count, the new units of an approximate design that stands for an exact one
 */
public record Runs(
        OptionalInt count,
        List<double[]> existing,
        Optional<Table> earlier,
        Rulebook rules,
        boolean priorInformation,
        OptionalDouble relaxed) {
    public Runs withCount(int runs) {
        return new Runs(OptionalInt.of(runs), existing, earlier, rules, priorInformation, OptionalDouble.empty());
    }

    /** These runs with any weights and any amount of new units, under the same rules. */
    public Runs relaxedTo(double units) {
        return new Runs(OptionalInt.empty(), existing, earlier, rules, priorInformation, OptionalDouble.of(units));
    }

    public Runs withPriorInformation(boolean added) {
        return new Runs(count, existing, earlier, rules, added, relaxed);
    }

    /** These runs, with their number left to the rules. */
    public Runs open() {
        return new Runs(
                OptionalInt.empty(), existing, earlier, rules.withFreeRuns(), priorInformation, OptionalDouble.empty());
    }

    /** The same new runs, to follow the units of a table. */
    public Runs after(List<double[]> made, Table table) {
        return new Runs(count, List.copyOf(made), Optional.of(table), rules, priorInformation, relaxed);
    }

    /** The same new runs, with none made before and no rules. */
    public Runs fresh() {
        return new Runs(count, List.of(), Optional.empty(), Rulebook.EMPTY, priorInformation, relaxed);
    }

    /** Those of an approximate design, which has nothing but its own information, and only the rules on shares. */
    public Runs approximate() {
        return new Runs(
                OptionalInt.empty(), List.of(), Optional.empty(), rules.proportional(), false, OptionalDouble.empty());
    }

    /** Whether the design has a size, as opposed to shares alone. */
    public boolean isSized() {
        return count.isPresent() || relaxed.isPresent();
    }

    /** Whether the number of runs is free, and is yet to be chosen. */
    public boolean isOpen() {
        return rules.hasFreeRuns() && !isSized();
    }

    /** A design for some new units, together with those already made. */
    public Design withMade(Design design, double newUnits) {
        return existing.isEmpty()
                ? design
                : design.mixedWith(Design.tally(existing), existing.size() / (existing.size() + newUnits));
    }
}
