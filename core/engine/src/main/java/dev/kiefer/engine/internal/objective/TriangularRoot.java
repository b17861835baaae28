package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.numeric.Columns;
import org.jspecify.annotations.Nullable;

/**
 * The kernel that finds the triangular root of M = A′A without forming M, by modified Gram-Schmidt on the columns of A.
 * The error then grows with the condition number of A, which is the square root of that of M.
 */
final class TriangularRoot {
    /** A column is dependent if less than this share of its length is outside the span of those before it. */
    private static final double DEPENDENT = 1e-12;

    private TriangularRoot() {}

    /** The lower triangular L with L L′ = A′A, or nothing if that is singular. The columns are overwritten. */
    static double @Nullable [][] of(double[][] columns) {
        int size = columns.length;
        int length = columns[0].length;
        double[][] root = new double[size][size];
        for (int j = 0; j < size; j++) {
            double[] column = columns[j];
            double largest = Columns.largest(column, length);
            if (!(largest > 1e-305 && largest < Double.POSITIVE_INFINITY)) {
                return null;
            }
            Columns.scale(column, 1 / largest, column, length);
            for (int k = 0; k < j; k++) {
                root[j][k] = Columns.dot(columns[k], column, length);
                Columns.addScaled(column, -root[j][k], columns[k], length);
            }
            root[j][j] = Math.sqrt(Columns.dot(column, column, length));
            if (!(root[j][j] > DEPENDENT * Math.sqrt(Columns.dot(root[j], root[j], j + 1))
                    && root[j][j] * largest > 1e-305)) {
                return null;
            }
            Columns.scale(column, 1 / root[j][j], column, length);
            Columns.scale(root[j], largest, root[j], j + 1);
        }
        return root;
    }
}
