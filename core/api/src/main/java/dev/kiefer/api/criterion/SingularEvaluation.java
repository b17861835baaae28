package dev.kiefer.api.criterion;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;

/** A design whose objective is negative infinity. */
record SingularEvaluation(Design design) implements Evaluation {
    @Override
    public double objective() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public Field sensitivity() {
        throw new IllegalStateException("a singular design has no sensitivity");
    }

    @Override
    public Evaluation at(Design nearby) {
        throw new IllegalStateException("a singular design is no place to start from");
    }
}
