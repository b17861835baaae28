package dev.kiefer.links;

import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.VariancePowers;
import dev.kiefer.api.model.WeightKernel;
import dev.kiefer.api.numeric.Exponential;
import java.util.Optional;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** η = Φ⁻¹(μ), the quantile of the standard normal distribution. */
final class Probit implements Link {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    @Override
    public double predictor(double mean) {
        return -ROOT_TWO * InverseErfc.value(2 * mean);
    }

    @Override
    public double mean(double predictor) {
        return Erfc.value(-predictor / ROOT_TWO) / 2;
    }

    @Override
    public double slope(double predictor) {
        return Math.exp(logSlope(predictor));
    }

    /** In the lower tail Φ(η) = ½ erfcx(−η/√2) exp(−η²/2), whose first factor never underflows. */
    @Override
    public double logMean(double predictor) {
        return predictor > 0
                ? Math.log1p(-mean(-predictor))
                : Math.log(Erfcx.value(-predictor / ROOT_TWO) / 2) - predictor * predictor / 2;
    }

    @Override
    public double logComplement(double predictor) {
        return logMean(-predictor);
    }

    @Override
    public double logSlope(double predictor) {
        return -predictor * predictor / 2 - LOG_ROOT_TWO_PI;
    }

    @Override
    public void fill(double[] predictors, double[] means, double[] complements, double[] slopes, int n) {
        for (int i = 0; i < n; i++) {
            means[i] = -predictors[i] * predictors[i] / 2 - LOG_ROOT_TWO_PI;
        }
        Exponential.fill(slopes, means, n);
        for (int i = 0; i < n; i++) {
            double tail = slopes[i] * Erfcx.value(Math.abs(predictors[i]) / ROOT_TWO) * Math.sqrt(Math.PI / 2);
            means[i] = predictors[i] < 0 ? tail : 1 - tail;
            complements[i] = predictors[i] < 0 ? 1 - tail : tail;
        }
    }

    @Override
    public Optional<WeightKernel> kernel(VariancePowers variance) {
        return variance.isProportion() ? Optional.of(Probit::roots) : Optional.empty();
    }

    /** With e = exp(−η²/4) and the tail Φ(−|η|) = r e², √u = e / √(2π r (1 − r e²)). */
    private static void roots(double[] predictors, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double e = Math.exp(-predictors[i] * predictors[i] / 4);
            double r = Erfcx.value(Math.abs(predictors[i]) / ROOT_TWO) / 2;
            out[i] = e / Math.sqrt(2 * Math.PI * r * (1 - r * e * e));
        }
    }
}
