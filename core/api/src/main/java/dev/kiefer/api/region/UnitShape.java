package dev.kiefer.api.region;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a design is made of: single runs, or groups of them such as blocks and choice sets. A unit is stored as its
 * points one after another, so that factor j of run i is coordinate {@code i * factors + j}. A unit that has fewer
 * runs than there is room for ends in absent ones, whose coordinates are all NaN; see {@link #withSizes}.
 */
public final class UnitShape {
    /** A single run. */
    public static final UnitShape RUN = group("run", 1);

    /** Which values of a factor everybody prefers. */
    public enum Preference {
        HIGHER,
        LOWER,
        /** Some prefer one value and some another, so a point that differs in this factor may be worth choosing. */
        UNKNOWN,
        /** The factor plays no part in deciding whether a point dominates. */
        IGNORED
    }

    private enum Trait {
        ORDERED,
        DISTINCT,
        ONE_RUN,
        OPT_OUT
    }

    private final String name;
    private final int size;
    private final List<Integer> sharedFactors;
    private final Set<Trait> traits;

    /** Empty unless runs may be absent. */
    private final List<Integer> sizes;

    /** Empty unless no point may dominate another. */
    private final List<Preference> preferences;

    private UnitShape(
            String name,
            int size,
            List<Integer> sharedFactors,
            Set<Trait> traits,
            List<Integer> sizes,
            List<Preference> preferences) {
        this.preferences = preferences;
        this.name = name;
        this.size = size;
        this.sharedFactors = sharedFactors;
        this.traits = traits;
        this.sizes = sizes;
    }

    /** A group of runs that are free of each other, in no order. A table numbers the groups in the column of this name. */
    public static UnitShape group(String name, int size) {
        return new UnitShape(name, size, List.of(), Set.of(), List.of(), List.of());
    }

    /** This shape with the factors of these indices constant within a unit. */
    public UnitShape sharing(List<Integer> factors) {
        return new UnitShape(name, size, List.copyOf(factors), traits, sizes, preferences);
    }

    /** This shape where the order of the points matters. */
    public UnitShape inOrder() {
        return with(Trait.ORDERED);
    }

    /** This shape where the points of a unit must differ from each other. */
    public UnitShape withDistinctPoints() {
        return with(Trait.DISTINCT);
    }

    /** This shape where a whole unit uses up one of the problem's {@code runs}, as a choice set does. */
    public UnitShape countedAsOneRun() {
        return with(Trait.ONE_RUN);
    }

    /** This shape where a table gives each unit one more row, with no settings, for choosing none of its points. */
    public UnitShape withOptOut() {
        return with(Trait.OPT_OUT);
    }

    /** This shape where no point of a unit may be at least as good as another in every factor. There is a preference for each factor. */
    public UnitShape withoutDominance(List<Preference> byFactor) {
        return new UnitShape(name, size, sharedFactors, traits, sizes, List.copyOf(byFactor)).withDistinctPoints();
    }

    /**
     * This shape for a model that ignores absent runs. The new units of a design take these sizes in turn, and start again after the
     * last. Those in a table may have any size that there is room for.
     */
    public UnitShape withSizes(List<Integer> inTurn) {
        if (inTurn.isEmpty() || inTurn.stream().anyMatch(each -> each < 1 || each > size)) {
            throw new IllegalArgumentException("the sizes of units must be from 1 to " + size);
        }
        return new UnitShape(name, size, sharedFactors, traits, List.copyOf(inTurn), preferences);
    }

    /** This shape with room for just so many runs, none of them absent. */
    public UnitShape ofSize(int runs) {
        return new UnitShape(name, runs, sharedFactors, traits, List.of(), preferences);
    }

    private UnitShape with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new UnitShape(name, size, sharedFactors, more, sizes, preferences);
    }

    /** "run", or the column of a table that numbers the groups, such as "block" or "set". */
    public String name() {
        return name;
    }

    /** The points that one unit has room for. */
    public int size() {
        return size;
    }

    /** The sizes that the new units of a design take in turn. */
    public List<Integer> sizes() {
        return sizes.isEmpty() ? List.of(size) : sizes;
    }

    public boolean allowsAbsentRuns() {
        return !sizes.isEmpty();
    }

    /** Whether some of a design's new units have absent runs. */
    public boolean isUneven() {
        return sizes.stream().anyMatch(each -> each < size);
    }

    /** The points of a unit that are not absent. */
    public int sizeOf(double[] unit) {
        int present = size;
        while (allowsAbsentRuns() && present > 1 && Double.isNaN(unit[(present - 1) * (unit.length / size)])) {
            present--;
        }
        return present;
    }

    /** The unit that has the first few runs of another, or all of a smaller one, and absent runs after them. */
    public double[] padded(double[] unit, int runs, int factors) {
        double[] padded = Arrays.copyOf(unit, size * factors);
        Arrays.fill(padded, runs * factors, padded.length, Double.NaN);
        return padded;
    }

    public boolean ordered() {
        return traits.contains(Trait.ORDERED);
    }

    public boolean distinct() {
        return traits.contains(Trait.DISTINCT);
    }

    /** Whether the points of a unit are alternatives, of which one is chosen. */
    public boolean isChoiceSet() {
        return size > 1 && distinct() && traits.contains(Trait.ONE_RUN);
    }

    public boolean hasOptOut() {
        return traits.contains(Trait.OPT_OUT);
    }

    /** Whether two points may not be in one unit, because they are equal or one dominates. Each starts at an index of its array. */
    public boolean clash(double[] one, int start, double[] other, int otherStart, int factors) {
        if (preferences.isEmpty()) {
            return distinct() && Arrays.equals(one, start, start + factors, other, otherStart, otherStart + factors);
        }
        boolean wins = false;
        boolean loses = false;
        for (int j = 0; j < factors && !(wins && loses); j++) {
            Preference preference = preferences.get(j);
            if (preference != Preference.IGNORED && one[start + j] != other[otherStart + j]) {
                boolean isBetter = (one[start + j] > other[otherStart + j]) == (preference == Preference.HIGHER);
                wins |= isBetter || preference == Preference.UNKNOWN;
                loses |= !isBetter || preference == Preference.UNKNOWN;
            }
        }
        return !(wins && loses);
    }

    public boolean forbidsDominance() {
        return !preferences.isEmpty();
    }

    /** The indices of the factors that are constant within a unit. */
    public List<Integer> sharedFactors() {
        return sharedFactors;
    }

    /** How many of the problem's {@code runs} one unit uses up, if none of its runs is absent. */
    public int runsPerUnit() {
        return traits.contains(Trait.ONE_RUN) ? 1 : size;
    }

    /** How many of the problem's {@code runs} the first so many new units use up. */
    public int runsIn(int units) {
        return isUneven()
                ? IntStream.range(0, units)
                        .map(unit -> sizes.get(unit % sizes.size()))
                        .sum()
                : units * runsPerUnit();
    }

    /** How many of the problem's {@code runs} an exact design uses up. */
    public int runsIn(Design design) {
        return IntStream.range(0, design.size())
                .map(i -> design.count(i) * (traits.contains(Trait.ONE_RUN) ? 1 : sizeOf(design.unit(i))))
                .sum();
    }

    /** The most new units that so many runs fill. */
    public int unitsIn(int runs) {
        if (!isUneven()) {
            return runs / runsPerUnit();
        }
        int units = 0;
        for (int left = runs; left >= sizes.get(units % sizes.size()); units++) {
            left -= sizes.get(units % sizes.size());
        }
        return units;
    }

    /** Whether a unit is a single run, which a table does not number as a group. */
    public boolean isRun() {
        return name.equals(RUN.name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnitShape shape
                && name.equals(shape.name)
                && size == shape.size
                && sizes().equals(shape.sizes())
                && sharedFactors.equals(shape.sharedFactors)
                && traits.equals(shape.traits)
                && preferences.equals(shape.preferences);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, size, sizes(), sharedFactors, traits, preferences);
    }
}
