package dev.kiefer.engine.internal.next;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Tangent;

/** (log det M)/p, which is finite only while the whole model is estimable. */
record LogDeterminant() implements MatrixCriterion {
    @Override
    public Scale scale() {
        return Scale.logarithmic(1);
    }

    @Override
    public double objective(Information information) {
        return information.logDeterminant() / information.size();
    }

    @Override
    public double[][] gradient(Information information) {
        return tangent(information).gradient(information);
    }

    @Override
    public Tangent tangent(Information information) {
        return Tangent.isotropic(objective(information));
    }
}
