package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.internal.ProductCurvature;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.function.UnaryOperator;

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
        UnaryOperator<double[][]> curvature = tangent.curvature().orElse(null);
        double[][] probed =
                curvature instanceof ProductCurvature form ? Matrices.times(form.rows(), whitened) : new double[1][0];
        double[][] probedColumns = Matrices.transpose(probed);
        double[] sensitivities = new double[length];
        for (double[] probe : probed) {
            Columns.addProduct(sensitivities, probe, probe, probe.length);
        }
        double[] plain = new double[length];
        double[] weighted = new double[length];
        double[] row = new double[length];
        for (int i = 0; i < hessian.length; i++) {
            Arrays.fill(row, 0);
            if (curvature == null) {
                // −(zᵢ′zⱼ)²/p
                for (int a = i * rank; a < (i + 1) * rank; a++) {
                    Columns.combine(plain, columns[a], whitened, size, length);
                    Columns.addProduct(row, plain, plain, length);
                }
            } else if (curvature instanceof ProductCurvature form) {
                // (zᵢ′Hzⱼ)(b zᵢ′Hzⱼ − 2 zᵢ′zⱼ) + a sᵢsⱼ
                for (int a = i * rank; a < (i + 1) * rank; a++) {
                    Columns.combine(plain, columns[a], whitened, size, length);
                    Columns.combine(weighted, probedColumns[a], probed, probed.length, length);
                    Columns.scale(plain, -2, plain, length);
                    Columns.addScaled(plain, form.b(), weighted, length);
                    Columns.addProduct(row, plain, weighted, length);
                    Columns.addScaled(row, form.a() * sensitivities[a], sensitivities, length);
                }
            } else {
                // zⱼ′ K(zᵢzᵢ′) zⱼ
                double[][] bent = curvature.apply(Matrices.gram(Arrays.copyOfRange(columns, i * rank, (i + 1) * rank)));
                for (int k = 0; k < size; k++) {
                    Columns.combine(plain, bent[k], whitened, size, length);
                    Columns.addProduct(row, plain, whitened[k], length);
                }
            }
            addByUnit(hessian[i], curvature == null ? -multiple / size : multiple, row, rank);
        }
    }

    private static void addByUnit(double[] out, double multiple, double[] byColumn, int rank) {
        if (rank == 1) {
            Columns.addScaled(out, multiple, byColumn, out.length);
            return;
        }
        for (int a = 0; a < byColumn.length; a++) {
            out[a / rank] += multiple * byColumn[a];
        }
    }
}
