package dev.kiefer.api.numeric;

import java.util.Arrays;

/** The column loops that hot code is built from. Each is small enough for the JIT to turn into vector instructions. */
public final class Columns {
    private Columns() {}

    /** out = a x. */
    public static void scale(double[] out, double a, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a * x[i];
        }
    }

    /** out += a x. */
    public static void addScaled(double[] out, double a, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += a * x[i];
        }
    }

    /** out = x y, lane by lane. */
    public static void multiply(double[] out, double[] x, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] * y[i];
        }
    }

    /** out += x y, lane by lane. */
    public static void addProduct(double[] out, double[] x, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += x[i] * y[i];
        }
    }

    /** out -= x y, lane by lane. */
    public static void subtractProduct(double[] out, double[] x, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] -= x[i] * y[i];
        }
    }

    /** out = the sum of a[j] x[j] over the first {@code terms} columns, none of which may be {@code out}. */
    public static void combine(double[] out, double[] a, double[][] x, int terms, int n) {
        Arrays.fill(out, 0, n, 0);
        int j = 0;
        for (; j + 1 < terms; j += 2) {
            addTwo(out, a[j], x[j], a[j + 1], x[j + 1], n);
        }
        if (j < terms) {
            addScaled(out, a[j], x[j], n);
        }
    }

    private static void addTwo(double[] out, double a, double[] x, double b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += a * x[i] + b * y[i];
        }
    }

    /** The sum of x y over the lanes, in four strands because the JIT may not reorder a sum. */
    public static double dot(double[] x, double[] y, int n) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < n; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < n; i++) {
            a += x[i] * y[i];
        }
        return a + b + (c + d);
    }

    /** The largest absolute value; NaN if there is one. */
    public static double largest(double[] x, int n) {
        double largest = 0;
        for (int i = 0; i < n; i++) {
            largest = Math.max(largest, Math.abs(x[i]));
        }
        return largest;
    }
}
