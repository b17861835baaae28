package dev.kiefer.engine.internal.region;

import dev.kiefer.api.region.Space;
import java.util.ArrayList;
import java.util.List;

/** The runs of a unit that must differ from each other, as the alternatives of a choice set must. */
public final class Twins {
    /** Twins are parted by this share of a factor's range, which no field can tell from none. */
    private static final double HAIR = 1e-10;

    private final UnitSpace space;
    private final int factors;

    Twins(UnitSpace space, int factors) {
        this.space = space;
        this.factors = factors;
    }

    /**
     * Whether the unit is allowed, if need be after moving apart runs that must differ. A continuous factor lets them come as close
     * as they like, so a bound must hold for twins too.
     */
    public boolean allowsOnceParted(double[] unit) {
        for (int attempt = 0;
                attempt < space.shape().size() && space.continuousCoordinates().length > 0 && first(unit) > 0;
                attempt++) {
            part(unit, first(unit), (attempt + 1) * HAIR);
        }
        return space.allows(unit);
    }

    /** Where runs must differ, the units in which one run is all but a copy of another. */
    public List<double[]> copies(double[] unit, int run) {
        List<double[]> twins = new ArrayList<>();
        for (int other = 0; other < space.shape().size() && space.shape().distinct(); other++) {
            double[] moved = unit.clone();
            System.arraycopy(unit, other * factors, moved, run * factors, factors);
            if (other != run && allowsOnceParted(moved)) {
                twins.add(moved);
            }
        }
        return twins;
    }

    /**
     * The {@link Space#replacements} of an allowed unit by runs of other allowed units. Such runs are in the region, so unless they take on
     * shared factors, they need not be looked up in it.
     */
    public List<double[]> swaps(double[] unit, int run, List<double[]> runs) {
        if (!space.shape().sharedFactors().isEmpty()) {
            return space.replacements(unit, run, runs);
        }
        List<double[]> swaps = new ArrayList<>(runs.size());
        for (double[] point : runs) {
            double[] moved = unit.clone();
            System.arraycopy(point, 0, moved, run * factors, factors);
            if (first(moved) < 0) {
                swaps.add(moved);
            }
        }
        return swaps;
    }

    private void part(double[] unit, int start, double share) {
        for (int j : space.continuousCoordinates()) {
            for (int side = -1; side <= 1 && j / factors == start / factors; side += 2) {
                double[] moved = unit.clone();
                moved[j] += side * Math.max(share * Axes.width(space.factor(j), unit[j]), Math.ulp(unit[j]));
                if (space.project(moved, space.widths(unit)) && first(moved) != start) {
                    System.arraycopy(moved, 0, unit, 0, unit.length);
                    return;
                }
            }
        }
    }

    /** Where the first run starts that clashes with an earlier one, as by being equal to it; −1 if there is none. */
    int first(double[] unit) {
        for (int a = factors; a < unit.length && space.shape().distinct(); a += factors) {
            for (int b = 0; b < a; b += factors) {
                if (space.shape().clash(unit, a, unit, b, factors)) {
                    return a;
                }
            }
        }
        return -1;
    }
}
