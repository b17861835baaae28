package dev.kiefer.models.internal.normal;

import dev.kiefer.api.numeric.Divergences;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.models.internal.predictor.Law;
import dev.kiefer.models.internal.predictor.Predicted;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * A positive response y whose {@link BoxCox} transformation is w = μ + σz, with z standard normal. The predictors are μ, σ
 * and λ. Expectations over z use the Gauss-Hermite rule of seven points, which is exact at λ = 0.
 */
enum BoxCoxLaw implements Law {
    NORMAL;

    /** The standard deviations that must lie between μ and the edge of the transformation's range, −1/λ. */
    static final double MARGIN = 4;

    private static final double[] NODES = {
        -3.7504397177257425,
        -2.366759410734541,
        -1.1544053947399682,
        0,
        1.1544053947399682,
        2.366759410734541,
        3.7504397177257425
    };

    // 7!/(7 He₆(z))²
    private static final double[] WEIGHTS = Arrays.stream(NODES)
            .map(z -> 5040 / Math.pow(7 * (((z * z - 15) * z * z + 45) * z * z - 15), 2))
            .toArray();

    /** Above zero where the model fails, because too much of the normal distribution has no response. */
    static double strain(double mean, double sigma, double lambda) {
        return sigma > 0 ? MARGIN * Math.abs(lambda) * sigma - (1 + lambda * mean) : Double.NaN;
    }

    /**
     * The scores are z/σ, (z² − 1)/σ and log y − z (∂w/∂λ)/σ. The columns are their parts along z, along (z² − 1)/√2 and
     * along whatever else the last has.
     */
    @Override
    public double[][][] roots(Batch predictors, Scratch scratch) {
        double[][] out = scratch.columns(5);
        double[] scores = new double[NODES.length];
        for (int lane = 0; lane < predictors.size(); lane++) {
            double mean = predictors.column(0)[lane];
            double lambda = predictors.column(2)[lane];
            double sigma = strain(mean, predictors.column(1)[lane], lambda) <= 0
                    ? predictors.column(1)[lane]
                    : Double.NaN;
            double level = 0;
            double linear = 0;
            double square = 0;
            for (int k = 0; k < NODES.length; k++) {
                double z = NODES[k];
                double log = BoxCox.log(mean + sigma * z, lambda);
                scores[k] = log - z * BoxCox.slope(log, mean + sigma * z, lambda) / sigma;
                level += WEIGHTS[k] * scores[k];
                linear += WEIGHTS[k] * scores[k] * z;
                square += WEIGHTS[k] * scores[k] * (z * z - 1) / 2;
            }
            double rest = 0;
            for (int k = 0; k < NODES.length; k++) {
                double residual = scores[k] - level - linear * NODES[k] - square * (NODES[k] * NODES[k] - 1);
                rest += WEIGHTS[k] * residual * residual;
            }
            out[0][lane] = 1 / sigma;
            out[1][lane] = linear;
            out[2][lane] = Math.sqrt(2) / sigma;
            out[3][lane] = Math.sqrt(2) * square;
            out[4][lane] = Math.sqrt(rest);
        }
        double[] zero = Predicted.ZERO;
        return new double[][][] {{out[0], zero, out[1]}, {zero, out[2], out[3]}, {zero, zero, out[4]}};
    }

    @Override
    public Batch nearestDefined(Batch predictors, Scratch scratch) {
        double[] means = scratch.column();
        for (int lane = 0; lane < predictors.size(); lane++) {
            double[] at = predictors.row(lane);
            double strain = strain(at[0], at[1], at[2]);
            means[lane] = strain > 0 ? at[0] + 1.01 * strain / at[2] : at[0];
        }
        return new Batch(new double[][] {means, predictors.column(1), predictors.column(2)}, predictors.size());
    }

    /** The median of y. Its mean need not exist. */
    @Override
    public double[][] means(Batch predictors, Scratch scratch) {
        double[] medians = scratch.column();
        for (int lane = 0; lane < predictors.size(); lane++) {
            medians[lane] =
                    Math.exp(BoxCox.log(predictors.column(0)[lane], predictors.column(2)[lane]));
        }
        return new double[][] {medians};
    }

