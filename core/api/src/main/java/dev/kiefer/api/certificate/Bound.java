package dev.kiefer.api.certificate;

/**
 * A value that no design's objective exceeds. A design with the objective φ has an efficiency of at least exp(φ − ceiling).
 */
public record Bound(double ceiling, Basis basis) {
    /** How a bound was established. */
    public enum Basis {
        /** Every possible unit was checked. */
        ENUMERATED,
        /** The region was searched numerically. */
        SEARCHED,
        /** A theorem gives the optimum. */
        THEOREM
    }
}
