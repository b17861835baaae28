package dev.kiefer.glmm;

import dev.kiefer.api.numeric.Columns;

/** The decomposition of small symmetric matrices that may be singular, without allocating. */
final class Triangles {
    private Triangles() {}

    /** Cholesky's method in place on a lower triangle, whose pivots are known to reach a floor but for rounding. */
    static void factorise(double[][] matrix, int size, double floor) {
        for (int j = 0; j < size; j++) {
            double[] row = matrix[j];
            for (int i = 0; i < j; i++) {
                row[i] = matrix[i][i] == 0 ? 0 : (row[i] - Columns.dot(row, matrix[i], i)) / matrix[i][i];
            }
            row[j] = Math.sqrt(Math.max(floor, row[j] - Columns.dot(row, row, j)));
        }
    }
}
