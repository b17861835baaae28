package dev.kiefer.api.model;

import java.util.function.DoubleBinaryOperator;

/**
 * The distribution of a {@link Family} in full. Only a design that tells one family from another needs it.
 *
 * @param isCount whether the responses are whole numbers from zero up, and not continuous
 * @param logarithm of the density or the probability, as a function of the response and then the mean
 */
public record Density(boolean isCount, DoubleBinaryOperator logarithm) {
    /** The density exp(−d(y, μ)/2φ)/√(2π V(y)), times the normalizer: exact for the normal, gamma and inverse Gaussian. */
    public static Density continuous(Family family) {
        double constant = family.logNormalizer(family.dispersion()) - Math.log(2 * Math.PI) / 2;
        return new Density(
                false,
                (response, mean) -> constant
                        - Math.log(family.variance(response)) / 2
                        - family.deviance(response, mean) / (2 * family.dispersion()));
    }
}
