package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;

/** Arithmetic on arrays, which are never changed. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    static double[] times(double scale, double[] a) {
        double[] product = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            product[j] = scale * a[j];
        }
        return product;
    }

    /** a + scale · b. */
    static double[] plus(double[] a, double scale, double[] b) {
        double[] sum = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            sum[j] = a[j] + scale * b[j];
        }
        return sum;
    }

    static double[] with(double[] a, int index, double value) {
        double[] copy = a.clone();
        copy[index] = value;
        return copy;
    }

    static double[] join(double[] a, double... b) {
        double[] both = Arrays.copyOf(a, a.length + b.length);
        System.arraycopy(b, 0, both, a.length, b.length);
        return both;
    }
}
