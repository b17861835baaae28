package dev.kiefer.api.model;

/** A variance function of the form V(μ) = μ^mean (1 − μ)^complement, for which a link may know its weight in closed form. */
public record VariancePowers(double mean, double complement) {
    /** Whether V(μ) = μ (1 − μ). */
    public boolean isProportion() {
        return mean == 1 && complement == 1;
    }

    /** Whether V(μ) is a power of μ alone. */
    public boolean isPowerOfMean() {
        return complement == 0;
    }
}
