package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.glmm.internal.fit.LeastSquares.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * The information J that results hold on some changes of the variances, as a Cholesky root. It may be singular: the
 * parameters can use up all the differences between blocks, and in small blocks two variances can have the same effect.
 */
final class VarianceInformation {
    /** A change is unseen if only this share of its information is left, once the parameters and earlier changes have had theirs. */
    private static final double UNSEEN = 1e-10;

    /** A standard error rests on an unseen change if it moves by this share of the most that it could. It is well above √UNSEEN. */
    private static final double DEPENDS = 1e-4;

    private final List<Change> changes;
    private final double[][] root;

    VarianceInformation(List<Change> changes, ToDoubleBiFunction<Integer, Integer> information) {
        this.changes = changes;
        root = new double[changes.size()][changes.size()];
        for (int a = 0; a < root.length; a++) {
            for (int b = 0; b < a; b++) {
                root[a][b] =
                        sees(b) ? (information.applyAsDouble(a, b) - Columns.dot(root[a], root[b], b)) / root[b][b] : 0;
            }
            double left = information.applyAsDouble(a, a) - Columns.dot(root[a], root[a], a);
            root[a][a] = left > UNSEEN * size(a) ? Math.sqrt(left) : 0;
        }
    }

    /**
     * The expected information on log φ, if that is estimated, and then on the lower triangle of Σ, row by row. The entry
     * (r, c) moves Σ by u v′ + v u′, where u and v are those rows of the basis.
     */
    static VarianceInformation expected(LeastSquares fit, double[][] basis, boolean hasDispersion) {
        List<Change> changes = new ArrayList<>(hasDispersion ? List.of(fit.ofDispersion()) : List.of());
        for (int r = 0; r < basis.length; r++) {
            for (int c = 0; c <= r; c++) {
                changes.add(fit.ofCovariance(basis[r], basis[c]));
            }
        }
        return new VarianceInformation(changes, (a, b) -> changes.get(a).expected(changes.get(b)));
    }

    private double size(int change) {
        return changes.get(change).unrestricted(changes.get(change));
    }

    /** Whether the results can tell a change from those before it. */
    boolean sees(int change) {
        return root[change][change] > 0;
    }

    /** A number for each change. */
    double[] each(ToDoubleFunction<Change> derivative) {
        return changes.stream().mapToDouble(derivative).toArray();
    }

    /** Whether the results measure every variance that a contrast's standard error rests on. */
    boolean measures(double[] contrast) {
        double[] growth = each(change -> change.growth(contrast));
        double[] whitened = whitened(growth);
        for (int a = 0; a < root.length; a++) {
            if (!sees(a) && Math.abs(growth[a] - Columns.dot(root[a], whitened, a)) > DEPENDS * Math.sqrt(size(a))) {
                return false;
            }
        }
        return true;
    }

    /** Satterthwaite's degrees of freedom 2/(g′J⁻¹g), where g is the gradient of the logarithm of a contrast's variance. */
    double degreesOfFreedom(double[] contrast) {
        double[] whitened = whitened(each(change -> change.growth(contrast)));
        return 2 / Columns.dot(whitened, whitened, whitened.length);
    }

    /**
     * The share by which a contrast's variance is too small because the weights of least squares are estimated. As in Kenward
     * and Roger's method, Kackar and Harville's term counts once for itself, and once for the bias of the estimated variance.
     */
    double inflation(double[] contrast) {
        double[][] shifts =
                changes.stream().map(change -> change.shift(contrast)).toArray(double[][]::new);
        double sum = 0;
        for (double[] row : Matrices.transpose(shifts)) {
            double[] whitened = whitened(row);
            sum += Columns.dot(whitened, whitened, whitened.length);
        }
        return 2 * sum;
    }

    /** The step J⁻¹s of Fisher's scoring, which makes no unseen change. */
    double[] step(double[] score) {
        double[] step = whitened(score);
        for (int a = step.length - 1; a >= 0; a--) {
            step[a] = sees(a) ? step[a] / root[a][a] : 0;
            Columns.addScaled(step, -step[a], root[a], a);
        }
        return step;
    }

    private double[] whitened(double[] vector) {
        double[] whitened = new double[vector.length];
        for (int a = 0; a < vector.length; a++) {
            whitened[a] = sees(a) ? (vector[a] - Columns.dot(root[a], whitened, a)) / root[a][a] : 0;
        }
        return whitened;
    }
}
