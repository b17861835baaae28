package dev.kiefer.links;

import dev.kiefer.api.model.Link;

/** η = tan(π(μ − ½)), the quantile of the Cauchy distribution. */
final class Cauchit implements Link {
    @Override
    public double predictor(double mean) {
        if (!(mean >= 0 && mean <= 1)) {
            return Double.NaN;
        }
        return mean == 0.5 ? 0 : mean < 0.5 ? -1 / Math.tan(Math.PI * mean) : 1 / Math.tan(Math.PI * (1 - mean));
    }

    /** ½ + atan(η)/π, in a form that does not cancel in the lower tail. */
    @Override
    public double mean(double predictor) {
        return Math.atan2(1, -predictor) / Math.PI;
    }

    @Override
    public double slope(double predictor) {
        return 1 / (Math.PI * (1 + predictor * predictor));
    }

    @Override
    public double logMean(double predictor) {
        return predictor > 0 ? Math.log1p(-mean(-predictor)) : Math.log(mean(predictor));
    }

    @Override
    public double logComplement(double predictor) {
        return logMean(-predictor);
    }
}
