package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;

/** Matrix arithmetic in which every lane has a matrix of its own, stored as one column for each element. */
final class Lanes {
    private Lanes() {}

    /** out = Σ x[j] y[j] over the first terms. */
    static void sumProducts(double[] out, double[][] x, double[][] y, int terms, int lanes) {
        int j = terms % 2;
        if (j == 1) {
            Columns.multiply(out, x[0], y[0], lanes);
        } else {
            Arrays.fill(out, 0, lanes, 0);
        }
        for (; j < terms; j += 2) {
            addTwo(out, x[j], y[j], x[j + 1], y[j + 1], lanes);
        }
    }

    private static void addTwo(double[] out, double[] a, double[] x, double[] b, double[] y, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] += a[i] * x[i] + b[i] * y[i];
        }
    }

    /** out = A x, where each row of A ends at its last element that may not be zero. */
    static void times(double[][] out, double[][][] matrix, double[][] x, int lanes) {
        for (int k = 0; k < matrix.length; k++) {
            sumProducts(out[k], matrix[k], x, matrix[k].length, lanes);
        }
    }

    /** out = A′x, for the same kind of A. */
    static void transposeTimes(double[][] out, double[][][] matrix, double[][] x, int lanes) {
        for (int j = 0; j < out.length; j++) {
            Arrays.fill(out[j], 0, lanes, 0);
            int k = matrix.length - 1;
            for (; k > 0 && j < matrix[k - 1].length; k -= 2) {
                addTwo(out[j], matrix[k][j], x[k], matrix[k - 1][j], x[k - 1], lanes);
            }
            if (k >= 0 && j < matrix[k].length) {
                Columns.addProduct(out[j], matrix[k][j], x[k], lanes);
            }
        }
    }

    /** A lower triangular matrix of zeros. */
    static double[][][] triangle(int size, int lanes) {
        double[][][] triangle = new double[size][][];
        for (int k = 0; k < size; k++) {
            triangle[k] = new double[k + 1][lanes];
        }
        return triangle;
    }

    /** The matrix of one lane, with rows of a given width. */
    static double[][] gather(double[][][] matrix, int width, int lane) {
        double[][] rows = new double[matrix.length][width];
        for (int k = 0; k < matrix.length; k++) {
            for (int j = 0; j < matrix[k].length; j++) {
                rows[k][j] = matrix[k][j][lane];
            }
        }
        return rows;
    }
}
