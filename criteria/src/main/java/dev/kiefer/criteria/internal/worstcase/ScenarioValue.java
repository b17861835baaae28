package dev.kiefer.criteria.internal.worstcase;

import java.util.Comparator;

/** How a design does in one case: its objective there, less the case's offset. */
record ScenarioValue(Scenario at, double level) {
    static final Comparator<ScenarioValue> WORST_FIRST = Comparator.comparingDouble(ScenarioValue::level);
}
