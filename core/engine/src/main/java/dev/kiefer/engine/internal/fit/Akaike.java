package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.model.Family;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/** Akaike's information criterion: −2 log likelihood at its maximum, and two for each number that was estimated. */
final class Akaike {

    /** The criterion is found to about this. */
    private static final double TOLERANCE = 1e-9;

    private Akaike() {}

    /** As R's glm has it, with any dispersion at the deviance over the runs. A quasi family has none. */
    static OptionalDouble of(Responses responses, double deviance, int parameters) {
        Family family = responses.family;
        if (family.isQuasi()) {
            return OptionalDouble.empty();
        }
        boolean isEstimated = family.estimatesDispersion();
        double dispersion = isEstimated ? deviance / responses.runs : responses.statedDispersion();
        double saturated = 0;
        for (int i = 0; i < responses.means.length; i++) {
            saturated += family.logSaturated(responses.means[i], responses.amounts[i], dispersion);
        }
        return finite(deviance / dispersion - 2 * saturated + 2 * (parameters + (isEstimated ? 1 : 0)));
    }

    /** Restricted likelihoods of different terms cannot be compared, so the variances are fitted again without the restriction. */
    static OptionalDouble of(Likelihood likelihood, double[] fit, int parameters) {
        double highest = likelihood.logLikelihood(fit);
        if (likelihood.isRestricted()) {
            Maximiser maximiser = new Maximiser(fit.length - parameters, TOLERANCE);
            Likelihood variances = new Variances(likelihood, fit, parameters);
            maximiser.climb(variances, variances.start(Optional.empty()), Estimator.MOST_STEPS);
            highest = maximiser.value();
        }
        return finite(2 * (fit.length - highest));
    }

    private static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The full likelihood as a function of the nuisance coordinates alone. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Variances(Likelihood whole, double[] fit, int parameters) implements Likelihood {
        @Override
        public double value(double[] nuisance) {
            double[] all = fit.clone();
            System.arraycopy(nuisance, 0, all, parameters, nuisance.length);
            return whole.logLikelihood(all);
        }

        @Override
        public double[] start(Optional<double[]> guess) {
            return Arrays.copyOfRange(fit, parameters, fit.length);
        }

        @Override
        public double deviance(double[] nuisance) {
            return -2 * value(nuisance);
        }
    }
}
