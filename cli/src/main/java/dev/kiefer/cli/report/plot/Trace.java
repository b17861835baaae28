package dev.kiefer.cli.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Points in order, as a line or the edge of an area passes through them. */
@SuppressWarnings("ArrayRecordComponent") // Coordinates to draw, never compared.
public record Trace(double[] x, double[] y) {
    /** The trace through points given as {x, y}. */
    public static Trace through(List<double[]> points) {
        return new Trace(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    public static Trace segment(double fromX, double fromY, double toX, double toY) {
        return new Trace(new double[] {fromX, toX}, new double[] {fromY, toY});
    }

    /** The closed edge of a rectangle. */
    public static Trace box(double left, double bottom, double right, double top) {
        return new Trace(
                new double[] {left, right, right, left, left}, new double[] {bottom, bottom, top, top, bottom});
    }

    public int size() {
        return x.length;
    }

    /** The stretches between the points that are not finite. */
    public List<Trace> pieces() {
        List<Trace> pieces = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= size(); end++) {
            if (end == size() || !Double.isFinite(x[end] + y[end])) {
                if (end - start > 1) {
                    pieces.add(new Trace(Arrays.copyOfRange(x, start, end), Arrays.copyOfRange(y, start, end)));
                }
                start = end + 1;
            }
        }
        return pieces;
    }
}
