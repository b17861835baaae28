package dev.kiefer.engine.internal.fit;

import dev.kiefer.engine.Residual;
import dev.kiefer.engine.internal.Computed;
import java.util.List;
import java.util.OptionalInt;

/** Standardised residuals, and which of them stand out. */
final class Residuals {

    /** The chance that some run of an experiment stands out though the model is right, by Bonferroni's bound. */
    private static final double FALSE_ALARMS = 0.05;

    /** A run that leaves less than this share of its variance to its residual is one that the fit must meet. */
    private static final double LEAST_FREEDOM = 1e-8;

    private Residuals() {}

    /** R's rstandard: the signed root of each row's deviance, over √(φ (1 − h)), where h is the row's leverage. */
    static double[] standardised(Predictor predictor, Responses responses, FittedLikelihood fit, double dispersion) {
        double[] predictors = predictor.values(fit.coordinates());
        double[][] x = predictor.gradient(fit.coordinates());
        double[] residuals = new double[predictors.length];
        for (int i = 0; i < residuals.length; i++) {
            double mean = responses.fitted(i, predictors[i]);
            double y = responses.means[i];
            double error = Predictor.error(x, i, fit.covariance());
            double free = 1 - responses.amounts[i] * responses.weight(predictors[i]) * error * error / dispersion;
            double deviance = responses.amounts[i] * responses.family.deviance(y, mean);
            residuals[i] = y != mean && free > LEAST_FREEDOM
                    ? Math.copySign(Math.sqrt(deviance / (dispersion * free)), y - mean)
                    : 0;
        }
        return residuals;
    }

    /** Judges residuals whose dispersion, if it has degrees of freedom, was estimated from them. */
    static List<Residual> judged(double[] values, Results results, OptionalInt freedom) {
        double limit = limit(Math.max(1, values.length), freedom);
        return new Computed<>(
                values.length, i -> new Residual(results.line(i), values[i], Math.abs(values[i]) > limit));
    }

    /** A run inflates its own estimate of φ. Without it, its residual r becomes t, where r² = ν t²/(ν − 1 + t²). */
    private static double limit(int runs, OptionalInt freedom) {
        if (freedom.isEmpty()) {
            return new Wald(FALSE_ALARMS / runs, freedom).critical();
        }
        int left = freedom.getAsInt() - 1;
        if (left < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double t = new Wald(FALSE_ALARMS / runs, OptionalInt.of(left)).critical();
        return t * Math.sqrt((left + 1) / (left + t * t));
    }
}
