package dev.kiefer.links;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.WeightKernel;
import java.util.Optional;

/** η = μ^κ, for positive means. */
final class Power implements Link {
    private final double kappa;

    private Power(double kappa) {
        this.kappa = kappa;
    }

    /** As in R, the power zero stands for the logarithm. */
    static Link of(double kappa) {
        return kappa == 0 ? new Log() : kappa == 1 ? new Identity() : kappa == -1 ? new Inverse() : new Power(kappa);
    }

    @Override
    public double predictor(double mean) {
        return mean < 0 ? Double.NaN : Math.pow(mean, kappa);
    }

    @Override
    public double mean(double predictor) {
        return predictor < 0 ? Double.NaN : Math.pow(predictor, 1 / kappa);
    }

    @Override
    public double slope(double predictor) {
        return predictor < 0 ? Double.NaN : Math.pow(predictor, 1 / kappa - 1) / kappa;
    }

    @Override
    public double logMean(double predictor) {
        return Math.log(predictor) / kappa;
    }

    @Override
    public double logComplement(double predictor) {
        return Log.logOneMinusExp(logMean(predictor));
    }

    @Override
    public double logSlope(double predictor) {
        return (1 / kappa - 1) * Math.log(predictor) - Math.log(Math.abs(kappa));
    }

    @Override
    public double lowestPredictor() {
        return 0;
    }

    @Override
    public Optional<WeightKernel> kernel(VariancePowers variance) {
        return kernel(kappa, variance);
    }

    /** For V = μ^k, √u = |η|^((1 − k/2)/κ − 1) / |κ|. That power is −1 for every κ in the gamma family. */
    static Optional<WeightKernel> kernel(double kappa, VariancePowers variance) {
        if (!variance.isPowerOfMean()) {
            return Optional.empty();
        }
        double exponent = (1 - variance.mean() / 2) / kappa - 1;
        double factor = 1 / Math.abs(kappa);
        if (exponent == -1) {
            return Optional.of((predictors, out, n) -> {
                for (int i = 0; i < n; i++) {
                    out[i] = factor / Math.abs(predictors[i]);
                }
            });
        }
        return Optional.of((predictors, out, n) -> {
            for (int i = 0; i < n; i++) {
                out[i] = factor * Math.pow(Math.abs(predictors[i]), exponent);
            }
        });
    }
}
