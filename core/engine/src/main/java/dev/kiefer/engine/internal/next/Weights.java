package dev.kiefer.engine.internal.next;

import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Sums over importance weights. */
final class Weights {
    private Weights() {}

    /** Weights in proportion to exp(power ℓ) that sum to one. At least one ℓ must be finite. */
    static double[] of(double[] logLikelihoods, double power) {
        double top = Arrays.stream(logLikelihoods).max().orElseThrow();
        double[] weights = new double[logLikelihoods.length];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Double.isFinite(logLikelihoods[i]) ? Math.exp(power * (logLikelihoods[i] - top)) : 0;
            total += weights[i];
        }
        Columns.scale(weights, 1 / total, weights, weights.length);
        return weights;
    }

    /** The effective number of draws, 1/Σ w². */
    static double effective(double[] weights) {
        return 1 / Columns.dot(weights, weights, weights.length);
    }

    /** Systematic resampling: {@code count} indices, each as often as its weight asks, to within one. */
    static int[] resample(double[] weights, int count, RandomGenerator random) {
        int[] chosen = new int[count];
        double shift = random.nextDouble(1e-9, 1 - 1e-6);
        double reached = weights[0];
        int index = 0;
        for (int k = 0; k < count; k++) {
            while (reached < (k + shift) / count && index < weights.length - 1) {
                index++;
                reached += weights[index];
            }
            chosen[k] = index;
        }
        return chosen;
    }
}
