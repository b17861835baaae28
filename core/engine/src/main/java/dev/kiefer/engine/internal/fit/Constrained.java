package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;

/** A likelihood that may keep its coordinates possible by a penalty, which is tightened from one climb to the next. */
interface Constrained extends Likelihood {
    /** Returns to the first and weakest penalty. */
    default void relax() {}

    /** Adjusts the penalty after a climb that ended here, and says whether another climb is called for. */
    default boolean tighten(double[] coordinates) {
        return false;
    }

    /** Whether coordinates at which the value is finite keep the constraints, to within rounding. */
    default boolean isPossible(double[] coordinates) {
        return true;
    }
}
