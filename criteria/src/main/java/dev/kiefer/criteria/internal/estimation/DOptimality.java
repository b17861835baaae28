package dev.kiefer.criteria.internal.estimation;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Tangent;

/** D-optimality: the objective is (log det M)/p. */
public record DOptimality(int parameters) implements MatrixCriterion {
    @Override
    public Scale scale() {
        return Scale.logarithmic(parameters);
    }

    @Override
    public double objective(Information information) {
        return information.logDeterminant() / parameters;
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
