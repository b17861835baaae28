package dev.kiefer.distributions;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;

/** V(μ) = μ²; the dispersion is the squared coefficient of variation, which is one over the shape. */
final class Gamma extends PositiveAmount {
    Gamma(double dispersion) {
        super(2, dispersion, "a gamma");
    }

    @Override
    public String defaultLink() {
        return "inverse";
    }

    /** 2 [(y − μ)/μ − log(y/μ)]. */
    @Override
    public double deviance(double response, double mean) {
        return 2 * Responses.divergence(1, response / mean);
    }

    /** ν log ν − ν − log Γ(ν) + ½ log 2π, for the shape ν; by Stirling's series where that would cancel. */
    @Override
    public double logNormalizer(double atDispersion) {
        double shape = 1 / atDispersion;
        if (shape > 100) {
            return Math.log(shape) / 2 - atDispersion / 12 + Math.pow(atDispersion, 3) / 360;
        }
        return shape * Math.log(shape) - shape - LogGamma.value(shape) + Math.log(2 * Math.PI) / 2;
    }

    @Override
    public double draw(double mean, RandomGenerator random) {
        return Math.max(Double.MIN_NORMAL, mean * dispersion() * Draws.gamma(1 / dispersion(), random));
    }
}
