package dev.kiefer.api.rule;

import dev.kiefer.api.expression.Condition;
import java.util.List;

/**
 * Something that a design as a whole must obey. A problem lists it under {@code rules}, as {@code {type: NAME, option: value}}.
 * A rule that is linear in the counts of the runs gives {@link Limit}s, and the certificate is then against the best design
 * that keeps them. Any other is a {@link Restriction}.
 */
public interface Rule {
    List<Limit> limits();

    /** The conditions on a run across which the limits' terms jump, so that a search can look on both sides of each. */
    default List<Condition> jumps() {
        return List.of();
    }
}
