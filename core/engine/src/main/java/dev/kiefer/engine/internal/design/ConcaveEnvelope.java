package dev.kiefer.engine.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Bounds a concave function from above, given an interval for its value at each of some points. Beyond any two points, it lies
 * below the line through the lower end at the far one and the upper end at the near one.
 */
final class ConcaveEnvelope {
    /** Each step of a ternary search keeps two thirds of the interval. */
    private static final int SEARCH_STEPS = 60;

    private record Point(double at, double lower, double upper) {}

    /** The highest that the function may be between two neighbouring points, and where. */
    record Gap(double from, double to, double top, double ceiling) {}

    private final double least;
    private final double most;
    private final List<Point> points = new ArrayList<>();

    /** The function is defined from {@code least} to {@code most}. */
    ConcaveEnvelope(double least, double most) {
        this.least = least;
        this.most = most;
    }

    void add(double at, double lower, double upper) {
        points.add(new Point(at, lower, upper));
        points.sort(Comparator.comparingDouble(Point::at));
    }

    /** The bound at one place. */
    double at(double x) {
        return between(x, x, x);
    }

    Gap highest() {
        double[] ends = DoubleStream.concat(
                        DoubleStream.of(least, most), points.stream().mapToDouble(Point::at))
                .sorted()
                .toArray();
        return IntStream.range(1, ends.length)
                .mapToObj(k -> gap(ends[k - 1], ends[k]))
                .max(Comparator.comparingDouble(Gap::ceiling))
                .orElseThrow();
    }

    private Gap gap(double from, double to) {
        double low = from;
        double high = to;
        for (int step = 0; step < SEARCH_STEPS; step++) {
            double third = (high - low) / 3;
            if (between(from, to, low + third) < between(from, to, high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return new Gap(from, to, low, Math.max(between(from, to, low), between(from, to, high)));
    }

    /** The lowest at x of the lines that hold throughout an interval. */
    private double between(double from, double to, double x) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Point near : points) {
            for (Point far : points) {
                if ((far.at() < near.at() && near.at() <= from) || (to <= near.at() && near.at() < far.at())) {
                    double line =
                            near.upper() + (near.upper() - far.lower()) * (x - near.at()) / (near.at() - far.at());
                    lowest = line < lowest ? line : lowest;
                }
            }
        }
        return lowest;
    }
}
