package dev.kiefer.glmm.internal.fit;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import java.util.Arrays;

/**
 * Generalized least squares for {@link LinearBlocks} at given variances, and how it answers a {@link Change} in them. The
 * rows are whitened, so that V becomes I, and Q is an orthonormal basis of the columns of X.
 */
final class LeastSquares {
    private final LinearBlocks data;
    private final double dispersion;
    private final int effects;
    private final int rows;
    private final double[][][] whiteners;
    private final double[][] fixed;
    private final double[] response;
    private final double[][] directions;
    private final double[][] orthonormal;

    /** The effects have the covariance Σ = L L′, where L is {@code root}. */
    LeastSquares(LinearBlocks data, double[][] root, double dispersion) {
        this.data = data;
        this.dispersion = dispersion;
        effects = data.effects();
        rows = data.columns()[0].length;
        whiteners = new double[data.loadings().length][][];
        Arrays.setAll(whiteners, piece -> whitener(Matrices.times(data.loadings()[piece], root)));
        fixed = new double[data.columns().length - 1][];
        Arrays.setAll(fixed, j -> times(whiteners, data.columns()[j]));
        response = times(whiteners, data.columns()[fixed.length]);
        RowSpace space = new RowSpace(fixed.length);
        space.add(Matrices.times(1, fixed), rows);
        directions = space.directions();
        orthonormal = Matrices.times(directions, fixed);
    }

    /** The inverse of the lower triangular root of φ I + F F′, by Cholesky's method and forward substitution in one pass. */
    private double[][] whitener(double[][] spread) {
        double[][] inverse = Matrices.identity(effects);
        double[] covariances = new double[effects];
        for (int r = 0; r < effects; r++) {
            for (int c = 0; c <= r; c++) {
                covariances[c] = Columns.dot(spread[r], spread[c], effects);
            }
            double left = dispersion + covariances[r];
            for (int c = 0; c < r; c++) {
                double along = Columns.dot(inverse[c], covariances, c + 1);
                Columns.addScaled(inverse[r], -along, inverse[c], c + 1);
                left -= along * along;
            }
            Columns.scale(inverse[r], 1 / Math.sqrt(left), inverse[r], effects);
        }
        return inverse;
    }

    /** A column times the matrix that has these pieces along its diagonal. */
    private double[] times(double[][][] pieces, double[] column) {
        double[] product = new double[rows];
        for (int piece = 0; piece < pieces.length; piece++) {
            for (int r = 0; r < effects; r++) {
                for (int c = 0; c < effects; c++) {
                    product[piece * effects + r] += pieces[piece][r][c] * column[piece * effects + c];
                }
            }
        }
        return product;
    }

    double[] estimates() {
        double[] estimates = new double[fixed.length];
        Columns.combine(estimates, Matrices.times(orthonormal, response), directions, directions.length, fixed.length);
        return estimates;
    }

    /** The whitened y − Xθ. */
    double[] residuals(double[] parameters) {
        double[] residuals = response.clone();
        for (int j = 0; j < fixed.length; j++) {
            Columns.addScaled(residuals, -parameters[j], fixed[j], rows);
        }
        return residuals;
    }

    /** The whitened columns of X. */
    double[][] fixed() {
        return fixed;
    }

    /** The runs less the parameters. */
    int residualFreedom() {
        return data.runs() - directions.length;
    }

    /** The variance of a contrast of the estimates. */
    double variance(double[] contrast) {
        double[] along = Matrices.times(directions, contrast);
        return Columns.dot(along, along, along.length);
    }

    /** The logarithm of det V. */
    double logDeterminant() {
        double sum = data.emptyRows() * Math.log(dispersion);
        for (double[][] whitener : whiteners) {
            for (int r = 0; r < effects; r++) {
                sum -= 2 * Math.log(whitener[r][r]);
            }
        }
        return sum;
    }

    /** The logarithm of det X′V⁻¹X, without any column that depends on earlier ones. */
    double logInformation() {
        double sum = 0;
        for (double[] direction : directions) {
            int own = direction.length - 1;
            while (own > 0 && direction[own] == 0) {
                own--;
            }
            sum -= 2 * Math.log(direction[own]);
        }
        return sum;
    }

