package dev.kiefer.engine;

import dev.kiefer.api.criterion.Target;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One of a problem's targets, for one model.
 *
 * @param against the value that it is tested against, if the problem or its kind gives one
 * @param units those that the problem gives it, or else those of its factor
 */
public record NamedTarget(
        String name, Target target, OptionalDouble against, Alternative alternative, Optional<String> units) {

    /** The name of the target that a criterion aims at, if the problem has not named it. */
    public static final String OF_CRITERION = "target";
}
