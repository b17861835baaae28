package dev.kiefer.criteria.internal.estimation;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.criteria.internal.numeric.WhitenedCriterion;

/** A sum of variances of linear combinations c′θ: the objective is −log Σ c′M⁻¹c. A, I, c and ED are all of this kind. */
public final class LinearCriterion extends WhitenedCriterion {
    private final double[][] rows;

    private LinearCriterion(double[][] rows) {
        this.rows = rows;
    }

    /** The criterion with one vector c in each row. */
    public static LinearCriterion of(double[][] rows) {
        return new LinearCriterion(rows);
    }

    @Override
    public Scale scale() {
        return Scale.LOSS;
    }

    @Override
    public boolean allowsSingular() {
        return rows.length < rows[0].length;
    }

    @Override
    public Tangent tangent(Information information) {
        double[][] whitened = whiten(rows, information);
        return Tangent.ofRows(-normalise(whitened), whitened).withCurvature(1, 0);
    }
}
