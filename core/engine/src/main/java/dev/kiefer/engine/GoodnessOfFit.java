package dev.kiefer.engine;

import java.util.OptionalInt;

/**
 * A test of whether a model fits its results.
 *
 * @param statistic Pearson's χ², or an F ratio if there are {@code denominatorDegreesOfFreedom}
 * @param denominatorDegreesOfFreedom those of the scatter between replicates, if the test is against that
 * @param pValue corrected for small counts, so it is that of the χ² distribution only where they are large
 */
public record GoodnessOfFit(
        Kind kind, double statistic, int degreesOfFreedom, OptionalInt denominatorDegreesOfFreedom, double pValue) {
    /** What is compared with what. */
    public enum Kind {
        /** Each row with its fitted mean. */
        OVERALL,
        /** The rows at each setting with each other, which shows overdispersion whatever the model's shape. */
        REPLICATES,
        /** The mean result at each setting with its fitted mean. */
        SHAPE
    }
}
