package dev.kiefer.engine.internal.read;

import dev.kiefer.api.Node;
import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.rule.Limit;
import dev.kiefer.engine.internal.FactorCells;
import dev.kiefer.engine.internal.region.Regions;
import dev.kiefer.engine.internal.rules.StatedRule;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads {@code include}: each entry is a least count of the rows that have some settings. */
record IncludeReader(Context context) {
    List<StatedRule> read(List<Node> entries) {
        Map<String, StatedRule> rules = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Node entry : entries) {
            if (!entry.isMap() || entry.find("at").isEmpty()) {
                throw entry.error(
                        "an entry of include does not say where its runs are",
                        "Write it as {at: {FACTOR: VALUE}, runs: 3}.");
            }
            entry.allowOnly(List.of("at", "runs"));
            Stratum place = place(entry.find("at").orElseThrow());
            String key = place.chosen() + Arrays.toString(place.values());
            int runs = counts.merge(
                    key,
                    entry.find("runs")
                            .map(node -> context.constants().count(node, "runs", 0, WorkingStudy.MOST_RUNS))
                            .orElse(1),
                    Integer::sum);
            String text = "include " + runs + " at " + place.describe();
            rules.put(
                    key,
                    StatedRule.of(
                            text,
                            entry.location(),
                            size -> List.of(Limit.onTotal(text, place, Limit.Relation.AT_LEAST, runs)),
                            List.of(condition(place))));
        }
        return List.copyOf(rules.values());
    }

    private Stratum place(Node at) {
        Region region = context.region();
        List<Factor> factors = region.factors();
        double[] point = new double[factors.size()];
        List<Integer> chosen = new ArrayList<>();
        at.entries().forEach((name, value) -> {
            int j = Node.of(name).at(value.location()).indexIn(region.names(), "factor");
            point[j] = value(factors.get(j), value);
            chosen.add(j);
        });
        Collections.sort(chosen);
        Stratum place = new Stratum(
                factors, chosen, chosen.stream().mapToDouble(j -> point[j]).toArray());
        if (chosen.isEmpty() || !Regions.meets(region, chosen, point)) {
            throw at.error(
                    chosen.isEmpty()
                            ? "at names no factor"
                            : "no "
                                    + (region.candidates().isPresent()
                                            ? "candidate"
                                            : "setting that meets the constraints")
                                    + " has " + place.describe(),
                    "Give settings that are in the region. Runs that were made elsewhere belong under existing.");
        }
        return place;
    }

    private double value(Factor factor, Node written) {
        if (factor.isCategorical()) {
            return written.indexIn(factor.categories(), "category of " + factor.name());
        }
        double value = FactorCells.snapped(factor, context.constants().number(written));
        if (FactorCells.nearest(factor, value) != value) {
            throw written.error(
                    factor.name() + " cannot be " + written.text() + "; the nearest value that it can have is "
                            + factor.describe(FactorCells.nearest(factor, value)),
                    "Change the value, or add it to the factor's " + (factor.isContinuous() ? "range." : "levels."));
        }
        return value;
    }

    private static Condition condition(Stratum place) {
        return new Condition.All(IntStream.range(0, place.values().length)
                .mapToObj(k -> Condition.is(place.chosen().get(k), place.values()[k]))
                .toList());
    }
}
