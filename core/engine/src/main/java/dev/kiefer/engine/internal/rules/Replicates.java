package dev.kiefer.engine.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How often one unit may be used.
 *
 * @param most the limit of every unit, or the largest of their own limits
 * @param ofCandidates each candidate's own limit, if they differ
 * @param isImplied whether only the number of versions sets the limit, which then counts new units alone
 */
public record Replicates(int most, NavigableMap<double[], Integer> ofCandidates, boolean isImplied) {
    public static final Replicates UNLIMITED = of(Integer.MAX_VALUE);

    public static Replicates of(int most) {
        return new Replicates(most, new TreeMap<>(Arrays::compare), false);
    }

    /** This common limit, lowered so that no version need show a set twice. */
    public Replicates within(int versions) {
        return versions < most ? new Replicates(versions, ofCandidates, !isLimited()) : this;
    }

    /** The key of the problem that sets the limit. */
    public String key() {
        return isImplied ? "versions" : "max-replicates";
    }

    /** Which of the units already made count against the limit. */
    public List<double[]> counted(List<double[]> made) {
        return isImplied ? List.of() : made;
    }

    public boolean isLimited() {
        return most < Integer.MAX_VALUE;
    }

    public boolean isCommon() {
        return ofCandidates.isEmpty();
    }

    int limit(double[] unit) {
        return isCommon() ? most : ofCandidates.getOrDefault(unit, 0);
    }

    /** The median limit of the units that may be used at all. */
    public int typical() {
        int[] sorted = ofCandidates.values().stream()
                .mapToInt(Integer::intValue)
                .filter(limit -> limit > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? most : sorted[sorted.length / 2];
    }
}
