package dev.kiefer.links;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.WeightKernel;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Exponential;
import dev.kiefer.api.numeric.Scratch;
import java.util.Optional;

/** η = log μ. */
final class Log implements Link {
    @Override
    public double predictor(double mean) {
        return Math.log(mean);
    }

    @Override
    public double mean(double predictor) {
        return Math.exp(predictor);
    }

    @Override
    public double slope(double predictor) {
        return Math.exp(predictor);
    }

    @Override
    public double logMean(double predictor) {
        return predictor;
    }

    @Override
    public double logComplement(double predictor) {
        return logOneMinusExp(predictor);
    }

    @Override
    public double logSlope(double predictor) {
        return predictor;
    }

    @Override
    public void fill(double[] predictors, double[] means, double[] complements, double[] slopes, int n) {
        Exponential.fill(means, predictors, n);
        System.arraycopy(means, 0, slopes, 0, n);
        for (int i = 0; i < n; i++) {
            complements[i] = Math.abs(predictors[i]) < 0.01 ? -Math.expm1(predictors[i]) : 1 - means[i];
        }
    }

    /** log(1 − e^x), by whichever of two forms does not cancel. */
    static double logOneMinusExp(double x) {
        return x > -1 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
    }

    /** For V = μ^k, √u = exp((1 − k/2) η). */
    @Override
    public Optional<WeightKernel> kernel(VariancePowers variance) {
        if (!variance.isPowerOfMean()) {
            return Optional.empty();
        }
        double rate = 1 - variance.mean() / 2;
        return Optional.of((predictors, out, n) -> {
            try (Scratch scratch = Scratch.open()) {
                double[] exponents = scratch.column();
                Columns.scale(exponents, rate, predictors, n);
                Exponential.fill(out, exponents, n);
            }
        });
    }
}
