package dev.kiefer.criteria.internal.numeric;

import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;

/**
 * A power mean with a high power q, which rounds off the largest of some variances v.
 *
 * @param logarithm (1/q) log Σ b v^q, for base weights b
 * @param shares each variance's part in the derivative, proportional to b v^q
 */
@SuppressWarnings("ArrayRecordComponent") // A set of results, never compared.
public record SoftMaximum(double power, double logarithm, double[] shares) {
    public static SoftMaximum of(double[] logVariances, double[] base, double smoothing) {
        double power = 1 / Math.max(smoothing, 1e-15);
        double largest = Arrays.stream(logVariances).max().orElseThrow();
        double[] shares = new double[base.length];
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            double exponent = power * (logVariances[k] - largest);
            shares[k] = exponent < -200 ? 0 : base[k] * Math.exp(exponent);
            sum += shares[k];
        }
        Columns.scale(shares, 1 / sum, shares, shares.length);
        return new SoftMaximum(power, largest + Math.log(sum) / power, shares);
    }

    /** Minus the mean of the log variances under the shares. No maximum is below a mean, so this gives a ceiling. */
    public double ceiling(double[] logVariances) {
        double mean = 0;
        for (int k = 0; k < shares.length; k++) {
            mean += shares[k] > 0 ? shares[k] * logVariances[k] : 0;
        }
        return -mean;
    }
}
