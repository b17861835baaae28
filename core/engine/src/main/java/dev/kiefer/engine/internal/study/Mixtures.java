package dev.kiefer.engine.internal.study;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Study;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how to cross a mixture with categories. The usual formulas cannot: a category's own column is the sum of its products. */
public final class Mixtures {
    private Mixtures() {}

    /** The refusal, with the formula to write if it says that a category of a mixture experiment cannot be estimated. */
    public static InputException explain(Study study, InputException refusal) {
        if (refusal.kind() != InputException.Kind.INESTIMABLE
                || !refusal.reason().contains("cannot be told apart")) {
            return refusal;
        }
        Optional<Factor> process = study.region().factors().stream()
                .filter(factor -> factor.categories().stream()
                        .anyMatch(category -> refusal.reason().contains(factor.name() + category)))
                .findFirst();
        Optional<String> sum = components(study);
        if (process.isEmpty() || sum.isEmpty()) {
            return refusal;
        }
        String name = process.get().name();
        String shifts = process.get().categories().stream()
                .skip(1)
                .map(category -> " + as.numeric(" + name + " == \"" + category + "\")")
                .collect(Collectors.joining());
        return new InputException(
                refusal.kind(),
                refusal.location(),
                refusal.reason(),
                "The parts of a mixture add up to a constant, so they stand in for the intercept and for the main effect of "
                        + name
                        + ". For a blend of its own in each category, write ~ 0 + (" + sum.get() + "):" + name
                        + "; for a shift only, write ~ 0 + " + sum.get() + shifts + ".");
    }

    /** The left side of a constraint such as a + b + c == 1. */
    private static Optional<String> components(Study study) {
        return study.source().find("constraints").stream()
                .flatMap(node -> node.isList() ? node.items().stream() : Stream.of(node))
                .map(node -> node.text().split("==?", -1))
                .filter(sides -> sides.length == 2)
                .flatMap(Arrays::stream)
                .map(side ->
                        Arrays.stream(side.split("\\+", -1)).map(String::strip).toList())
                .filter(parts -> parts.size() > 1 && study.region().names().containsAll(parts))
                .map(parts -> String.join(" + ", parts))
                .findFirst();
    }
}
