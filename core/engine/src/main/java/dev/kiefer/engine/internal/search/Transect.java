package dev.kiefer.engine.internal.search;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.internal.region.Axes;
import dev.kiefer.engine.internal.region.UnitSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A model along one line across the region, sampled the more densely the faster it changes. It follows the predicted means
 * and the information on each parameter, each against its own range, so that a small effect at a small scale is seen too.
 */
final class Transect {

    /** An interval is halved if anything makes this share of its whole change there. */
    private static final double LARGE_CHANGE = 0.15;

    /** A smaller share hides no peak. */
    private static final double NOTICEABLE_CHANGE = 1e-3;

    /** An interval over more than this ratio of values is halved for any noticeable change, and on a logarithmic scale. */
    private static final double WIDE_RATIO = 4;

    /** Grids step over an interval that is under this share of the range, and changes this many times faster than the whole line. */
    private static final double NARROW = 1.0 / 48;

    private static final double STEEP = 8;

    /** The share of a value that may be rounding error. */
    private static final double ROUNDING = 1e-9;

    /** Enough halvings to reach neighbouring floating-point numbers, and enough stations for several such jumps. */
    private static final int MOST_HALVINGS = 70;

    private static final int MOST_ADDED = 600;

    /** A unit on the line, with what is followed there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Station(double[] unit, double[] values) {}

    private final UnitSpace space;
    private final InformativeSpace.Case subject;
    private final int coordinate;
    private final TreeMap<Double, Station> stations = new TreeMap<>();
    private final double[] lowest;
    private final double[] highest;

    /** Samples a line, given by some units that differ mainly in one coordinate. */
    Transect(UnitSpace space, InformativeSpace.Case subject, int coordinate, List<double[]> line) {
        this.space = space;
        this.subject = subject;
        this.coordinate = coordinate;
        lowest = new double
                [subject.model().model().predictions(Model.Response.MEAN)
                        + subject.model().size()];
        highest = new double[lowest.length];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        List<double[]> pending = line;
        for (int round = 0;
                round < MOST_HALVINGS && !pending.isEmpty() && stations.size() < line.size() + MOST_ADDED;
                round++) {
            for (int start = 0; start < pending.size(); start += Batch.CAPACITY) {
                visit(pending.subList(start, Math.min(pending.size(), start + Batch.CAPACITY)));
            }
            pending = midpoints();
        }
    }

    /** The ends of the steep intervals, in order. */
    List<double[]> steepUnits() {
        return steepUnits(STEEP);
    }

    /** The ends of the narrow intervals that change some times faster than the whole line. */
    List<double[]> steepUnits(double times) {
        List<Station> all = new ArrayList<>(stations.values());
        boolean[] isKept = new boolean[all.size()];
        for (int i = 1; i < all.size(); i++) {
            double end = all.get(i).unit()[coordinate];
            double share = (end - all.get(i - 1).unit()[coordinate]) / Axes.width(space.factor(coordinate), end);
            if (share < NARROW && changes(all.get(i - 1), all.get(i), Math.max(NOTICEABLE_CHANGE, times * share))) {
                isKept[i - 1] = true;
                isKept[i] = true;
            }
        }
        return IntStream.range(0, all.size())
                .filter(i -> isKept[i])
                .mapToObj(i -> all.get(i).unit())
                .toList();
    }

    private void visit(List<double[]> units) {
        Model model = subject.model().model();
        double[][] means = new double[model.predictions(Model.Response.MEAN)][units.size()];
        model.predict(Batch.of(units.toArray(double[][]::new)), subject.parameters(), Model.Response.MEAN, means);
        double[][] factors = subject.model().factors(units, subject.parameters());
        int rank = model.rank();
        for (int i = 0; i < units.size(); i++) {
            double[] values = new double[lowest.length];
            for (int k = 0; k < values.length; k++) {
                values[k] = k < means.length ? means[k][i] : size(factors[k - means.length], i * rank, rank);
                if (Double.isFinite(values[k])) {
                    lowest[k] = Math.min(lowest[k], values[k]);
                    highest[k] = Math.max(highest[k], values[k]);
                }
            }
            stations.putIfAbsent(units.get(i)[coordinate] + 0.0, new Station(units.get(i), values));
        }
    }

    /** A row of a factor with several columns is fixed only up to a rotation, so its length is taken. */
    private static double size(double[] row, int start, int rank) {
        double squares = 0;
        for (int k = start; k < start + rank; k++) {
            squares += row[k] * row[k];
        }
        return rank == 1 ? row[start] : Math.sqrt(squares);
    }

    private boolean changes(Station from, Station to, double share) {
        for (int k = 0; k < lowest.length; k++) {
            double least = share * (highest[k] - lowest[k]) + ROUNDING * Math.abs(lowest[k]) + Double.MIN_NORMAL;
            double change = Math.abs(to.values()[k] - from.values()[k]);
            if (change > least && Double.isFinite(change)) {
                return true;
            }
        }
        return false;
    }

    private List<double[]> midpoints() {
        List<Station> all = new ArrayList<>(stations.values());
        List<double[]> middles = new ArrayList<>();
        for (int i = 1; i < all.size(); i++) {
            double[] from = all.get(i - 1).unit();
            double[] to = all.get(i).unit();
            double ratio = to[coordinate] / from[coordinate];
            boolean isWide = ratio > 0 && Double.isFinite(ratio) && Math.max(ratio, 1 / ratio) > WIDE_RATIO;
            if (changes(all.get(i - 1), all.get(i), isWide ? NOTICEABLE_CHANGE : LARGE_CHANGE)) {
                // The geometric mean of a and b lies 1/(1 + √(b/a)) of the way from a.
                between(from, to, isWide ? 1 / (1 + Math.sqrt(ratio)) : 0.5).ifPresent(middles::add);
            }
        }
        return middles;
    }

    private Optional<double[]> between(double[] from, double[] to, double share) {
        double[] middle = new double[from.length];
        for (int j = 0; j < middle.length; j++) {
            middle[j] = Axes.nearest(space.factor(j), from[j] + share * (to[j] - from[j]));
        }
        return space.repair(middle) && middle[coordinate] > from[coordinate] && middle[coordinate] < to[coordinate]
                ? Optional.of(middle)
                : Optional.empty();
    }
}
