package dev.kiefer.optimizers.internal.support;

import dev.kiefer.api.criterion.Objective;

/** What an objective's cost means for the algorithms, which size their effort by it and never by the clock. */
public final class Effort {
    /** The multiplications in one sensitivity of a small model under a few hundred draws. */
    private static final double HIGH = 1e4;

    private Effort() {}

    /** Whether evaluations are so dear that a search must do without its last digits and its luxuries. */
    public static boolean isHigh(Objective objective) {
        return objective.cost() > HIGH;
    }

    /** What one evaluation costs beyond its units, in sensitivities. A kink usually comes with a decomposition. */
    public static int overhead(Objective objective) {
        return objective.isSmooth() ? (isHigh(objective) ? 8 : 20) : 100;
    }
}
