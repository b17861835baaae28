package dev.kiefer.engine.internal.search;

import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.region.Axes;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A regular grid over a space, with its disallowed units moved into the region, and the local maxima of a field on it. */
final class Lattice {
    private final int[] counts;
    private final boolean[] ordered;
    private final List<double[]> units = new ArrayList<>();

    /** For each position of the grid, the index of its unit; −1 if it has none. */
    private final int[] indices;

    private final int resolution;

    /** The finest grid with at most about {@code budget} positions, which is empty if even two values a side are too many. */
    Lattice(UnitSpace space, int budget) {
        int[] coordinates = IntStream.range(0, space.dimension())
                .filter(j -> space.owner(j) == j)
                .toArray();
        resolution = resolution(space, coordinates, budget);
        double[][] axes = new double[coordinates.length][];
        counts = new int[coordinates.length];
        ordered = new boolean[coordinates.length];
        int total = resolution < 2 ? 0 : 1;
        for (int k = 0; k < axes.length && total > 0; k++) {
            Factor factor = space.factor(coordinates[k]);
            axes[k] = Axes.spread(factor, resolution);
            counts[k] = axes[k].length;
            ordered[k] = factor.isContinuous() ? counts[k] > 2 : !factor.isCategorical() && factor.levelCount() > 6;
            total *= counts[k];
        }
        indices = new int[total];
        Map<double[], Integer> repaired = new TreeMap<>(Arrays::compare);
        for (int position = 0; position < total; position++) {
            double[] unit = new double[space.dimension()];
            for (int k = 0, rest = position; k < axes.length; rest /= counts[k], k++) {
                space.set(unit, coordinates[k], axes[k][rest % counts[k]]);
            }
            boolean allowed = (space.shape().size() == 1 && space.region().isBox()) || space.allows(unit);
            boolean fresh = allowed
                    ? Arrays.equals(unit, space.canonical(unit))
                    : space.repair(unit) && repaired.putIfAbsent(unit, position) == null;
            indices[position] = fresh ? units.size() : -1;
            if (fresh) {
                units.add(unit);
            }
        }
    }

    private static int resolution(UnitSpace space, int[] coordinates, int budget) {
        int best = 0;
        for (int count : new int[] {2, 3, 5, 7, 9, 13, 17, 25, 33, 49, 65, 129, 257}) {
            double total = 1;
            for (int j : coordinates) {
                total *= Axes.spread(space.factor(j), count).length;
            }
            if (total > budget || space.region().candidates().isPresent()) {
                break;
            }
            best = count;
        }
        return best;
    }

    List<double[]> units() {
        return units;
    }

    /** The number of values along a continuous factor. */
    int resolution() {
        return resolution;
    }

    /** The units whose value is no lower than that of any neighbour along an axis. */
    List<Peak> maxima(double[] values) {
        List<Peak> maxima = new ArrayList<>();
        for (int position = 0; position < indices.length; position++) {
            if (indices[position] >= 0 && isMaximum(position, values)) {
                maxima.add(new Peak(units.get(indices[position]), values[indices[position]]));
            }
        }
        return maxima;
    }

    private boolean isMaximum(int position, double[] values) {
        double value = values[indices[position]];
        for (int k = 0, stride = 1; k < counts.length; stride *= counts[k], k++) {
            int place = position / stride % counts[k];
            int below = ordered[k] && place > 0 ? indices[position - stride] : -1;
            int above = ordered[k] && place < counts[k] - 1 ? indices[position + stride] : -1;
            if ((below >= 0 && values[below] >= value) || (above >= 0 && values[above] > value)) {
                return false;
            }
        }
        return true;
    }
}
