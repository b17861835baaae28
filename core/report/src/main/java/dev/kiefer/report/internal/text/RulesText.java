package dev.kiefer.report.internal.text;

import dev.kiefer.engine.RuleStatus;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** How a design stands to the rules, in words. */
public final class RulesText {
    /** A rule with many limits names only so many of them. */
    private static final int MOST_NAMED = 3;

    private static final String REPLICATES = "max-replicates";

    private RulesText() {}

    /** A sentence or two for each rule of a design that was searched for: whether it binds, and what loosening it would add. */
    public static List<String> costs(List<RuleStatus> statuses) {
        return byRule(statuses).stream()
                // A limit on replicates that costs nothing, or nothing known, is no news.
                .filter(limits -> !limits.get(0).rule().equals(REPLICATES)
                        || limits.get(0).binds())
                .map(RulesText::cost)
                .toList();
    }

    /** What an assessment says of the rules; nothing if there are none. */
    public static List<String> verdict(List<RuleStatus> statuses) {
        List<String> broken = byRule(statuses).stream()
                .map(limits -> limits.stream().filter(limit -> !limit.holds()).toList())
                .filter(limits -> !limits.isEmpty())
                .map(RulesText::breach)
                .toList();
        return broken.isEmpty() && !statuses.isEmpty() ? List.of("It obeys every rule.") : broken;
    }

    private static Collection<List<RuleStatus>> byRule(List<RuleStatus> statuses) {
        return statuses.stream()
                .collect(Collectors.groupingBy(RuleStatus::rule, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static String breach(List<RuleStatus> limits) {
        if (limits.get(0).rule().equals(REPLICATES) && !limits.get(0).name().equals(REPLICATES)) {
            return "It uses a set more often than there are versions, so one of them would show it twice.";
        }
        List<String> named = limits.stream()
                .limit(MOST_NAMED)
                .map(limit -> limit.name() + having(limit, "it has"))
                .toList();
        return "It breaks the rule " + String.join("; ", named)
                + (limits.size() > MOST_NAMED ? "; and " + (limits.size() - MOST_NAMED) + " more like these." : ".");
    }

    private static String cost(List<RuleStatus> limits) {
        RuleStatus first = limits.get(0);
        String opening = "Rule " + first.rule()
                + (limits.size() == 1 && !first.rule().equals(REPLICATES) ? having(first, "the design has") : "");
        Optional<RuleStatus> dearest =
                limits.stream().filter(RuleStatus::binds).max(Comparator.comparingDouble(RulesText::gain));
        if (dearest.isEmpty()) {
            return opening + (first.price().isPresent() ? " holds, and does not bind." : " holds.");
        }
        RuleStatus limit = dearest.get();
        String gain = " would add about " + Numbers.significant(100 * gain(limit), 2) + "% to the efficiency.";
        if (limit.rule().equals(REPLICATES)) {
            return limit.name().equals(REPLICATES)
                    ? opening + " binds: allowing one more of each" + gain
                    : "No version shows a set twice. Allowing each set once more" + gain;
        }
        double bound = limit.bound().orElseThrow();
        String change = number(bound + Math.copySign(step(limit), limit.price().orElseThrow())) + " in place of "
                + number(bound);
        return opening + " binds" + (limits.size() == 1 ? "" : ", most of all " + part(limit)) + ": " + change + gain;
    }

    /** What tells a limit from the others of its rule, such as "for day = Wed". */
    private static String part(RuleStatus limit) {
        int start = limit.name().indexOf(" for ");
        return start < 0 ? "in " + limit.name() : limit.name().substring(start + 1);
    }

    private static String having(RuleStatus limit, String subject) {
        return limit.total().isPresent()
                ? " (" + subject + " " + number(limit.total().getAsDouble()) + ")"
                : "";
    }

    private static double gain(RuleStatus limit) {
        return Math.abs(limit.price().orElse(0)) * step(limit);
    }

    /** A small change of a bound in round numbers: one run or one unit of a modest budget, and otherwise a few percent. */
    private static double step(RuleStatus limit) {
        double bound = Math.abs(limit.bound().orElse(1));
        double leading = Math.pow(10, Math.floor(Math.log10(bound == 0 ? 0.1 : bound)));
        return !limit.isMean() && bound == Math.rint(bound) ? Math.max(1, leading / 100) : leading / 10;
    }

    /** Rounding error, as in a mean that must be zero, is not shown. */
    private static String number(double value) {
        return Numbers.significant(Math.abs(value) < 1e-12 ? 0 : value, 6);
    }
}
