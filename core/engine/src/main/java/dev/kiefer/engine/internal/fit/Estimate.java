package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;

/**
 * The end of one fit.
 *
 * @param separated whether the data are separated, so that the estimates are Firth's
 * @param values the parameters; empty if the fit did not converge
 */
@SuppressWarnings("ArrayRecordComponent") // A bundle of results, never compared.
public record Estimate(boolean separated, double[] values, double[] standardErrors) {
    static Estimate of(boolean separated, double[] values, double[] variances) {
        double[] errors = new double[values.length];
        for (int j = 0; j < errors.length; j++) {
            errors[j] = Math.sqrt(variances[j]);
        }
        return Double.isFinite(Columns.largest(errors, errors.length))
                ? new Estimate(separated, values, errors)
                : failed(separated);
    }

    static Estimate failed(boolean separated) {
        return new Estimate(separated, new double[0], new double[0]);
    }

    public boolean converged() {
        return values.length > 0;
    }
}
