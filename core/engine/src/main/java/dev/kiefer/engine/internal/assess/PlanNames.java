package dev.kiefer.engine.internal.assess;

import dev.kiefer.api.Extension;
import dev.kiefer.api.standard.StandardDesign;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.internal.Decimals;
import dev.kiefer.engine.internal.plugin.Catalog;
import dev.kiefer.engine.internal.plugin.Entry;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the plan that a word names. */
public final class PlanNames {
    private PlanNames() {}

    public static Optional<Plan> find(String word, Catalog catalog) {
        String[] parts = word.split(":", 2);
        return Stream.<Plan>of(new Plan.Regression(), new Plan.Optimum())
                .filter(plan -> plan.name().equalsIgnoreCase(word))
                .findFirst()
                .or(() -> catalog.find(StandardDesign.class, parts[0])
                        .map(Entry::extension)
                        .map(rule -> new Plan.Standard(
                                rule.name() + (parts.length == 1 ? "" : suffix(rule, parts[1])),
                                rule.summary().split(",", 2)[0])));
    }

    /** One design has one name: a number is written in its shortest form, and the default is left out. */
    private static String suffix(Extension<?> rule, String written) {
        String value = Decimals.parse(written).stream()
                .mapToObj(Decimals::format)
                .findFirst()
                .orElse(written);
        boolean isDefault = rule.options().stream()
                .limit(1)
                .flatMap(option -> option.fallback().stream())
                .anyMatch(fallback -> fallback.isScalar() && fallback.text().equals(value));
        return isDefault ? "" : ":" + value;
    }
}
