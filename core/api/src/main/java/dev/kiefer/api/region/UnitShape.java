package dev.kiefer.api.region;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a design is made of: single runs, or groups of them such as blocks and choice sets. A unit is stored as its
 * points one after another, so that factor j of run i is coordinate {@code i * factors + j}.
 */
public final class UnitShape {
    /** A single run. */
    public static final UnitShape RUN = group("run", 1);

    private enum Trait {
        ORDERED,
        DISTINCT,
        ONE_RUN
    }

    private final String name;
    private final int size;
    private final List<Integer> sharedFactors;
    private final Set<Trait> traits;

    private UnitShape(String name, int size, List<Integer> sharedFactors, Set<Trait> traits) {
        this.name = name;
        this.size = size;
        this.sharedFactors = sharedFactors;
        this.traits = traits;
    }

    /** A group of runs that are free of each other, in no order. A table numbers the groups in the column of this name. */
    public static UnitShape group(String name, int size) {
        return new UnitShape(name, size, List.of(), Set.of());
    }

    /** This shape with the factors of these indices constant within a unit. */
    public UnitShape sharing(List<Integer> factors) {
        return new UnitShape(name, size, List.copyOf(factors), traits);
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

    private UnitShape with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new UnitShape(name, size, sharedFactors, more);
    }

    /** "run", or the column of a table that numbers the groups, such as "block" or "set". */
    public String name() {
        return name;
    }

    /** The points in one unit. */
    public int size() {
        return size;
    }

    public boolean ordered() {
        return traits.contains(Trait.ORDERED);
    }

    public boolean distinct() {
        return traits.contains(Trait.DISTINCT);
    }

    /** The indices of the factors that are constant within a unit. */
    public List<Integer> sharedFactors() {
        return sharedFactors;
    }

    /** How many of the problem's {@code runs} one unit uses up. */
    public int runsPerUnit() {
        return traits.contains(Trait.ONE_RUN) ? 1 : size;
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
                && sharedFactors.equals(shape.sharedFactors)
                && traits.equals(shape.traits);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, size, sharedFactors, traits);
    }
}
