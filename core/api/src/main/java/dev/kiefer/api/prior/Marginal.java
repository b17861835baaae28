package dev.kiefer.api.prior;

import dev.kiefer.api.Option;

/** The prior of one number, written as {@code {NAME: [arguments]}}. Its extension has the one option {@link #ARGUMENTS}. */
public interface Marginal {
    Option<double[]> ARGUMENTS = Option.numbers("arguments", "the numbers that set the distribution");

    /** The value below which a share of the prior lies; zero and one give its ends, which may be infinite. */
    double quantile(double probability);

    double mean();

    double variance();

    /** Whether it is a smooth function of a normal variable, so that a Gauss-Hermite rule suits it best. */
    default boolean hasNormalTails() {
        return Double.isInfinite(quantile(1)) || Double.isInfinite(quantile(0));
    }
}
