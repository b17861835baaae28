package dev.kiefer.glmm.internal.information;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.glmm.BlockBatch;
import java.util.Arrays;
import java.util.function.Consumer;

/** The runs that are present in one lane of a batch, for the approximations that work on a block at a time. */
final class OneBlock {
    final double[] predictors;
    final double[][] loadings;
    final double[][] rows;
    /** Room for the lower triangle of a symmetric matrix with a row for each run. */
    final double[][] matrix;
    /** Room for a number for each run. */
    final double[] scales;

    int size;

    OneBlock(int runs, int effects, int parameters) {
        predictors = new double[runs];
        loadings = new double[runs][effects];
        rows = new double[runs][parameters];
        matrix = new double[runs][runs];
        scales = new double[runs];
        size = runs;
    }

    /** Changes the rows of each block of a batch in turn. */
    static void transformEach(BlockBatch batch, Consumer<OneBlock> transform) {
        OneBlock block = new OneBlock(batch.runs(), batch.effects(), batch.parameters());
        for (int lane = 0; lane < batch.lanes(); lane++) {
            block.load(batch, lane);
            transform.accept(block);
            block.store(batch, lane);
        }
    }

    private void load(BlockBatch batch, int lane) {
        size = 0;
        for (int run = 0; run < batch.runs(); run++) {
            if (batch.present()[run][lane] != 0) {
                predictors[size] = batch.predictors()[run][lane];
                gather(batch.loadings()[run], lane, loadings[size]);
                gather(batch.rows()[run], lane, rows[size]);
                size++;
            }
        }
    }

    private static void gather(double[][] columns, int lane, double[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] = columns[k][lane];
        }
    }

    private void store(BlockBatch batch, int lane) {
        for (int run = 0; run < batch.runs(); run++) {
            double[][] columns = batch.rows()[run];
            for (int k = 0; k < columns.length; k++) {
                columns[k][lane] = run < size ? rows[run][k] : 0;
            }
        }
    }

    int effects() {
        return loadings[0].length;
    }

    /** The covariance of the random parts of two runs' predictors. */
    double covariance(int first, int second) {
        return Columns.dot(loadings[first], loadings[second], effects());
    }

    void markImpossible() {
        Arrays.fill(rows[0], Double.NaN);
    }

    /** For W = D (I + B)⁻¹ D, with B in the matrix and the diagonal D in the scales: G = L⁻¹ D X, where L L′ = I + B. */
    void divideByMatrix() {
        for (int j = 0; j < size; j++) {
            matrix[j][j] += 1;
        }
        factorise(1);
        int parameters = rows[0].length;
        for (int j = 0; j < size; j++) {
            Columns.scale(rows[j], scales[j] / matrix[j][j], rows[j], parameters);
            for (int i = 0; i < j; i++) {
                Columns.addScaled(rows[j], -matrix[j][i] / matrix[j][j], rows[i], parameters);
            }
        }
    }

    /** For W in the matrix: G = L′X, where L L′ = W. */
    void multiplyByMatrix() {
        factorise(0);
        int parameters = rows[0].length;
        for (int j = 0; j < size; j++) {
            Columns.scale(rows[j], matrix[j][j], rows[j], parameters);
            for (int i = j + 1; i < size; i++) {
                Columns.addScaled(rows[j], matrix[i][j], rows[i], parameters);
            }
        }
    }

    /** Cholesky's method in place on a lower triangle, whose pivots are known to reach a floor but for rounding. */
    private void factorise(double floor) {
        for (int j = 0; j < size; j++) {
            double[] row = matrix[j];
            for (int i = 0; i < j; i++) {
                row[i] = matrix[i][i] == 0 ? 0 : (row[i] - Columns.dot(row, matrix[i], i)) / matrix[i][i];
            }
            row[j] = Math.sqrt(Math.max(floor, row[j] - Columns.dot(row, row, j)));
        }
    }
}
