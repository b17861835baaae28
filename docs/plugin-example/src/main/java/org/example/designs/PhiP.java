package org.example.designs;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.numeric.Matrices;

/** Kiefer's (1974) criterion for k parameters, Φp = (trace M⁻ᵖ / k)^(1/p), of which low values are best. */
record PhiP(double p) implements MatrixCriterion {
    @Override
    public Scale scale() {
        return Scale.LOSS;
    }

    // −log Φp
    @Override
    public double objective(Information information) {
        return -Math.log(trace(information) / information.size()) / p;
    }

    // M^(−p − 1) / trace M⁻ᵖ
    @Override
    public double[][] gradient(Information information) {
        return Matrices.times(1 / trace(information), information.power(-p - 1));
    }

    private double trace(Information information) {
        return Matrices.inner(information.power(-p), Matrices.identity(information.size()));
    }
}
