package dev.kiefer.engine.internal.rules;

import dev.kiefer.engine.Study;
import java.util.List;
import java.util.OptionalInt;

/** How a problem wants its run sheet laid out; see {@link Study#runOrder} and {@link Study#versions}. */
public record SheetPlan(List<Integer> runOrder, OptionalInt versions) {
    static final SheetPlan PLAIN = new SheetPlan(List.of(), OptionalInt.empty());
}
