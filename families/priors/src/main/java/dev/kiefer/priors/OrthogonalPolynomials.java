package dev.kiefer.priors;

import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The polynomials that are orthonormal under a distribution, held as their recurrence bₖ₊₁ pₖ₊₁ = (x − aₖ) pₖ − bₖ pₖ₋₁.
 * Hipparchus has Gauss rules only for named distributions, and its Hermite rules take a cold JVM a tenth of a second each.
 */
final class OrthogonalPolynomials {
    /** The tanh-sinh rule over the quantiles has this many nodes on each side, and reaches within 1e-15 of the ends. */
    private static final int HALF_NODES = 400;

    private static final double REACH = 3.1;

    private final double[] a;
    private final double[] b;

    private OrthogonalPolynomials(int degree) {
        a = new double[degree];
        b = new double[degree];
    }

    /** For the standard normal distribution: bₖ = √k. */
    static OrthogonalPolynomials hermite(int degree) {
        OrthogonalPolynomials family = new OrthogonalPolynomials(degree);
        Arrays.setAll(family.b, Math::sqrt);
        return family;
    }

    /** For any distribution of about unit spread, by the Lanczos process on a fine discrete copy of it. */
    static OrthogonalPolynomials of(DoubleUnaryOperator quantile, int degree) {
        int n = 2 * HALF_NODES + 1;
        double[] x = new double[n];
        double[] next = new double[n];
        for (int i = 0; i < n; i++) {
            // p = 1 / (1 + exp(−π sinh t)), so dp/dt ∝ cosh t / cosh²(π/2 sinh t); vectors carry its root.
            double t = REACH * (i - HALF_NODES) / HALF_NODES;
            double logit = Math.PI * Math.sinh(t);
            x[i] = quantile.applyAsDouble(1 / (1 + Math.exp(-logit)));
            next[i] = Math.sqrt(Math.cosh(t)) / Math.cosh(logit / 2);
        }
        OrthogonalPolynomials family = new OrthogonalPolynomials(degree);
        double[][] basis = new double[degree][n];
        for (int k = 0; k < degree; k++) {
            double length = Math.sqrt(Columns.dot(next, next, n));
            Columns.scale(basis[k], 1 / length, next, n);
            Columns.multiply(next, x, basis[k], n);
            family.a[k] = Columns.dot(next, basis[k], n);
            family.b[k] = k == 0 ? 0 : length;
            for (int j = k; j >= 0; j--) {
                Columns.addScaled(next, -Columns.dot(next, basis[j], n), basis[j], n);
            }
        }
        return family;
    }

    /** The roots of the polynomial of the highest degree, in ascending order, by bisection. */
    double[] roots() {
        double bound = Columns.largest(a, a.length) + 2 * Columns.largest(b, b.length) + 1;
        double[] roots = new double[a.length];
        for (int k = 0; k < roots.length; k++) {
            double low = k == 0 ? -bound : roots[k - 1];
            double high = bound;
            while (high - low > 2 * Math.ulp(bound)) {
                double middle = (low + high) / 2;
                if (rootsBelow(middle) > k) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            roots[k] = (low + high) / 2;
        }
        return roots;
    }

    /** Sturm's count: the negative pivots of the recurrence's tridiagonal matrix less x. */
    private int rootsBelow(double x) {
        int count = 0;
        double pivot = 1;
        for (int k = 0; k < a.length; k++) {
            pivot = a[k] - x - b[k] * b[k] / pivot;
            count += pivot < 0 ? 1 : 0;
        }
        return count;
    }

    /** The Gauss weight of a root: 1 / Σ pₖ(x)². */
    double weight(double root) {
        double before = 0;
        double value = 1;
        double sum = 1;
        for (int k = 0; k + 1 < a.length; k++) {
            double after = ((root - a[k]) * value - b[k] * before) / b[k + 1];
            before = value;
            value = after;
            sum += value * value;
        }
        return 1 / sum;
    }
}
