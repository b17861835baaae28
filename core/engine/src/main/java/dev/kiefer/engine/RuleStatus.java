package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.OptionalDouble;

/** How a design stands to one limit of a rule. A rule with {@code each} has a limit for every combination. */
@Provided
public interface RuleStatus {
    /** The whole rule, in words that name it. */
    String rule();

    /** This limit of it. */
    String name();

    boolean holds();

    /** The design's count, sum, share or mean; empty if the rule has none, or the design gives it no value. */
    OptionalDouble total();

    /** Whether the total is a share or a mean. */
    boolean isMean();

    /** The number that the total is compared with. */
    OptionalDouble bound();

    /**
     * How much the best design's efficiency would change for each unit by which the bound rose, as a share: 0.007 is 0.7%. It is
     * a slope, so it holds for small changes. Empty for a design that was not searched for, and for a rule that is not linear.
     */
    OptionalDouble price();

    /** Whether the best design with freely divisible weights would be better without this limit. */
    default boolean binds() {
        return price().orElse(0) != 0;
    }
}
