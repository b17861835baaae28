package dev.kiefer.links;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.WeightKernel;
import java.util.Optional;

/** η = μ. */
final class Identity implements Link {
    @Override
    public double predictor(double mean) {
        return mean;
    }

    @Override
    public double mean(double predictor) {
        return predictor;
    }

    @Override
    public double slope(double predictor) {
        return 1;
    }

    @Override
    public Optional<WeightKernel> kernel(VariancePowers variance) {
        return Power.kernel(1, variance);
    }
}
