package dev.kiefer.engine.internal.read;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.expression.Expression;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.api.rule.Restriction;
import dev.kiefer.api.rule.Rule;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.FactorCells;
import dev.kiefer.engine.internal.region.Jumps;
import dev.kiefer.engine.internal.rules.StatedRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code rules}, {@code include} and {@code balance}. */
record RulesReader(Context context, NodeOptions options, Supplier<Optional<CandidateTable>> candidates) {
    List<StatedRule> read() {
        List<StatedRule> rules = new ArrayList<>();
        entries("rules")
                .forEach(entry ->
                        rules.add(entry.isMap() && entry.find("type").isPresent() ? ofPlugin(entry) : ofTotals(entry)));
        rules.addAll(new IncludeReader(context).read(entries("include")));
        entries("balance").forEach(entry -> rules.add(balance(entry)));
        return List.copyOf(rules);
    }

    /** One entry alone needs no brackets, and a heading with nothing under it has none. */
    private List<Node> entries(String key) {
        return context.problem()
                .node()
                .find(key)
                .filter(node -> !(node.isScalar() && node.text().isBlank()))
                .map(RulesReader::listed)
                .orElse(List.of());
    }

    private static List<Node> listed(Node node) {
        return node.isList() ? node.items() : List.of(node);
    }

    private StatedRule ofTotals(Node entry) {
        Node keys = entry.isMap() ? entry : Node.of(Map.of("rule", entry)).at(entry.location());
        keys.allowOnly(List.of("rule", "each", "cumulative", "type"));
        Node text = keys.find("rule")
                .orElseThrow(
                        () -> entry.error("the key rule is missing", "Write it as {each: [day], rule: count() == 3}."));
        Optional<Node> each = keys.find("each");
        List<String> by = each.map(RulesReader::listed).orElse(List.of()).stream()
                .map(Node::text)
                .toList();
        RowVariables variables = RowVariables.named(
                Stream.concat(Expression.names(text).stream(), by.stream()).toList(), context, candidates);
        List<Stratum> strata =
                each.map(names -> variables.strata(names, "each")).orElse(List.of(Stratum.ALL));
        TotalsRule rule = new TotalsRule(text, variables.parse(text, strata), variables);
        List<Condition> jumps = rule.parts().get(0).comparisons().stream()
                .flatMap(totals -> totals.jumps().stream())
                .toList();
        warnOfMissedLevels(jumps, text);
        StatedRule stated = StatedRule.of(
                text.text().strip() + (by.isEmpty() ? "" : " for each " + String.join(" and ", by)),
                entry.location(),
                rule::limits,
                searchable(jumps, text));
        return keys.find("cumulative").filter(Node::flag).isPresent() ? stated.cumulative() : stated;
    }

    private StatedRule ofPlugin(Node entry) {
        Rule rule = options.create(Rule.class, entry);
        List<Limit> limits = List.copyOf(rule.limits());
        String given = entry.without("type").entries().entrySet().stream()
                .map(option -> option.getKey() + " " + option.getValue())
                .collect(Collectors.joining(", "));
        return new StatedRule(
                entry.find("type").orElseThrow().text() + (given.isEmpty() ? "" : " (" + given + ")"),
                entry.location(),
                size -> limits,
                searchable(rule.jumps(), entry),
                rule instanceof Restriction restriction ? Optional.of(restriction) : Optional.empty(),
                false);
    }

    /** An entry is a factor, or a list of factors whose combinations are to be balanced. */
    private StatedRule balance(Node entry) {
        List<String> names = listed(entry).stream().map(Node::text).toList();
        RowVariables variables = RowVariables.named(names, context, candidates);
        Balance balance = new Balance(variables.strata(entry, "balance"), variables);
        return StatedRule.of("balance of " + String.join(" by ", names), entry.location(), balance::limits, List.of());
    }

    /** A level that is mistyped, or rounded otherwise than the factor's own, would make a count zero without a word. */
    private void warnOfMissedLevels(List<Condition> jumps, Node written) {
        List<Factor> factors = context.region().factors();
        jumps.stream()
                .flatMap(Jumps::comparisons)
                .forEach(comparison -> IntStream.range(0, factors.size())
                        .filter(j -> !factors.get(j).isCategorical() && namesValueOf(comparison, j))
                        .forEach(j -> {
                            double value = comparison.right().evaluate(new double[0], new double[0]);
                            double nearest = FactorCells.nearest(factors.get(j), value);
                            if (nearest != value) {
                                context.remarks()
                                        .warn(
                                                written,
                                                "No run can have "
                                                        + factors.get(j).name() + " = " + Decimals.format(value)
                                                        + ", which this rule names. The nearest value that it can have is "
                                                        + Decimals.format(nearest) + ".");
                            }
                        }));
    }

    /** Whether a comparison is "factor == number", or its opposite. */
    private static boolean namesValueOf(Condition.Comparison comparison, int factor) {
        return isEquality(comparison)
                && comparison.right().isConstant()
                && comparison.left().isFactor(factor);
    }

    private static boolean isEquality(Condition.Comparison comparison) {
        return comparison.relation() == Condition.Relation.EQUAL || comparison.relation() == Condition.Relation.UNEQUAL;
    }

    /** The conditions that a search must know. Among candidates it needs none. */
    private List<Condition> searchable(List<Condition> jumps, Node written) {
        if (context.region().candidates().isPresent()) {
            return List.of();
        }
        List<Factor> factors = context.region().factors();
        for (Condition.Comparison comparison :
                jumps.stream().flatMap(Jumps::comparisons).toList()) {
            int[] continuous = Jumps.continuousIn(comparison, factors);
            if (continuous.length > 1 && isEquality(comparison)) {
                throw new InputException(
                        InputException.Kind.UNSUPPORTED,
                        written.location(),
                        "the rule asks for exact equality between the continuous factors "
                                + factors.get(continuous[0]).name() + " and "
                                + factors.get(continuous[1]).name(),
                        "Compare them with <= or >=, or give the factors a step.");
            }
        }
        return List.copyOf(jumps);
    }
}
