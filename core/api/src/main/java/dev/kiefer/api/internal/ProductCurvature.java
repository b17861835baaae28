package dev.kiefer.api.internal;

import dev.kiefer.api.numeric.Matrices;
import java.util.function.UnaryOperator;

/**
 * The curvature −(HE + EH) + a H trace(HE) + b HEH in a whitened change E.
 *
 * @param rows their outer products sum to H
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ProductCurvature(double[][] rows, double a, double b) implements UnaryOperator<double[][]> {
    @Override
    public double[][] apply(double[][] change) {
        double[][] gradient = Matrices.gram(rows);
        double[][] product = Matrices.times(gradient, change);
        double[][] result = Matrices.times(b, Matrices.times(product, gradient));
        double trace = Matrices.inner(gradient, change);
        for (int i = 0; i < result.length; i++) {
            for (int j = 0; j < result.length; j++) {
                result[i][j] += a * trace * gradient[i][j] - product[i][j] - product[j][i];
            }
        }
        return result;
    }
}
