package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Reference;
import dev.kiefer.api.numeric.Columns;
import java.util.List;

/**
 * The end of one fit.
 *
 * @param separated whether the data are separated, so that the estimates are Firth's
 * @param values the parameters; empty if the fit did not converge
 * @param references the distribution of each parameter's test, if each has its own; otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent") // A bundle of results, never compared.
public record Estimate(boolean separated, double[] values, double[] standardErrors, List<Reference> references) {
    static Estimate of(boolean separated, double[] values, double[] variances) {
        double[] errors = new double[values.length];
        for (int j = 0; j < errors.length; j++) {
            errors[j] = Math.sqrt(variances[j]);
        }
        return Double.isFinite(Columns.largest(errors, errors.length))
                ? new Estimate(separated, values, errors, List.of())
                : failed(separated);
    }

    static Estimate failed(boolean separated) {
        return new Estimate(separated, new double[0], new double[0], List.of());
    }

    Estimate against(List<Reference> own) {
        return new Estimate(separated, values, standardErrors, own);
    }

    /** Those of each parameter's test, if each has its own; otherwise empty. */
    List<Double> degreesOfFreedom() {
        return references.stream().map(Reference::degreesOfFreedom).toList();
    }

    /** Whether the results can measure a parameter's precision at all. */
    public boolean isTestable(int parameter) {
        return references.isEmpty() || references.get(parameter).isTestable();
    }

    /** The test of one parameter: against its own distribution if it has one, and otherwise the one that all share. */
    public Wald test(int parameter, Wald shared) {
        return references.isEmpty() ? shared : shared.against(references.get(parameter));
    }

    public boolean converged() {
        return values.length > 0;
    }
}
