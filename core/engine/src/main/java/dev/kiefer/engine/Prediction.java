package dev.kiefer.engine;

/**
 * The mean that a fit predicts at a setting, with Wald's interval on the scale of the link.
 *
 * @param point the setting; never change it
 * @param outcome which of the model's outcomes it is the mean of
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Prediction(double[] point, String outcome, double mean, double lower, double upper) {

    /** Whether it is the chance of choosing none of a set, whose settings are all NaN. */
    public boolean isOptOut() {
        return Double.isNaN(point[0]);
    }
}
