package dev.kiefer.api.numeric;

import java.util.Arrays;

/**
 * Minimises ½ d′Q d − g′d subject to lower ≤ d ≤ upper, for a positive semidefinite Q, by an active-set method. It updates one
 * Cholesky factor as variables come and go, and runs on to a bound along any direction in which Q is singular. The
 * optimizers call it thousands of times a second, which a general solver is too slow for.
 */
public final class BoundedQuadratic {
    /** Pivots are kept above this share of their diagonal element. */
    private static final double LEAST_PIVOT = 1e-14;

    private final double[][] quadratic;
    private final double[] lower;
    private final double[] upper;
    private final double[] solution;
    private final double[] residual;
    private final int[] free;
    private final boolean[] isFree;

    /** The rows of the upper triangular U, with U′U = Q on the free variables. */
    private final double[][] factor;

    private int freeCount;

    /** A problem that starts from d = 0, which must be within the bounds. */
    public BoundedQuadratic(double[][] quadratic, double[] lower, double[] upper) {
        int size = lower.length;
        this.quadratic = quadratic;
        this.lower = lower;
        this.upper = upper;
        solution = new double[size];
        residual = new double[size];
        free = new int[size];
        isFree = new boolean[size];
        factor = new double[size][size];
        for (int i = 0; i < size; i++) {
            if (lower[i] < 0 && upper[i] > 0) {
                release(i);
            }
        }
    }

    /**
     * Solves a problem with no upper bounds from d = 0, so no lower bound may be positive.
     *
     * @param tolerance a variable stays at its bound unless its slope exceeds this
     */
    public static double[] minimise(double[][] quadratic, double[] linear, double[] lower, double tolerance) {
        double[] upper = new double[lower.length];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return new BoundedQuadratic(quadratic, lower, upper).minimum(linear, tolerance);
    }

    /** The solution for one g. The search goes on from the last solution, so it is quick if g has changed little. */
    public double[] minimum(double[] linear, double tolerance) {
        int[] releases = new int[lower.length];
        updateResidual(linear);
        while (true) {
            descend();
            updateResidual(linear);
            int steepest = -1;
            double highest = tolerance;
            for (int i = 0; i < lower.length; i++) {
                // Rounding errors could make a variable come and go for ever, so its returns are counted.
                boolean hasRoom = residual[i] > 0 ? solution[i] < upper[i] : solution[i] > lower[i];
                if (!isFree[i] && hasRoom && releases[i] < 3 && Math.abs(residual[i]) > highest) {
                    steepest = i;
                    highest = Math.abs(residual[i]);
                }
            }
            if (steepest < 0) {
                return solution.clone();
            }
            releases[steepest]++;
            release(steepest);
        }
    }

    /** Moves to the minimum over the free variables, fixing each one that reaches its bound on the way. */
    private void descend() {
        double[] slope = new double[freeCount];
        for (int k = 0; k < freeCount; k++) {
            slope[k] = residual[free[k]];
        }
        while (freeCount > 0) {
            double[] step = solve(slope);
            double length = 1;
            int blocking = -1;
            for (int k = 0; k < freeCount; k++) {
                double room = (step[k] < 0 ? lower : upper)[free[k]] - solution[free[k]];
                if (step[k] < 0 ? length * step[k] < room : step[k] > 0 && length * step[k] > room) {
                    length = Math.max(0, room / step[k]);
                    blocking = k;
                }
            }
            for (int k = 0; k < freeCount; k++) {
                int i = free[k];
                solution[i] = k == blocking
                        ? (step[k] < 0 ? lower : upper)[i]
                        : Math.min(upper[i], Math.max(lower[i], solution[i] + length * step[k]));
            }
            if (blocking < 0) {
                break;
            }
            Columns.scale(slope, 1 - length, slope, freeCount);
            System.arraycopy(slope, blocking + 1, slope, blocking, freeCount - blocking - 1);
            fix(blocking);
        }
    }

    private void updateResidual(double[] linear) {
        Columns.combine(residual, solution, quadratic, solution.length, solution.length);
        for (int i = 0; i < residual.length; i++) {
            residual[i] = linear[i] - residual[i];
        }
    }

    private double[] solve(double[] right) {
        double[] x = right.clone();
        forward(x);
        double[] step = new double[freeCount];
        for (int k = freeCount - 1; k >= 0; k--) {
            step[k] = (x[k] - tailDot(factor[k], step, k + 1, freeCount)) / factor[k][k];
        }
        return step;
    }

    /** Solves U′y = x in place. */
    private void forward(double[] x) {
        for (int k = 0; k < freeCount; k++) {
            x[k] /= factor[k][k];
            subtractTail(x, x[k], factor[k], k + 1, freeCount);
        }
    }

    private void release(int variable) {
        double[] column = new double[freeCount];
        for (int k = 0; k < freeCount; k++) {
            column[k] = quadratic[variable][free[k]];
        }
        forward(column);
        for (int k = 0; k < freeCount; k++) {
            factor[k][freeCount] = column[k];
        }
        double diagonal = Math.max(quadratic[variable][variable], 1e-100);
        factor[freeCount][freeCount] = Math.sqrt(
                Math.max(Math.abs(diagonal - Columns.dot(column, column, freeCount)), LEAST_PIVOT * diagonal));
        free[freeCount++] = variable;
        isFree[variable] = true;
    }

    /** Deletes a column of U, and restores the triangle by rotating pairs of rows. */
    private void fix(int position) {
        isFree[free[position]] = false;
        freeCount--;
        System.arraycopy(free, position + 1, free, position, freeCount - position);
        for (int k = 0; k <= freeCount; k++) {
            int from = Math.max(position, k - 1);
            System.arraycopy(factor[k], from + 1, factor[k], from, freeCount - from);
        }
        for (int k = position; k < freeCount; k++) {
            rotate(factor[k], factor[k + 1], k, freeCount);
        }
    }

    private static void rotate(double[] upper, double[] below, int from, int to) {
        double length = Math.sqrt(upper[from] * upper[from] + below[from] * below[from]);
        double cosine = upper[from] / length;
        double sine = below[from] / length;
        for (int j = from; j < to; j++) {
            double a = upper[j];
            double b = below[j];
            upper[j] = cosine * a + sine * b;
            below[j] = cosine * b - sine * a;
        }
    }

    private static void subtractTail(double[] out, double a, double[] x, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] -= a * x[j];
        }
    }

    private static double tailDot(double[] x, double[] y, int from, int to) {
        double even = 0;
        double odd = 0;
        int j = from;
        for (; j + 1 < to; j += 2) {
            even += x[j] * y[j];
            odd += x[j + 1] * y[j + 1];
        }
        return j < to ? even + odd + x[j] * y[j] : even + odd;
    }
}
