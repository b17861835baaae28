package dev.kiefer.engine;

import dev.kiefer.api.Provided;

/** How close a design is proved to be to the best possible. */
@Provided
public interface Certificate {
    /** A lower bound on its efficiency against the best approximate design. */
    double efficiencyAtLeast();

    Basis basis();

    /** How the bound was established. */
    enum Basis {
        /** Every possible unit was checked. */
        ENUMERATED,
        /** The region was searched numerically. */
        SEARCHED,
        /** The design is a closed form. */
        THEOREM
    }
}
