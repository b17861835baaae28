package dev.kiefer.engine.internal.fit;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.internal.result.CoefficientRecord;
import java.util.OptionalDouble;

/**
 * The ends of a parameter's interval that replace Wald's. An open end, which the data do not bound, is infinite.
 *
 * @param runsAway whether the parameter has no finite estimate: the likelihood nears its supremum towards an open end
 */
record Limits(OptionalDouble lower, OptionalDouble upper, boolean runsAway) {
    static final Limits WALD = runningAway(false, false);

    /** Open at the ends towards which the parameter can run away, and otherwise Wald's. */
    static Limits runningAway(boolean down, boolean up) {
        return new Limits(
                down ? OptionalDouble.of(Double.NEGATIVE_INFINITY) : OptionalDouble.empty(),
                up ? OptionalDouble.of(Double.POSITIVE_INFINITY) : OptionalDouble.empty(),
                down || up);
    }

    boolean isOpenBelow() {
        return Double.isInfinite(lower.orElse(0));
    }

    boolean isOpenAbove() {
        return Double.isInfinite(upper.orElse(0));
    }

    Coefficient applyTo(Coefficient wald) {
        return new CoefficientRecord(
                wald.name(),
                wald.estimate(),
                wald.standardError(),
                lower.orElse(wald.lower()),
                upper.orElse(wald.upper()));
    }
}
