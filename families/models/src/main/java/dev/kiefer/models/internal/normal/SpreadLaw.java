package dev.kiefer.models.internal.normal;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Divergences;
import dev.kiefer.api.numeric.Exponential;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.models.internal.predictor.Law;
import dev.kiefer.models.internal.predictor.Predicted;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** A normal response, whose predictors are its mean μ and its log variance v. */
enum SpreadLaw implements Law {
    NORMAL;

    /** The two are orthogonal, with information e^−v and ½. */
    @Override
    public double[][][] roots(Batch predictors, Scratch scratch) {
        int lanes = predictors.size();
        double[] precision = scratch.column();
        double[] half = scratch.column();
        Columns.scale(half, -0.5, predictors.column(1), lanes);
        Exponential.fill(precision, half, lanes);
        Columns.addScaled(precision, 0, predictors.column(0), lanes); // an undefined mean makes it NaN
        Arrays.fill(half, 0, lanes, Math.sqrt(0.5));
        return new double[][][] {{precision, Predicted.ZERO}, {Predicted.ZERO, half}};
    }

    @Override
    public double[][] means(Batch predictors, Scratch scratch) {
        return new double[][] {predictors.column(0)};
    }

    @Override
    public double[][][] meanSlopes(Batch predictors, Scratch scratch) {
        return new double[][][] {{Predicted.ONE, Predicted.ZERO}};
    }

    /** ½ [(μ₂ − μ₁)² e^−v₂ + e^d − 1 − d], where d = v₁ − v₂. */
    static double[][] divergence(Batch truth, Batch rival, double[] out, Scratch scratch) {
        double[][] slopes = scratch.columns(2);
        for (int lane = 0; lane < truth.size(); lane++) {
            double shift = rival.column(0)[lane] - truth.column(0)[lane];
            double change = truth.column(1)[lane] - rival.column(1)[lane];
            double excess = Divergences.excess(change);
            slopes[0][lane] = shift * Math.exp(-rival.column(1)[lane]);
            out[lane] = (shift * slopes[0][lane] + excess) / 2;
            slopes[1][lane] = -out[lane] - change / 2;
        }
        return slopes;
    }

    @Override
    public double[][] logLikelihood(Batch predictors, Batch results, double[] out, Scratch scratch) {
        double[][] slopes = scratch.columns(2);
        for (int lane = 0; lane < predictors.size(); lane++) {
            double residual = results.column(0)[lane] - predictors.column(0)[lane];
            slopes[0][lane] = residual * Math.exp(-predictors.column(1)[lane]);
            slopes[1][lane] = (residual * slopes[0][lane] - 1) / 2;
            out[lane] = -(residual * slopes[0][lane] + predictors.column(1)[lane] + Math.log(2 * Math.PI)) / 2;
        }
        return slopes;
    }

    @Override
    public double[] draw(Batch predictors, RandomGenerator random) {
        return new double[] {predictors.column(0)[0] + Math.exp(predictors.column(1)[0] / 2) * random.nextGaussian()};
    }

    @Override
    public OptionalDouble residual(double[] predictors, double[] results) {
        return OptionalDouble.of((results[0] - predictors[0]) * Math.exp(-predictors[1] / 2));
    }
}