    @Override
    public double[][][] meanSlopes(Batch predictors, Scratch scratch) {
        double[][] slopes = {scratch.column(), Predicted.ZERO, scratch.column()};
        for (int lane = 0; lane < predictors.size(); lane++) {
            double mean = predictors.column(0)[lane];
            double lambda = predictors.column(2)[lane];
            double log = BoxCox.log(mean, lambda);
            slopes[0][lane] = Math.exp((1 - lambda) * log);
            slopes[2][lane] = -slopes[0][lane] * BoxCox.slope(log, mean, lambda);
        }
        return new double[][][] {slopes};
    }

    /**
     * A rival's standard residual is z + δ(z), with log slope ℓ = log(σ₁/σ₂) + (λ₂ − λ₁) log y. As E zδ = E δ′, the
     * divergence is E[δ²/2 + e^ℓ − 1 − ℓ], no term of which is negative.
     */
    static double[][] divergence(Batch truth, Batch rival, double[] out, Scratch scratch) {
        double[][] slopes = scratch.columns(3);
        for (int lane = 0; lane < truth.size(); lane++) {
            double[] own = truth.row(lane);
            double[] other = rival.row(lane);
            double[] sums = new double[4];
            for (int k = 0; k < NODES.length; k++) {
                double log = BoxCox.log(own[0] + own[1] * NODES[k], own[2]);
                double transformed = BoxCox.transform(log, other[2]);
                double residual = (transformed - other[0]) / other[1];
                double shift = residual - NODES[k];
                double logSlope = Math.log(own[1] / other[1]) + (other[2] - own[2]) * log;
                double excess = Divergences.excess(logSlope);
                sums[0] -= WEIGHTS[k] * shift / other[1];
                sums[1] -= WEIGHTS[k] * (shift * residual + excess + logSlope) / other[1];
                sums[2] += WEIGHTS[k]
                        * (shift * BoxCox.slope(log, transformed, other[2]) / other[1] + (excess + logSlope) * log);
                sums[3] += WEIGHTS[k] * (shift * shift / 2 + excess);
            }
            for (int a = 0; a < slopes.length; a++) {
                slopes[a][lane] = sums[a];
            }
            out[lane] = sums[3];
        }
        return slopes;
    }

    @Override
    public double[][] logLikelihood(Batch predictors, Batch results, double[] out, Scratch scratch) {
        double[][] slopes = scratch.columns(3);
        for (int lane = 0; lane < predictors.size(); lane++) {
            double sigma = predictors.column(1)[lane];
            double lambda = predictors.column(2)[lane];
            double log = Math.log(results.column(0)[lane]);
            double transformed = BoxCox.transform(log, lambda);
            double z = (transformed - predictors.column(0)[lane]) / sigma;
            out[lane] = (lambda - 1) * log - Math.log(sigma) - (z * z + Math.log(2 * Math.PI)) / 2;
            slopes[0][lane] = z / sigma;
            slopes[1][lane] = (z * z - 1) / sigma;
            slopes[2][lane] = log - z * BoxCox.slope(log, transformed, lambda) / sigma;
        }
        return slopes;
    }

    /** The rare draws beyond the edge are drawn again. */
    @Override
    public double[] draw(Batch predictors, RandomGenerator random) {
        double[] at = predictors.row(0);
        double log = Double.NaN;
        for (int attempt = 0; attempt < 100 && !Double.isFinite(log); attempt++) {
            log = BoxCox.log(at[0] + at[1] * random.nextGaussian(), at[2]);
        }
        return new double[] {Math.exp(log)};
    }

    @Override
    public OptionalDouble residual(double[] predictors, double[] results) {
        return OptionalDouble.of(
                (BoxCox.transform(Math.log(results[0]), predictors[2]) - predictors[0]) / predictors[1]);
    }
}
