package dev.kiefer.glmm;

import dev.kiefer.api.numeric.Columns;

/** Column loops that {@link Columns} lacks. */
final class Lanes {
    private Lanes() {}

    static void sqrt(double[] column, int n) {
        for (int i = 0; i < n; i++) {
            column[i] = Math.sqrt(column[i]);
        }
    }

    /** The sum of the lanes, in two strands because the JIT may not reorder a sum. */
    static double sum(double[] column, int n) {
        double even = n % 2 == 1 ? column[n - 1] : 0;
        double odd = 0;
        for (int i = 0; i + 1 < n; i += 2) {
            even += column[i];
            odd += column[i + 1];
        }
        return even + odd;
    }

    /** column /= divisor + shift. */
    static void divide(double[] column, double[] divisor, double shift, int n) {
        for (int i = 0; i < n; i++) {
            column[i] /= divisor[i] + shift;
        }
    }
}
