package dev.kiefer.report.internal.figure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Traces the edges of a part of the unit square by marching squares. Every edge is closed, along the border if need be. */
final class Contours {
    /** The cells along each side of the square. */
    static final int CELLS = 80;

    /** Nodes are numbered row by row, with a ring of extra ones on the border that count as outside. */
    private static final int SIDE = CELLS + 3;

    private Contours() {}

    /** The nodes as {u, v}, in the order in which {@link #above} wants their values. */
    static List<double[]> nodes() {
        return IntStream.range(0, (CELLS + 1) * (CELLS + 1))
                .mapToObj(i -> new double[] {share(i % (CELLS + 1)), share(i / (CELLS + 1))})
                .toList();
    }

    private static double share(int step) {
        return (double) Math.max(0, Math.min(CELLS, step)) / CELLS;
    }

    /** The edges of the part where values, interpolated linearly between the nodes, are at least a level. */
    static List<List<double[]>> above(double[] values, double level) {
        return trace(node -> value(values, node) >= level, (inside, outside) -> {
            double share = (value(values, inside) - level) / (value(values, inside) - value(values, outside));
            return between(inside, outside, Double.isFinite(share) ? share : 0);
        });
    }

    /** The edges of the part where a test holds, found by bisection. */
    static List<List<double[]>> where(Predicate<double[]> test) {
        return trace(node -> !isExtra(node) && test.test(between(node, node, 0)), (inside, outside) -> {
            double share = 0;
            for (double step = 0.5; step > 0.01; step /= 2) {
                share += test.test(between(inside, outside, share + step)) ? step : 0;
            }
            return between(inside, outside, share);
        });
    }

    /** The values, with each missing one next to a known one filled in, so that contours reach the edge of a region. */
    static double[] extended(double[] values) {
        double[] filled = values.clone();
        int side = CELLS + 1;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                int column = i % side;
                int row = i / side;
                filled[i] = IntStream.range(0, 9)
                        .mapToDouble(k -> at(values, column + k % 3 - 1, row + k / 3 - 1))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
            }
        }
        return filled;
    }

    private static double at(double[] values, int column, int row) {
        return Math.min(column, row) < 0 || Math.max(column, row) > CELLS
                ? Double.NaN
                : values[row * (CELLS + 1) + column];
    }

    private static double value(double[] values, int node) {
        return at(values, node % SIDE - 1, node / SIDE - 1);
    }

    private static boolean isExtra(int node) {
        return Math.min(node % SIDE, node / SIDE) == 0 || Math.max(node % SIDE, node / SIDE) == SIDE - 1;
    }

    private static double[] between(int from, int to, double share) {
        double u = share(from % SIDE - 1);
        double v = share(from / SIDE - 1);
        return new double[] {u + share * (share(to % SIDE - 1) - u), v + share * (share(to / SIDE - 1) - v)};
    }

    /** A side of a cell that the edge crosses. */
    private record Crossing(int inside, int outside) {}

    private static List<List<double[]>> trace(Predicate<Integer> test, BiFunction<Integer, Integer, double[]> locate) {
        BitSet inside = new BitSet();
        IntStream.range(0, SIDE * SIDE).filter(test::test).forEach(inside::set);
        // Going round a cell, the edge leads from each side that leaves the part to the next side that enters it.
        Map<Crossing, Crossing> next = new LinkedHashMap<>();
        for (int node = 0; node < SIDE * (SIDE - 1) - 1; node++) {
            int[] corners = {node, node + 1, node + SIDE + 1, node + SIDE};
            for (int k = 0; k < 4; k++) {
                if (inside.get(corners[k]) && !inside.get(corners[(k + 1) % 4])) {
                    int m = k + 1;
                    while (!inside.get(corners[(m + 1) % 4])) {
                        m++;
                    }
                    next.put(
                            new Crossing(corners[k], corners[(k + 1) % 4]),
                            new Crossing(corners[(m + 1) % 4], corners[m % 4]));
                }
            }
        }
        List<List<double[]>> edges = new ArrayList<>();
        while (!next.isEmpty()) {
            List<double[]> edge = new ArrayList<>();
            for (Crossing at = next.keySet().iterator().next(); at != null; at = next.remove(at)) {
                edge.add(locate.apply(at.inside(), at.outside()));
            }
            edges.add(edge);
        }
        return edges;
    }
}
