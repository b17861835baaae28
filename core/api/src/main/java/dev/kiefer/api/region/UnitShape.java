package dev.kiefer.api.region;

import java.util.List;

/**
 * What a design is made of: single runs, or groups of them such as blocks and choice sets. A unit is stored as its
 * points one after another, so that factor j of run i is coordinate {@code i * factors + j}.
 *
 * @param name "run", or the column of a table that numbers the groups, such as "block" or "set"
 * @param size the points in one unit
 * @param ordered whether the order of the points matters
 * @param distinct whether the points of a unit must differ from each other
 * @param sharedFactors the indices of the factors that are constant within a unit
 * @param runsPerUnit how many of the problem's {@code runs} one unit uses up
 */
public record UnitShape(
        String name, int size, boolean ordered, boolean distinct, List<Integer> sharedFactors, int runsPerUnit) {
    /** A single run. */
    public static final UnitShape RUN = new UnitShape("run", 1, false, false, List.of(), 1);

    public UnitShape {
        sharedFactors = List.copyOf(sharedFactors);
    }

    /** Whether a unit is a single run, which a table does not number as a group. */
    public boolean isRun() {
        return name.equals(RUN.name);
    }
}
