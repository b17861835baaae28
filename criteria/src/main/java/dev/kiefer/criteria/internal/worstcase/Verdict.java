package dev.kiefer.criteria.internal.worstcase;

import java.util.Comparator;

/** How a design does in one case: its objective there, less the case's offset. */
record Verdict(Case at, double level) {
    static final Comparator<Verdict> WORST_FIRST = Comparator.comparingDouble(Verdict::level);
}
