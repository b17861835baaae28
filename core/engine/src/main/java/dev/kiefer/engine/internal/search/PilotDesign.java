package dev.kiefer.engine.internal.search;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.internal.objective.CheckedModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Picks a few units that can estimate the model, as a start for the algorithms. */
public final class PilotDesign {
    /** A factor adds a direction if more than this share of its length is outside those already covered. */
    private static final double INDEPENDENT = 1e-11;

    private PilotDesign() {}

    /** Greedily takes the candidate that adds most to the span of the factors so far, until none adds anything. */
    static List<double[]> choose(CheckedModel model, double[] parameters, List<double[]> candidates) {
        double[][] rest = model.definedFactors(candidates, parameters);
        int length = rest[0].length;
        int rank = length / candidates.size();
        for (double[] row : rest) {
            Columns.scale(row, 1 / Math.max(Columns.largest(row, length), Double.MIN_NORMAL), row, length);
        }
        double[] original = squares(rest);
        List<double[]> chosen = new ArrayList<>();
        double[] along = new double[length];
        for (int step = 0; step < rest.length; step++) {
            double[] left = squares(rest);
            int best = -1;
            for (int a = 0; a < length; a++) {
                if (left[a] > INDEPENDENT * INDEPENDENT * original[a]
                        && (best < 0 || left[a] > left[best] * (1 + 1e-9))) {
                    best = a;
                }
            }
            if (best < 0) {
                break;
            }
            if (!chosen.contains(candidates.get(best / rank))) {
                chosen.add(candidates.get(best / rank));
            }
            double[] direction = new Batch(rest, length).row(best);
            Columns.scale(direction, 1 / Math.sqrt(left[best]), direction, direction.length);
            Columns.combine(along, direction, rest, rest.length, length);
            for (int j = 0; j < rest.length; j++) {
                Columns.addScaled(rest[j], -direction[j], along, length);
            }
        }
        return chosen.isEmpty() ? List.of(candidates.get(0)) : chosen;
    }

    private static double[] squares(double[][] rows) {
        double[] squares = new double[rows[0].length];
        for (double[] row : rows) {
            Columns.addProduct(squares, row, row, squares.length);
        }
        return squares;
    }

    /** About {@code count} of the units, taken at even steps that no lattice shares. */
    public static List<double[]> thin(List<double[]> units, int count) {
        if (units.size() <= count) {
            return units;
        }
        return IntStream.range(0, count)
                .map(i -> (int) (i * 0.6180339887498949 % 1 * units.size()))
                .distinct()
                .mapToObj(units::get)
                .toList();
    }
}