    /** The change of Σ by u v′ + v u′. */
    Change ofCovariance(double[] u, double[] v) {
        double[][][] pieces = new double[whiteners.length][effects][effects];
        for (int piece = 0; piece < pieces.length; piece++) {
            double[] left = Matrices.times(whiteners[piece], Matrices.times(data.loadings()[piece], u));
            double[] right = Matrices.times(whiteners[piece], Matrices.times(data.loadings()[piece], v));
            for (int r = 0; r < effects; r++) {
                for (int c = 0; c < effects; c++) {
                    pieces[piece][r][c] = left[r] * right[c] + right[r] * left[c];
                }
            }
        }
        return new Change(pieces, 0);
    }

    /** The change of log φ by one. */
    Change ofDispersion() {
        double[][][] pieces = new double[whiteners.length][effects][effects];
        for (int piece = 0; piece < pieces.length; piece++) {
            for (int r = 0; r < effects; r++) {
                for (int c = 0; c < effects; c++) {
                    pieces[piece][r][c] = dispersion * Columns.dot(whiteners[piece][r], whiteners[piece][c], effects);
                }
            }
        }
        return new Change(pieces, 1);
    }

    /** A direction D in which V can move, with the derivatives along it. Below, P = I − Q Q′ and r are the residuals. */
    final class Change {
        private final double[][][] pieces;
        private final double ofEmptyRows;

        /** D Q. */
        private final double[][] moved;

        /** Q′D Q. */
        private final double[][] projected;

        private Change(double[][][] pieces, double ofEmptyRows) {
            this.pieces = pieces;
            this.ofEmptyRows = ofEmptyRows;
            moved = new double[orthonormal.length][];
            Arrays.setAll(moved, j -> times(pieces, orthonormal[j]));
            projected = new double[moved.length][];
            Arrays.setAll(projected, j -> Matrices.times(orthonormal, moved[j]));
        }

        /** What restriction adds to the slope of the log likelihood: ½ tr Q′D Q. */
        double restriction() {
            return trace(projected) / 2;
        }

        /** The slope of the restricted log likelihood: ½ (r′D r − tr P D). */
        double score(double[] residuals) {
            double trace = data.emptyRows() * ofEmptyRows;
            for (double[][] piece : pieces) {
                trace += trace(piece);
            }
            return (Columns.dot(residuals, times(pieces, residuals), rows) - trace) / 2 + restriction();
        }

        /** The expected information if the parameters were known: ½ tr D E. */
        double unrestricted(Change other) {
            double trace = data.emptyRows() * ofEmptyRows * other.ofEmptyRows;
            for (int piece = 0; piece < pieces.length; piece++) {
                trace += Matrices.inner(pieces[piece], other.pieces[piece]);
            }
            return trace / 2;
        }

        /** The expected information of the restricted likelihood: ½ tr P D P E. */
        double expected(Change other) {
            return unrestricted(other)
                    - Matrices.inner(moved, other.moved)
                    + Matrices.inner(projected, other.projected) / 2;
        }

        /** The observed information at fixed parameters, if V is linear: r′D E r − ½ tr P D P E. */
        double observed(Change other, double[] residuals) {
            return Columns.dot(times(pieces, residuals), times(other.pieces, residuals), rows) - expected(other);
        }

        /** What the observed information loses if the estimates follow the change: r′D Q Q′E r. */
        double lostToEstimates(Change other, double[] residuals) {
            return Columns.dot(Matrices.times(moved, residuals), Matrices.times(other.moved, residuals), moved.length);
        }

        /** How a contrast's estimate moves, as weights on the whitened responses and in its own standard errors: P D Q a. */
        double[] shift(double[] contrast) {
            double[] along = Matrices.times(directions, contrast);
            Columns.scale(along, 1 / Math.sqrt(variance(contrast)), along, along.length);
            double[] shift = new double[rows];
            Columns.combine(shift, along, moved, along.length, rows);
            double[] inside = Matrices.times(projected, along);
            for (int j = 0; j < inside.length; j++) {
                Columns.addScaled(shift, -inside[j], orthonormal[j], rows);
            }
            return shift;
        }

        /** The slope of the logarithm of a contrast's {@link #variance}. */
        double growth(double[] contrast) {
            double[] along = Matrices.times(directions, contrast);
            return Columns.dot(along, Matrices.times(projected, along), along.length) / variance(contrast);
        }
    }

    private static double trace(double[][] square) {
        double sum = 0;
        for (int r = 0; r < square.length; r++) {
            sum += square[r][r];
        }
        return sum;
    }
}
