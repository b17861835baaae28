package dev.kiefer.engine;

import java.util.OptionalDouble;

/**
 * The likelihood-ratio test that a whole term, or several, has no effect.
 *
 * @param statistic chi-squared, or F if it has a denominator
 * @param denominatorDegreesOfFreedom present if a dispersion or a variance between blocks was estimated
 */
public record TermTest(
        String name,
        double statistic,
        int degreesOfFreedom,
        OptionalDouble denominatorDegreesOfFreedom,
        double pValue) {}
