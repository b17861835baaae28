package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.internal.GaussLegendre;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.criteria.internal.numeric.RootFinder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gauss rules nested over a {@link CrossSection}, one coordinate within another. Each coordinate is cut wherever the slice beyond
 * it changes shape, so that every piece is smooth: at the corners of a polytope, or else at changes found by bisection.
 */
final class NestedGaussRule {
    private static final int CELLS = 16;
    private static final int MOST_FLAT = 8;
    private static final int MOST_CURVED = 3;
    private static final int MOST_CUTS = 64;
    private static final long MOST_CORNERS = 3_000_000;

    private final CrossSection section;
    private final int[] axes;
    private final double[] t;
    private final int last;
    private final boolean isPolytope;
    private long corners;

    /** The rule whose innermost coordinate is the one given. */
    private NestedGaussRule(CrossSection section, int innermost) {
        this.section = section;
        t = new double[section.flat.dimension()];
        last = t.length - 1;
        axes = IntStream.range(0, t.length)
                .map(k -> (innermost + 1 + k) % t.length)
                .toArray();
        isPolytope = section.curves.isEmpty() && section.surface.isEmpty();
    }

    /** Adds the section's nodes; false if there would be more than some number in all, or they are too hard to find. */
    static boolean add(CrossSection section, GaussLegendre gauss, WeightedPoints nodes, int most) {
        int size = section.flat.dimension();
        if (size == 0) {
            if (section.allows(new double[0])) {
                nodes.add(section.flat.point(new double[0]), 1);
            }
            return true;
        }
        // A surface is met along every axis in turn.
        return IntStream.range(section.surface.isPresent() ? 0 : size - 1, size)
                .mapToObj(axis -> new NestedGaussRule(section, axis))
                .allMatch(rule -> size <= (rule.isPolytope ? MOST_FLAT : MOST_CURVED)
                        && rule.integrate(0, 1, gauss, nodes, most));
    }

    static boolean isEmpty(CrossSection section) {
        WeightedPoints nodes = new WeightedPoints();
        return add(section, new GaussLegendre(2), nodes, 1) && nodes.size() == 0;
    }

    private boolean integrate(int level, double weight, GaussLegendre gauss, WeightedPoints nodes, int most) {
        int axis = axes[level];
        if (level == last && section.surface.isPresent()) {
            for (double root : roots(section.surface.get(), t, axis)) {
                t[axis] = root;
                if (section.allows(t)) {
                    nodes.add(section.flat.point(t), weight * section.area(t, axis));
                }
            }
            return nodes.size() <= most;
        }
        double[] cuts = level == last
                ? crossings().keySet().stream().mapToDouble(Double::doubleValue).toArray()
                : isPolytope ? corners(level) : changes(level, 30, new ArrayList<>());
        for (int piece = 1; piece < cuts.length; piece++) {
            double width = cuts[piece] - cuts[piece - 1];
            t[axis] = cuts[piece] - width / 2;
            boolean isOpen = width > 1e-9 && (level < last || section.allows(t));
            for (int i = 0; i < gauss.size() && isOpen; i++) {
                // A curved slice opens like a square root, which the substitution (1 − cos πs)/2 makes smooth.
                boolean isPlain = isPolytope || level == last;
                t[axis] = cuts[piece - 1]
                        + width * (isPlain ? gauss.node(i) : (1 - Math.cos(Math.PI * gauss.node(i))) / 2);
                double share = weight
                        * width
                        * gauss.weight(i)
                        * (isPlain ? 1 : Math.PI / 2 * Math.sin(Math.PI * gauss.node(i)));
                if (level == last) {
                    nodes.add(section.flat.point(t), share * section.volume());
                } else if (!integrate(level + 1, share, gauss, nodes, most)) {
                    return false;
                }
            }
        }
        return nodes.size() <= most && corners <= MOST_CORNERS;
    }

    /** Where the innermost line crosses a boundary, with that boundary's number. */
    private Map<Double, Integer> crossings() {
        int axis = axes[last];
        Map<Double, Integer> found = new TreeMap<>();
        t[axis] = 0;
        for (int k = 0; k < section.planes.size(); k++) {
            double root = -CrossSection.height(section.planes.get(k), t)
                            / section.planes.get(k)[axis]
                    + 0.0;
            if (root > -1e-12 && root < 1 + 1e-12) {
                found.putIfAbsent(root, k);
            }
        }
        for (int k = 0; k < section.curves.size(); k++) {
            for (double root : roots(section.curves.get(k), t, axis)) {
                found.putIfAbsent(root, -1 - k);
            }
        }
        return found;
    }

