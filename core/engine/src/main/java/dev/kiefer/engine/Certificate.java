package dev.kiefer.engine;

/**
 * How close a design is proved to be to the best possible.
 *
 * @param efficiencyAtLeast a lower bound on its efficiency against the best approximate design
 */
public record Certificate(double efficiencyAtLeast, Basis basis) {
    /** How the bound was established. */
    public enum Basis {
        /** Every possible unit was checked. */
        ENUMERATED,
        /** The region was searched numerically. */
        SEARCHED,
        /** The design is a closed form. */
        THEOREM
    }
}
