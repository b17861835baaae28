package dev.kiefer.engine.internal.search;

import dev.kiefer.api.Node;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.region.Enumeration;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What every search of one space can share: its lattices and landmarks, and its units if they are few. Thread-safe. */
public final class Discretisation {
    /** A lattice is kept, so it may hold 8 MB of numbers. */
    private static final double MOST_COORDINATES = 1e6;

    private static final int FEW = 20_000;

    private final UnitSpace space;
    private final Lazy<Landmarks> landmarks;
    private final Optional<Enumeration> enumeration;
    private final Map<Integer, Lattice> lattices = new ConcurrentHashMap<>();
    private final Map<Integer, Discretisation> sized = new ConcurrentHashMap<>();
    private @Nullable List<double[]> listed;

    /** The problem is read for its landmarks only if a search needs them. */
    public Discretisation(UnitSpace space, Node problem) {
        this(space, new Lazy<>(() -> Landmarks.of(problem)));
    }

    private Discretisation(UnitSpace space, Lazy<Landmarks> landmarks) {
        this.landmarks = landmarks;
        this.space = space;
        enumeration = space.enumeration();
    }

    public UnitSpace space() {
        return space;
    }

    /** That of the units with so many runs, which leave out the absent ones. */
    Discretisation ofSize(int size) {
        return sized.computeIfAbsent(size, key -> new Discretisation(space.ofSize(size), landmarks));
    }

    /** That of the units with no absent runs, which show all that a model does. */
    public Discretisation full() {
        return space.shape().isUneven() ? ofSize(space.shape().size()) : this;
    }

    Landmarks landmarks() {
        return landmarks.get();
    }

    Optional<Enumeration> enumeration() {
        return enumeration;
    }

    /** The lattice with at most this many positions, rounded down to a power of two so that searches share it. */
    Lattice lattice(double budget) {
        int most = Integer.highestOneBit((int) Math.min(budget, MOST_COORDINATES / space.dimension()));
        return lattices.computeIfAbsent(most, size -> new Lattice(space, size));
    }

    /** Every unit of a space with few, or an even sample of the candidates; otherwise none. */
    synchronized List<double[]> listed() {
        if (listed == null) {
            boolean candidates =
                    space.shape().size() == 1 && space.region().candidates().isPresent();
            listed = enumeration
                    .filter(units -> candidates || units.span() <= FEW)
                    .map(units -> units.sample(FEW))
                    .orElse(List.of());
        }
        return listed;
    }
}
