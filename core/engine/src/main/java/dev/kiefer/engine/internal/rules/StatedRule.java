package dev.kiefer.engine.internal.rules;

import dev.kiefer.api.Location;
import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.api.rule.Restriction;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One rule of a problem.
 *
 * @param text the rule as results and errors name it
 * @param isCumulative whether its totals take in the runs already made
 */
public record StatedRule(
        String text,
        Location location,
        Function<SheetSize, List<Limit>> limits,
        List<Condition> jumps,
        Optional<Restriction> restriction,
        boolean isCumulative) {
    public static StatedRule of(
            String text, Location location, Function<SheetSize, List<Limit>> limits, List<Condition> jumps) {
        return new StatedRule(text, location, limits, jumps, Optional.empty(), false);
    }

    public StatedRule cumulative() {
        return new StatedRule(text + " over the whole experiment", location, limits, jumps, restriction, true);
    }
}
