package dev.kiefer.api.rule;

import dev.kiefer.api.Provided;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.List;

/**
 * All the rules of a task, in the form that an algorithm needs. Each {@link Limit} is a row. It gives every unit an excess, and
 * holds if the mean excess under the design is at most zero or, for an equality, is zero.
 */
@Provided
public interface Rules {
    /** The number of rows. */
    int size();

    boolean isEquality(int row);

    Field excess(int row);

    /** A typical size of a row's excess. It stays a guide to what is small even where every unit of a design has none. */
    double scale(int row);

    /** The excess of each unit, with an array for each row. */
    double[][] excesses(List<double[]> units);

    /** How often an exact design may use a unit, counting those already made; {@link Integer#MAX_VALUE} for no limit. */
    int maxReplicates(double[] unit);

    /** Whether the limits on replicates also bound the weights of an approximate design. */
    boolean boundWeights();

    /** The most weight that an approximate design may give a unit; infinite unless the rules {@link #boundWeights()}. */
    double maxWeight(double[] unit);

    List<Restriction> restrictions();

    /** Whether a design obeys every rule that applies to its kind, up to rounding error. */
    boolean holdFor(Design design);

    /** Whether a design obeys the rows, whatever the limits on replicates and the restrictions say. */
    boolean rowsHoldFor(Design design);

    /** Whether an approximate design is free to have any weights. */
    default boolean leaveWeightsFree() {
        return size() == 0 && !boundWeights();
    }
}
