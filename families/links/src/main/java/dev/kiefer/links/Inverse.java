package dev.kiefer.links;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.WeightKernel;
import java.util.Optional;

/** η = 1/μ, for means of either sign. */
final class Inverse implements Link {
    @Override
    public double predictor(double mean) {
        return 1 / mean;
    }

    @Override
    public double mean(double predictor) {
        return 1 / predictor;
    }

    @Override
    public double slope(double predictor) {
        return -1 / (predictor * predictor);
    }

    @Override
    public double logSlope(double predictor) {
        return -2 * Math.log(Math.abs(predictor));
    }

    @Override
    public Optional<WeightKernel> kernel(VariancePowers variance) {
        return Power.kernel(-1, variance);
    }
}