    /** The zeros of a function along one axis. The scan also visits the vertex of each parabola that turns between its points. */
    static double[] roots(ToDoubleFunction<double[]> function, double[] through, int axis) {
        double[] moving = through.clone();
        DoubleUnaryOperator along = x -> {
            moving[axis] = x;
            return function.applyAsDouble(moving);
        };
        double[] values = IntStream.rangeClosed(0, CELLS)
                .mapToDouble(i -> along.applyAsDouble((double) i / CELLS))
                .toArray();
        DoubleStream.Builder found = DoubleStream.builder();
        for (int i = 0; i < CELLS; i++) {
            int middle = Math.max(i, 1);
            double turn = middle
                    - (values[middle + 1] - values[middle - 1])
                            / (2 * (values[middle + 1] - 2 * values[middle] + values[middle - 1]));
            double[] stops = turn > i && turn < i + 1 ? new double[] {i, turn, i + 1} : new double[] {i, i + 1};
            boolean before = values[i] <= 0;
            for (int k = 1; k < stops.length; k++) {
                boolean now = (k == stops.length - 1 ? values[i + 1] : along.applyAsDouble(stops[k] / CELLS)) <= 0;
                if (now != before) {
                    found.add(RootFinder.bisect(
                            x -> along.applyAsDouble(x) <= 0, stops[k - 1] / CELLS, stops[k] / CELLS));
                }
                before = now;
            }
        }
        return found.build().toArray();
    }

    /** This coordinate at every corner of the slice: wherever as many planes meet as it has dimensions. */
    private double[] corners(int level) {
        Set<Double> found = new TreeSet<>();
        meet(level, new ArrayList<>(), 0, found);
        return found.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Chooses planes one by one, each cleared of the coordinates that those before it were solved for. */
    private void meet(int level, List<double[]> chosen, int from, Set<Double> found) {
        if (chosen.size() == t.length - level) {
            double[] corner = t.clone();
            Arrays.fill(corner, level, t.length, 0);
            for (int k = chosen.size() - 1; k >= 0; k--) {
                int pivot = pivot(chosen.get(k), level);
                corner[pivot] = -CrossSection.height(chosen.get(k), corner) / chosen.get(k)[pivot];
            }
            if (section.touches(corner)) {
                found.add(corner[level]);
            }
            return;
        }
        for (int k = from;
                k <= section.planes.size() - (t.length - level - chosen.size()) && corners++ < MOST_CORNERS;
                k++) {
            double[] plane = section.planes.get(k).clone();
            double size = Columns.largest(plane, t.length);
            for (double[] earlier : chosen) {
                int pivot = pivot(earlier, level);
                Columns.addScaled(plane, -plane[pivot] / earlier[pivot], earlier, plane.length);
                plane[pivot] = 0;
            }
            if (Math.abs(plane[pivot(plane, level)]) > 1e-11 * size) {
                chosen.add(plane);
                meet(level, chosen, k + 1, found);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private int pivot(double[] plane, int level) {
        int pivot = level;
        for (int k = level + 1; k < t.length; k++) {
            pivot = Math.abs(plane[k]) > Math.abs(plane[pivot]) ? k : pivot;
        }
        return pivot;
    }

    /** The ends of this coordinate and where the slice changes shape between them; the shapes are listed in order. */
    private double[] changes(int level, int halvings, List<Integer> shapes) {
        List<Double> cuts = new ArrayList<>(List.of(0.0));
        double from = 1e-9;
        int before = shape(level, from);
        shapes.add(before);
        for (int i = 1; i <= CELLS; i++) {
            // The stops are uneven, so as to miss the places where a symmetric region touches its box.
            double to = i == CELLS ? 1 - 1e-9 : (i + 0.0137) / CELLS;
            int after = shape(level, to);
            while (before != after && cuts.size() < MOST_CUTS) {
                double far = to;
                int beyond = after;
                for (int k = 0; k < halvings; k++) {
                    double middle = (from + far) / 2;
                    int found = shape(level, middle);
                    from = found == before ? middle : from;
                    far = found == before ? far : middle;
                    beyond = found == before ? beyond : found;
                }
                cuts.add(far);
                shapes.add(beyond);
                from = far;
                before = beyond;
            }
            from = to;
        }
        cuts.add(1.0);
        return cuts.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A number for the shape of the slice at a value of one coordinate: which boundaries enclose which parts of it. */
    private int shape(int level, double value) {
        t[axes[level]] = value;
        List<Integer> marks = new ArrayList<>();
        if (level + 1 < last) {
            changes(level + 1, 12, marks);
        } else if (section.surface.isPresent()) {
            for (double root : roots(section.surface.get(), t, axes[last])) {
                t[axes[last]] = root;
                marks.add(section.allows(t) ? 1 : 2);
            }
        } else {
            List<Map.Entry<Double, Integer>> ends = List.copyOf(crossings().entrySet());
            for (int k = 1; k < ends.size(); k++) {
                t[axes[last]] = (ends.get(k - 1).getKey() + ends.get(k).getKey()) / 2;
                if (section.allows(t)) {
                    marks.addAll(List.of(ends.get(k - 1).getValue(), ends.get(k).getValue()));
                }
            }
        }
        return marks.hashCode();
    }
}
