package dev.kiefer.links;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.WeightKernel;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Exponential;
import java.util.Optional;

/** η = log(−log(1 − μ)). */
final class ComplementaryLogLog implements Link {
    /** Below this predictor t = e^η is so small that log(1 − e^−t) = η − t/2 to rounding, even where t underflows. */
    private static final double FAR_TAIL = -20;

    @Override
    public double predictor(double mean) {
        return Math.log(-Math.log1p(-mean));
    }

    @Override
    public double mean(double predictor) {
        return -Math.expm1(-Math.exp(predictor));
    }

    @Override
    public double slope(double predictor) {
        return Math.exp(logSlope(predictor));
    }

    @Override
    public double logMean(double predictor) {
        double t = Math.exp(predictor);
        return predictor < FAR_TAIL ? predictor - t / 2 : Log.logOneMinusExp(-t);
    }

    @Override
    public double logComplement(double predictor) {
        return -Math.exp(predictor);
    }

    @Override
    public double logSlope(double predictor) {
        return predictor - Math.exp(predictor);
    }

    /** With t = e^η: 1 − μ = e^−t, and dμ/dη = t e^−t. */
    @Override
    public void fill(double[] predictors, double[] means, double[] complements, double[] slopes, int n) {
        Exponential.fill(slopes, predictors, n);
        Columns.scale(means, -1, slopes, n);
        Exponential.fill(complements, means, n);
        for (int i = 0; i < n; i++) {
            means[i] = slopes[i] < 0.01 ? -Math.expm1(-slopes[i]) : 1 - complements[i];
            slopes[i] = complements[i] == 0 ? 0 : slopes[i] * complements[i];
        }
    }

    @Override
    public Optional<WeightKernel> kernel(VariancePowers variance) {
        return variance.isProportion() ? Optional.of(ComplementaryLogLog::roots) : Optional.empty();
    }

    /** With t = e^η, √u = t e^(−t/2) / √(1 − e^−t). */
    private static void roots(double[] predictors, double[] out, int n) {
        Exponential.fill(out, predictors, n);
        for (int i = 0; i < n; i++) {
            double t = out[i];
            if (predictors[i] < FAR_TAIL) {
                out[i] = Math.exp(predictors[i] / 2 - t / 4);
            } else if (t < 0.5) {
                out[i] = t / Math.sqrt(Math.expm1(t));
            } else {
                double e = Math.exp(-t / 2);
                out[i] = e == 0 ? 0 : t * e / Math.sqrt(1 - e * e);
            }
        }
    }
}
