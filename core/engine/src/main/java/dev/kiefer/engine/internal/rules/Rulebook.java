package dev.kiefer.engine.internal.rules;

import dev.kiefer.api.expression.Condition;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * All that a problem asks of its design as a whole, whatever the number of runs.
 *
 * @param hasFreeRuns whether the rules are to decide the number of runs
 */
public record Rulebook(List<StatedRule> rules, Replicates replicates, boolean hasFreeRuns, SheetPlan sheet) {
    public static final Rulebook EMPTY = new Rulebook(List.of(), Replicates.UNLIMITED, false, SheetPlan.PLAIN);

    /** Whether there is more to keep than a common limit on replicates, which every algorithm knows. */
    public boolean needsKeeping() {
        return !rules.isEmpty() || !replicates.isCommon();
    }

    public List<Condition> jumps() {
        return rules.stream().flatMap(rule -> rule.jumps().stream()).toList();
    }

    public Rulebook withoutReplicates() {
        return new Rulebook(rules, Replicates.UNLIMITED, hasFreeRuns, sheet);
    }

    public Rulebook withFreeRuns() {
        return new Rulebook(rules, replicates, true, sheet);
    }

    /** The rules that speak only of shares and means, and so hold at every size. */
    public Rulebook proportional() {
        return new Rulebook(
                rules.stream().filter(Rulebook::isProportional).toList(), Replicates.UNLIMITED, false, sheet);
    }

    /** The first rule that cannot be stated without a number of runs. */
    public Optional<StatedRule> firstCounted() {
        return rules.stream().filter(rule -> !isProportional(rule)).findFirst();
    }

    private static boolean isProportional(StatedRule rule) {
        return rule.restriction().isEmpty()
                && rule.limits().apply(new SheetSize(false, OptionalInt.empty())).stream()
                        .allMatch(limit -> limit.per().isPresent());
    }
}
