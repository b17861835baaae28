package dev.kiefer.criteria.internal.numeric;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;

/** A criterion that is computed in whitened coordinates, from which its plain objective and gradient follow. */
public abstract class WhitenedCriterion implements MatrixCriterion {
    @Override
    public abstract Tangent tangent(Information information);

    @Override
    public final double objective(Information information) {
        return tangent(information).objective();
    }

    @Override
    public final double[][] gradient(Information information) {
        return tangent(information).gradient(information);
    }

    /** W c for each row c. */
    protected static double[][] whiten(double[][] rows, Information information) {
        double[][] whitened = new double[rows.length][];
        for (int k = 0; k < rows.length; k++) {
            whitened[k] = Matrices.times(information.whitener(), rows[k]);
        }
        return whitened;
    }

    /** Scales the rows so that their squares sum to one, and returns the logarithm of what that sum was. */
    protected static double normalise(double[]... rows) {
        double largest = 0;
        for (double[] row : rows) {
            largest = Math.max(largest, Columns.largest(row, row.length));
        }
        if (largest < Double.MIN_NORMAL) {
            return Double.NEGATIVE_INFINITY;
        }
        for (double[] row : rows) {
            Columns.scale(row, 1 / largest, row, row.length);
        }
        double sum = Matrices.inner(rows, rows);
        for (double[] row : rows) {
            Columns.scale(row, 1 / Math.sqrt(sum), row, row.length);
        }
        return 2 * Math.log(largest) + Math.log(sum);
    }
}
