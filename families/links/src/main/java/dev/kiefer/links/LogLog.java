package dev.kiefer.links;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.WeightKernel;
import dev.kiefer.api.numeric.Columns;
import java.util.Optional;

/** η = log(−log μ): the complementary log-log link of 1 − μ, so that the mean falls as the predictor rises. */
final class LogLog implements Link {
    private final Link mirror = new ComplementaryLogLog();

    @Override
    public double predictor(double mean) {
        return Math.log(-Math.log(mean));
    }

    @Override
    public double mean(double predictor) {
        return Math.exp(-Math.exp(predictor));
    }

    @Override
    public double slope(double predictor) {
        return -mirror.slope(predictor);
    }

    @Override
    public double logMean(double predictor) {
        return mirror.logComplement(predictor);
    }

    @Override
    public double logComplement(double predictor) {
        return mirror.logMean(predictor);
    }

    @Override
    public double logSlope(double predictor) {
        return mirror.logSlope(predictor);
    }

    @Override
    @SuppressWarnings("ArgumentSelectionDefectChecker") // The mirror's mean is this link's complement.
    public void fill(double[] predictors, double[] means, double[] complements, double[] slopes, int n) {
        mirror.fill(predictors, complements, means, slopes, n);
        Columns.scale(slopes, -1, slopes, n);
    }

    @Override
    public Optional<WeightKernel> kernel(VariancePowers variance) {
        return mirror.kernel(new VariancePowers(variance.complement(), variance.mean()));
    }
}
