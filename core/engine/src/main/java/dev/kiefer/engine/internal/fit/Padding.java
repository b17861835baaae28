package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;

/**
 * Adds fractions of a count to some responses, so that none is at an end of its range and their likelihood has a maximum
 * inside it. A run whose mean is the same for all parameters, as at a dose of zero, gets none.
 *
 * @param origin coordinates at which the predictor has its usual shape
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Padding(Predictor predictor, Responses responses, double[] origin) {
    /** A tilted padding gives the last run e to this power times the share of the first. */
    private static final double TILT = 6;

    /** Half a count of each outcome for every parameter, as Firth's method adds, but shared evenly among the trials. */
    Likelihood even() {
        double[] shares = new double[responses.means.length];
        Arrays.fill(shares, 1);
        return padded(shares, predictor.size() / 2.0);
    }

    /**
     * Half a count in all, of the outcome that was never seen, mostly where the origin makes it likeliest. Results of one
     * outcome do not show which way a curve runs, so this keeps the direction that it has there.
     */
    Likelihood tilted() {
        double unseen = responses.means[0] <= responses.lowest ? 1 : -1;
        double[] order = Arrays.stream(predictor.values(origin))
                .map(eta -> unseen * Math.copySign(1, responses.link.slope(eta)) * eta)
                .toArray();
        double[] sorted = Arrays.stream(order).sorted().distinct().toArray();
        double[] shares = Arrays.stream(order)
                .map(value -> Math.exp(TILT * Arrays.binarySearch(sorted, value) / sorted.length))
                .toArray();
        return new OneWay(padded(shares, 0.5), predictor, responses, origin);
    }

    private Constrained padded(double[] shares, double counts) {
        double[][] x = predictor.gradient(origin);
        for (int row = 0; row < shares.length; row++) {
            shares[row] *= Predictor.isFixed(x, row) ? 0 : 1;
        }
        double each = counts / Columns.dot(shares, responses.amounts, shares.length);
        Responses padded = responses.blank();
        for (int row = 0; row < shares.length; row++) {
            padded.set(
                    row,
                    moved(responses.means[row], each * shares[row]),
                    responses.amounts[row],
                    responses.spreads[row]);
        }
        return new UnivariateLikelihood(predictor, padded, predictor.size());
    }

    private double moved(double mean, double added) {
        if (Double.isFinite(responses.highest - responses.lowest)) {
            return (mean + added * (responses.lowest + responses.highest)) / (1 + 2 * added);
        }
        return mean + (Double.isFinite(responses.lowest) ? added : -added);
    }
}
