package dev.kiefer.api.criterion;

/**
 * How an objective F becomes the {@code value} that users see, and so how it is averaged under a prior.
 *
 * @param power zero if the value is a multiple of F; otherwise the value is exp(power F), with power at most one
 * @param multiple that multiple
 */
public record Scale(double power, double multiple) {
    /** The value is a variance, exp(−F): low is best, and a prior takes the harmonic mean of exp F. */
    public static final Scale LOSS = new Scale(-1, 1);

    /** The value is exp F: high is best, and a prior takes its arithmetic mean. */
    public static final Scale GAIN = new Scale(1, 1);

    /** The value is a multiple of F: high is best, and a prior takes the geometric mean of exp F. */
    public static Scale logarithmic(double multiple) {
        return new Scale(0, multiple);
    }

    public double value(double objective) {
        return power == 0 ? multiple * objective : Math.exp(power * objective);
    }
}
