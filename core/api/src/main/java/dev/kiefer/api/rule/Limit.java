package dev.kiefer.api.rule;

import dev.kiefer.api.region.Field;
import java.util.Arrays;
import java.util.Optional;

/**
 * A bound on the total or the mean of a number that each row of the run sheet has. The fields are given single runs, also
 * where a unit is a block or a choice set.
 *
 * @param name the limit in the user's words, for results and errors
 * @param per for a mean, the number whose total divides that of the term; it is never negative
 */
public record Limit(String name, Field term, Optional<Field> per, Relation relation, double bound) {
    /** How the total or mean must stand to the bound. */
    public enum Relation {
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    /** A bound on the sum over the rows, which needs a number of runs. */
    public static Limit onTotal(String name, Field term, Relation relation, double bound) {
        return new Limit(name, term, Optional.empty(), relation, bound);
    }

    /** A bound on the mean over the rows. The mean of a term that is zero or one is a share. */
    public static Limit onMean(String name, Field term, Relation relation, double bound) {
        Field one = (runs, out) -> Arrays.fill(out, 0, runs.size(), 1);
        return new Limit(name, term, Optional.of(one), relation, bound);
    }
}
