package dev.kiefer.engine.internal.objective;

import java.util.Arrays;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.criterion.Tangent;

/** The kernel for the second derivatives of a matrix criterion by the weights. */
final class WeightHessian {
    private WeightHessian() {}

    /**
     * Adds a multiple of the Hessian. The tangent is isotropic or has a curvature.
     *
     * @param whitened the whitened factors as {@code [parameter][unit * rank + column]}
     */
    static void add(double[][] hessian, double multiple, Tangent tangent, double[][] whitened) {
        int size = whitened.length;
        int length = whitened[0].length;
        int rank = length / hessian.length;
        double[][] columns = Matrices.transpose(whitened);
        double[] products = new double[length];
        double[] row = new double[length];
        for (int i = 0; i < hessian.length; i++) {
            Arrays.fill(row, 0);
            double factor = multiple;
            if (tangent.rows().isEmpty()) {
                // −(zᵢ′zⱼ)²/p
                for (int a = i * rank; a < (i + 1) * rank; a++) {
                    Columns.combine(products, columns[a], whitened, size, length);
                    Columns.addProduct(row, products, products, length);
                }
                factor /= -size;
            } else {
                // zⱼ′ K(zᵢzᵢ′) zⱼ
                double[][] bent = tangent.curvature().orElseThrow().apply(Matrices.gram(Arrays.copyOfRange(columns, i * rank, (i + 1) * rank)));
                for (int k = 0; k < size; k++) {
                    Columns.combine(products, bent[k], whitened, size, length);
                    Columns.addProduct(row, products, whitened[k], length);
                }
            }
            for (int j = 0; j < hessian.length; j++) {
                for (int a = j * rank; a < (j + 1) * rank; a++) {
                    hessian[i][j] += factor * row[a];
                }
            }
        }
    }
}
