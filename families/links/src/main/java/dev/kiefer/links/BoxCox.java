package dev.kiefer.links;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.WeightKernel;
import java.util.Optional;

/** η = (μ^λ − 1)/λ, computed so that it passes smoothly into the log link as λ nears zero. */
final class BoxCox implements Link {
    private final double lambda;

    private BoxCox(double lambda) {
        this.lambda = lambda;
    }

    static Link of(double lambda) {
        return lambda == 0 ? new Log() : new BoxCox(lambda);
    }

    @Override
    public double predictor(double mean) {
        return Math.expm1(lambda * Math.log(mean)) / lambda;
    }

    @Override
    public double mean(double predictor) {
        return Math.exp(logMean(predictor));
    }

    @Override
    public double slope(double predictor) {
        return Math.exp(logSlope(predictor));
    }

    @Override
    public double logMean(double predictor) {
        return Math.log1p(lambda * predictor) / lambda;
    }

    @Override
    public double logComplement(double predictor) {
        return Log.logOneMinusExp(logMean(predictor));
    }

    /** dμ/dη = μ^(1 − λ). */
    @Override
    public double logSlope(double predictor) {
        return lambda == 1 ? 0 : (1 - lambda) * logMean(predictor);
    }

    @Override
    public double lowestPredictor() {
        return lambda > 0 ? -1 / lambda : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highestPredictor() {
        return lambda < 0 ? -1 / lambda : Double.POSITIVE_INFINITY;
    }

    /** For V = μ², √u = μ^−λ = 1/(1 + λη). */
    @Override
    public Optional<WeightKernel> kernel(VariancePowers variance) {
        if (!variance.isPowerOfMean() || variance.mean() != 2) {
            return Optional.empty();
        }
        return Optional.of((predictors, out, n) -> {
            for (int i = 0; i < n; i++) {
                out[i] = 1 / (1 + lambda * predictors[i]);
            }
        });
    }
}
