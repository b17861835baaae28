package dev.kiefer.report.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Points in order, as a line or the edge of an area passes through them. */
@SuppressWarnings("ArrayRecordComponent") // Coordinates to draw, never compared.
public record Trace(double[] x, double[] y) {
    /** The trace through points given as {x, y}. */
    public static Trace through(List<double[]> points) {
        return new Trace(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    /** The closed edge of a rectangle. */
    public static Trace box(double left, double bottom, double right, double top) {
        return new Trace(
                new double[] {left, right, right, left, left}, new double[] {bottom, bottom, top, top, bottom});
    }

    public int size() {
        return x.length;
    }

    boolean isPoint() {
        return IntStream.range(0, size()).allMatch(i -> x[i] == x[0] && y[i] == y[0]);
    }

    /** This trace without the points that lie so nearly on a straight line that no reader would miss them. */
    public Trace thinned() {
        double width = extent(x);
        double height = extent(y);
        List<double[]> kept = new ArrayList<>();
        int anchor = 0;
        for (int i = 0; i < size(); i++) {
            boolean straight = i > 0 && i + 1 < size();
            for (int k = anchor + 1; k <= i && straight; k++) {
                double chordX = (x[i + 1] - x[anchor]) / width;
                double chordY = (y[i + 1] - y[anchor]) / height;
                double offX = (x[k] - x[anchor]) / width;
                double offY = (y[k] - y[anchor]) / height;
                double along =
                        Math.max(0, Math.min(1, (offX * chordX + offY * chordY) / (chordX * chordX + chordY * chordY)));
                straight = Math.hypot(offX - along * chordX, offY - along * chordY) < 4e-4;
            }
            if (!straight) {
                kept.add(new double[] {x[i], y[i]});
                anchor = i;
            }
        }
        return through(kept);
    }

    private static double extent(double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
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
