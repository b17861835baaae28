package dev.kiefer.glmm.internal.block;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import java.util.Arrays;

/** Column loops that {@link Columns} lacks. */
public final class Lanes {
    private Lanes() {}

    public static void sqrt(double[] column, int n) {
        for (int i = 0; i < n; i++) {
            column[i] = Math.sqrt(column[i]);
        }
    }

    /** The sum of the lanes, in two strands because the JIT may not reorder a sum. */
    public static double sum(double[] column, int n) {
        double even = n % 2 == 1 ? column[n - 1] : 0;
        double odd = 0;
        for (int i = 0; i + 1 < n; i += 2) {
            even += column[i];
            odd += column[i + 1];
        }
        return even + odd;
    }

    public static double[][] zeros(Scratch scratch, int count, int n) {
        double[][] columns = scratch.columns(count);
        for (double[] column : columns) {
            Arrays.fill(column, 0, n, 0);
        }
        return columns;
    }

    /** out = a x y. */
    public static void scaledProduct(double[] out, double a, double[] x, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a * x[i] * y[i];
        }
    }

    /** out += a x y. */
    public static void addScaledProduct(double[] out, double a, double[] x, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += a * x[i] * y[i];
        }
    }

    /** In each lane rows = L′ rows, where L L′ = W. The lower triangle of W, which may be singular, is overwritten by L. */
    public static void multiplyByRoot(double[][][] lower, double[][][] rows, int n) {
        for (int j = 0; j < lower.length; j++) {
            double[] pivot = lower[j][j];
            for (int i = 0; i < n; i++) {
                pivot[i] = Math.sqrt(Math.max(0, pivot[i]));
            }
            for (double[] column : rows[j]) {
                Columns.multiply(column, column, pivot, n);
            }
            for (int below = j + 1; below < lower.length; below++) {
                double[] entry = lower[below][j];
                for (int i = 0; i < n; i++) {
                    entry[i] = pivot[i] == 0 ? 0 : entry[i] / pivot[i];
                }
                for (int c = j + 1; c <= below; c++) {
                    Columns.subtractProduct(lower[below][c], entry, lower[c][j], n);
                }
                for (int k = 0; k < rows[j].length; k++) {
                    Columns.addProduct(rows[j][k], entry, rows[below][k], n);
                }
            }
        }
    }

    /** column /= divisor + shift. */
    public static void divide(double[] column, double[] divisor, double shift, int n) {
        for (int i = 0; i < n; i++) {
            column[i] /= divisor[i] + shift;
        }
    }
}
