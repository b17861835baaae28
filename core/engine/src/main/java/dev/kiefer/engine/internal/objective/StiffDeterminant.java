package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The kernel for log det A′A when the rows of A differ in size by any factor. It peels off one direction at a time, that of
 * the longest row, and sets to zero what rounding leaves of rows that lay along it, so that small rows are not drowned.
 */
final class StiffDeterminant {
    /** What is left of a row is rounding error if it is below this share of the row. */
    private static final double NOISE = 1e-13;

    private StiffDeterminant() {}

    /** The logarithm, or negative infinity if A′A is singular. The columns are overwritten. */
    static double of(double[][] columns) {
        int size = columns.length;
        double logarithm = 0;
        for (double[] column : columns) {
            double largest = Math.max(Columns.largest(column, column.length), Double.MIN_NORMAL);
            Columns.scale(column, 1 / largest, column, column.length);
            logarithm += 2 * Math.log(largest);
        }
        double[][] rows = Matrices.transpose(columns);
        double[] sizes = Arrays.stream(rows)
                .mapToDouble(row -> Columns.largest(row, size))
                .toArray();
        for (int k = 0; k < size; k++) {
            double[] direction = Arrays.stream(rows)
                    .max(Comparator.comparingDouble(row -> Columns.largest(row, size)))
                    .orElseThrow()
                    .clone();
            Columns.scale(
                    direction, 1 / Math.max(Columns.largest(direction, size), Double.MIN_NORMAL), direction, size);
            Columns.scale(direction, 1 / Math.sqrt(Columns.dot(direction, direction, size)), direction, size);
            for (int i = 0; i < rows.length; i++) {
                columns[k][i] = Columns.dot(rows[i], direction, size);
                Columns.addScaled(rows[i], -columns[k][i], direction, size);
                if (Columns.largest(rows[i], size) < NOISE * sizes[i]) {
                    Arrays.fill(rows[i], 0);
                }
            }
        }
        double[][] root = TriangularRoot.of(columns);
        return root == null
                ? Double.NEGATIVE_INFINITY
                : logarithm
                        + IntStream.range(0, size)
                                .mapToDouble(k -> 2 * Math.log(root[k][k]))
                                .sum();
    }
}
