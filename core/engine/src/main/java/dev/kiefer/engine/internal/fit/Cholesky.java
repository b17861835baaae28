package dev.kiefer.engine.internal.fit;

import java.util.Arrays;

/** A Cholesky factorisation in reused storage. A simulation makes millions, too small to pay for a library's set-up. */
final class Cholesky {
    /** A pivot below this share of its diagonal element is taken for zero. */
    private static final double SINGULAR = 1e-13;

    private final double[][] root;

    Cholesky(int size) {
        root = new double[size][size];
    }

    /** Factorises the leading block of A + damping |diag A|, and says whether that is positive definite. */
    boolean factorise(double[][] a, double damping) {
        for (int j = 0; j < root.length; j++) {
            double[] row = root[j];
            double diagonal = a[j][j] + damping * Math.max(Math.abs(a[j][j]), 1e-100);
            double pivot = diagonal;
            for (int k = 0; k < j; k++) {
                double sum = a[j][k];
                for (int m = 0; m < k; m++) {
                    sum -= row[m] * root[k][m];
                }
                row[k] = sum / root[k][k];
                pivot -= row[k] * row[k];
            }
            if (!(pivot > SINGULAR * Math.abs(diagonal)) || Double.isInfinite(pivot)) {
                return false;
            }
            row[j] = Math.sqrt(pivot);
        }
        return true;
    }

    /** Writes A⁻¹b to {@code out}, which may be {@code b}. */
    void solve(double[] b, double[] out) {
        for (int j = 0; j < root.length; j++) {
            double sum = b[j];
            for (int k = 0; k < j; k++) {
                sum -= root[j][k] * out[k];
            }
            out[j] = sum / root[j][j];
        }
        for (int j = root.length - 1; j >= 0; j--) {
            double sum = out[j];
            for (int k = j + 1; k < root.length; k++) {
                sum -= root[k][j] * out[k];
            }
            out[j] = sum / root[j][j];
        }
    }

    void invert(double[][] out) {
        for (int j = 0; j < root.length; j++) {
            Arrays.fill(out[j], 0);
            out[j][j] = 1;
            solve(out[j], out[j]);
        }
    }

    /** Half the logarithm of the determinant. */
    double halfLogDeterminant() {
        double sum = 0;
        for (int j = 0; j < root.length; j++) {
            sum += Math.log(root[j][j]);
        }
        return sum;
    }
}
