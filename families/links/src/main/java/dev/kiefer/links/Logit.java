package dev.kiefer.links;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.WeightKernel;
import dev.kiefer.api.numeric.Exponential;
import dev.kiefer.api.numeric.Scratch;
import java.util.Optional;

/** η = log(μ/(1 − μ)). */
final class Logit implements Link {
    private static final double LARGEST_EXPONENT = 709;

    @Override
    public double predictor(double mean) {
        return Math.log(mean / (1 - mean));
    }

    @Override
    public double mean(double predictor) {
        return 1 / (1 + Math.exp(-predictor));
    }

    @Override
    public double slope(double predictor) {
        double odds = Math.exp(-Math.abs(predictor));
        return odds / ((1 + odds) * (1 + odds));
    }

    @Override
    public double logMean(double predictor) {
        return Math.min(predictor, 0) - Math.log1p(Math.exp(-Math.abs(predictor)));
    }

    @Override
    public double logComplement(double predictor) {
        return logMean(-predictor);
    }

    @Override
    public double logSlope(double predictor) {
        return -Math.abs(predictor) - 2 * Math.log1p(Math.exp(-Math.abs(predictor)));
    }

    /** μ = 1/(1 + e) and 1 − μ = e μ, where e = exp(−η) is kept finite. */
    @Override
    public void fill(double[] predictors, double[] means, double[] complements, double[] slopes, int n) {
        for (int i = 0; i < n; i++) {
            slopes[i] = Math.min(-predictors[i], LARGEST_EXPONENT);
        }
        Exponential.fill(complements, slopes, n);
        for (int i = 0; i < n; i++) {
            means[i] = 1 / (1 + complements[i]);
            complements[i] *= means[i];
            slopes[i] = means[i] * complements[i];
        }
    }

    @Override
    public Optional<WeightKernel> kernel(VariancePowers variance) {
        return variance.isProportion() ? Optional.of(Logit::roots) : Optional.empty();
    }

    /** √u = √(μ(1 − μ)) = e/(1 + e²), where e = exp(−|η|/2). */
    private static void roots(double[] predictors, double[] out, int n) {
        try (Scratch scratch = Scratch.open()) {
            double[] exponents = scratch.column();
            for (int i = 0; i < n; i++) {
                exponents[i] = -0.5 * Math.abs(predictors[i]);
            }
            Exponential.fill(out, exponents, n);
        }
        for (int i = 0; i < n; i++) {
            out[i] /= 1 + out[i] * out[i];
        }
    }
}
