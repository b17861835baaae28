package dev.kiefer.engine.internal.solve;

import java.util.List;
import java.util.OptionalInt;

/**
 * What kind of design a solve is to find.
 *
 * @param units how many an exact design has
 * @param made the units already made, with repeats
 * @param tolerance how far below the ceiling an approximate design may be
 */
public record Goal(OptionalInt units, int maxReplicates, List<double[]> made, double tolerance) {
    public static Goal approximate(double tolerance) {
        return new Goal(OptionalInt.empty(), Integer.MAX_VALUE, List.of(), tolerance);
    }

    public Goal within(double other) {
        return new Goal(units, maxReplicates, made, other);
    }
}
