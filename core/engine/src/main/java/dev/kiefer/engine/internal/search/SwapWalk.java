package dev.kiefer.engine.internal.search;

import dev.kiefer.api.internal.GroupScatter;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A tabu search among groups of candidates for a high trace of their {@link GroupScatter}, less any charges for the members. Each step tries every candidate in each place of
 * the group, and takes the best swap that does not bring back a recent member, even if it leads downhill. High groups are isolated,
 * so a climb that only goes up finds few of them. Not thread-safe.
 */
final class SwapWalk {

    /** A candidate that has left may not return for this many steps. */
    private static final int TENURE = 10;

    /** The rows of a scatter by columns, with the fixed member last. Walks share it. */
    static final class Members {
        private final GroupScatter scatter;
        private final double[] charges;
        private final int count;
        private final double[][] columns;
        private final double[] squares;

        Members(GroupScatter scatter, double[] charges) {
            this.charges = charges;
            this.scatter = scatter;
            count = scatter.rows().size();
            columns = new double[scatter.fixedRow().length][count + 1];
            squares = new double[count + 1];
            for (int i = 0; i <= count; i++) {
                double[] row = row(i);
                for (int j = 0; j < row.length; j++) {
                    columns[j][i] = row[j];
                }
                squares[i] = Columns.dot(row, row, row.length);
            }
        }

        /** The multiplications in one step of a walk. */
        double stepCost(int size) {
            return (double) count * (columns.length + size * (size + 6));
        }

        private double[] row(int member) {
            return member < count ? scatter.rows().get(member) : scatter.fixedRow();
        }

        private double weight(int member) {
            return member < count ? scatter.weights()[member] : scatter.fixedWeight();
        }
    }

    /** A group, as the indices of its candidates, with its trace after charges. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Visit(int[] group, double trace) {}

    private final Members members;
    private final UnitShape shape;
    private final List<double[]> points;
    private final int size;

    /** The members of the current group, and then the fixed one. */
    private final int[] group;

    /** For each of those, the dot product of its row with every member's. */
    private final double[][] products;

    private final int[] barredUntil;
    private final double[] shares;
    private final double[] traces;
    private int step;

    SwapWalk(Members members, UnitShape shape, List<double[]> points) {
        this.members = members;
        this.shape = shape;
        this.points = points;
        size = shape.size();
        group = new int[size + 1];
        products = new double[size + 1][members.count + 1];
        barredUntil = new int[members.count];
        shares = new double[size + 1];
        traces = new double[members.count];
        put(size, members.count);
    }

    /** The best swap for each place at each step of a walk. */
    List<Visit> from(int[] start, int steps) {
        for (int place = 0; place < size; place++) {
            put(place, start[place]);
        }
        step += TENURE;
        List<Visit> visits = new ArrayList<>();
        for (int end = step + steps, last = -1; step < end; step++) {
            Visit best = null;
            int moved = -1;
            for (int place = 0; place < size; place++) {
                Optional<Visit> swap = place == last ? Optional.empty() : bestSwap(place);
                swap.ifPresent(visits::add);
                if (swap.isPresent() && (best == null || swap.get().trace() > best.trace())) {
                    best = swap.get();
                    moved = place;
                }
            }
            if (best == null) {
                break;
            }
            barredUntil[group[moved]] = step + TENURE;
            put(moved, best.group()[moved]);
            last = moved;
        }
        return visits;
    }

    private void put(int place, int member) {
        group[place] = member;
        Columns.combine(
                products[place], members.row(member), members.columns, members.columns.length, members.count + 1);
    }

    private Optional<Visit> bestSwap(int place) {
        fillTraces(place);
        Columns.addScaled(traces, -1, members.charges, traces.length);
        int best = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < traces.length; i++) {
            if (traces[i] > highest && barredUntil[i] <= step && fits(i, place)) {
                best = i;
                highest = traces[i];
            }
        }
        if (best < 0) {
            return Optional.empty();
        }
        int[] swapped = Arrays.copyOf(group, size);
        swapped[place] = best;
        for (int other = 0; other < size; other++) {
            highest -= other == place ? 0 : members.charges[group[other]];
        }
        return Optional.of(new Visit(swapped, highest));
    }

    /** Whether a candidate is new to a place, and may be in one group with the others. */
    private boolean fits(int candidate, int place) {
        double[] point = points.get(candidate);
        for (int other = 0; other < size; other++) {
            if (other == place
                    ? candidate == group[place]
                    : shape.clash(point, 0, points.get(group[other]), 0, point.length)) {
                return false;
            }
        }
        return true;
    }

    /** If the others have the weight W, the mean m and the trace t, then with a candidate it is t + ‖f − m‖² w W/(w + W). */
    private void fillTraces(int place) {
        Arrays.setAll(shares, a -> a == place ? 0 : members.weight(group[a]));
        double total = Arrays.stream(shares).sum();
        Columns.scale(shares, 1 / total, shares, shares.length);
        double meanSquare = 0;
        double squareOfMean = 0;
        for (int a = 0; a <= size; a++) {
            meanSquare += shares[a] * members.squares[group[a]];
            for (int b = 0; b <= size; b++) {
                squareOfMean += shares[a] * shares[b] * products[a][group[b]];
            }
        }
        Columns.combine(traces, shares, products, size + 1, traces.length);
        distances(traces, members.squares, squareOfMean);
        if (members.scatter.isAveraged()) {
            averaged(traces, members.scatter.weights(), total, total * (meanSquare - squareOfMean));
        } else {
            summed(traces, members.scatter.weights(), total, total * (meanSquare - squareOfMean));
        }
    }

    private static void distances(double[] products, double[] squares, double squareOfMean) {
        for (int i = 0; i < products.length; i++) {
            products[i] = squares[i] - 2 * products[i] + squareOfMean;
        }
    }

    private static void summed(double[] distances, double[] weights, double total, double trace) {
        for (int i = 0; i < distances.length; i++) {
            distances[i] = trace + distances[i] * weights[i] * total / (weights[i] + total);
        }
    }

    private static void averaged(double[] distances, double[] weights, double total, double trace) {
        for (int i = 0; i < distances.length; i++) {
            double sum = weights[i] + total;
            distances[i] = (trace * sum + distances[i] * weights[i] * total) / (sum * sum);
        }
    }
}
