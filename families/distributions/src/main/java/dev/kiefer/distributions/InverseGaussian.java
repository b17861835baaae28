package dev.kiefer.distributions;

import java.util.random.RandomGenerator;

/** V(μ) = μ³. */
final class InverseGaussian extends PositiveAmount {
    InverseGaussian(double dispersion) {
        super(3, dispersion, "an inverse Gaussian");
    }

    @Override
    public String defaultLink() {
        return "1/mu^2";
    }

    /** (y − μ)²/(μ² y). */
    @Override
    public double deviance(double response, double mean) {
        double relative = (response - mean) / mean;
        return relative * relative / response;
    }

    /** The deviance over φ is chi-squared. Its two solutions are μ/r and μ r, and the first has the chance r/(1 + r). */
    @Override
    public double draw(double mean, RandomGenerator random) {
        double normal = random.nextGaussian();
        double half = mean * dispersion() * normal * normal / 2;
        double ratio = 1 + half + Math.sqrt(half * (2 + half));
        return random.nextDouble() * (1 + ratio) < ratio ? mean / ratio : mean * ratio;
    }
}
