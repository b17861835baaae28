package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * M = Σ exp(aᵢ) fᵢ fᵢ′, where the aᵢ may differ by far more than a double can span. The rows are taken heaviest first, and each that
 * adds a direction gives that direction its level ρ. In those coordinates, row k of M over exp(ρₖ) is of ordinary size.
 */
final class GradedMatrix {

    /** What is left of a row outside the earlier directions is rounding error if it is below this share of the row. */
    private static final double NOISE = 1e-13;

    /** A run that is worth more than e to this power is wanted so badly that the figure does not matter. */
    private static final double LARGEST_EXPONENT = 300;

    private final int size;
    private final double[] widths;
    private final List<double[]> directions = new ArrayList<>();
    private final double[] levels;

    /** The scaled matrix, and then its triangular factors. */
    private final double[][] scaled;

    private GradedMatrix(double[][] rows) {
        size = rows[0].length;
        widths = Arrays.stream(Matrices.transpose(rows))
                .mapToDouble(column -> Math.max(Columns.largest(column, column.length), Double.MIN_NORMAL))
                .toArray();
        levels = new double[size];
        scaled = new double[size][size];
    }

    /** The matrix, unless it is singular. */
    static Optional<GradedMatrix> of(double[][] rows, double[] logWeights) {
        GradedMatrix matrix = new GradedMatrix(rows);
        IntStream.range(0, rows.length)
                .filter(i -> logWeights[i] > Double.NEGATIVE_INFINITY)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -logWeights[i]))
                .forEachOrdered(i -> matrix.add(rows[i], logWeights[i]));
        return matrix.directions.size() == matrix.size && matrix.eliminate() ? Optional.of(matrix) : Optional.empty();
    }

    private void add(double[] row, double logWeight) {
        double[] rest = new double[size];
        double[] along = split(row, rest);
        double length = Math.sqrt(Columns.dot(rest, rest, size));
        if (length > 0 && directions.size() < size) {
            Columns.scale(rest, 1 / length, rest, size);
            along[directions.size()] = length;
            levels[directions.size()] = logWeight;
            directions.add(rest);
        }
        for (int k = 0; k < directions.size(); k++) {
            Columns.addScaled(scaled[k], along[k] * Math.exp(logWeight - levels[k]), along, size);
        }
    }

    /** The coordinates of a row along the directions so far. It writes what is left, which is zero if that is noise. */
    private double[] split(double[] row, double[] rest) {
        Arrays.setAll(rest, j -> row[j] / widths[j]);
        double noise = NOISE * Columns.largest(rest, size);
        double[] along = new double[size];
        for (int k = 0; k < directions.size(); k++) {
            along[k] = Columns.dot(directions.get(k), rest, size);
            Columns.addScaled(rest, -along[k], directions.get(k), size);
            if (Columns.largest(rest, size) <= noise) {
                Arrays.fill(rest, 0);
                break;
            }
        }
        return along;
    }

    /** Gaussian elimination, which needs no pivoting on a positive definite matrix, however its rows are scaled. */
    private boolean eliminate() {
        for (int k = 0; k < size; k++) {
            if (!(scaled[k][k] > 0)) {
                return false;
            }
            for (int i = k + 1; i < size; i++) {
                scaled[i][k] /= scaled[k][k];
                for (int j = k + 1; j < size; j++) {
                    scaled[i][j] -= scaled[i][k] * scaled[k][j];
                }
            }
        }
        return true;
    }

    double logDeterminant() {
        return IntStream.range(0, size)
                .mapToDouble(k -> levels[k] + Math.log(scaled[k][k]) + 2 * Math.log(widths[k]))
                .sum();
    }

    /** A row in this matrix's own coordinates. */
    double[] coordinates(double[] row) {
        return split(row, new double[size]);
    }

    /** exp(a) M⁻¹ z, in those coordinates. */
    double[] solve(double[] coordinates, double logWeight) {
        double[] solution = new double[size];
        for (int k = 0; k < size; k++) {
            solution[k] = coordinates[k] * Math.exp(Math.min(logWeight - levels[k], LARGEST_EXPONENT))
                    - Columns.dot(scaled[k], solution, k);
        }
        for (int k = size - 1; k >= 0; k--) {
            for (int j = k + 1; j < size; j++) {
                solution[k] -= scaled[k][j] * solution[j];
            }
            solution[k] /= scaled[k][k];
        }
        return solution;
    }
}
