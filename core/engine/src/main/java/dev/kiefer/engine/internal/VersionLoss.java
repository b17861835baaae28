package dev.kiefer.engine.internal;

import dev.kiefer.api.numeric.Columns;

/**
 * How far a version falls short of the whole survey, given the mean of its sets' {@link SetProfiles#vectors}. Losses are in the
 * logarithm of efficiency.
 *
 * @param size the side of the information matrix, whose lower triangle less the identity starts each vector
 */
record VersionLoss(int size) {

    /** Uneven levels already cost information. Counted this much more, they came out even to within one in versions of twelve sets. */
    private static final double BALANCE = 40;

    /** A version that differs from the others by this much in efficiency is penalised as much again. */
    private static final double SPREAD = 0.003;

    /** Added to the information, so that a singular version has a loss to improve on. */
    private static final double RIDGE = 1e-6;

    /** The temperatures of the two annealings, as shares of a typical version's loss at their starts. */
    private static final double FIRST_HEAT = 0.003;

    private static final double SECOND_HEAT = 0.005;

    /** Makes every version much like the whole, and then, if each can estimate the model, evens out their efficiencies. */
    void minimise(VersionSearch search, int width, boolean canEstimate) {
        search.anneal(this::rough, 3.0 * width, FIRST_HEAT * search.average(this::rough));
        if (canEstimate) {
            double typical = search.average(this::inefficiency);
            search.anneal(
                    mean -> {
                        double loss = inefficiency(mean);
                        return loss + (loss - typical) * (loss - typical) / SPREAD + imbalance(mean);
                    },
                    3.0 * width + Math.pow(size, 3) / 6,
                    SECOND_HEAT * search.average(this::rough));
        }
    }

    /** The whole loss, with ‖M − I‖²/2p for the inefficiency. That is right to second order, and quick. */
    private double rough(double[] mean) {
        return Columns.dot(mean, mean, entries()) / (2 * size) + imbalance(mean);
    }

    private double imbalance(double[] mean) {
        double chiSquared = 0;
        for (int k = entries(); k < mean.length; k++) {
            chiSquared += mean[k] * mean[k];
        }
        return BALANCE * chiSquared / (2 * size);
    }

    /** −(log det M)/p, by Cholesky's method. */
    private double inefficiency(double[] mean) {
        double[][] root = new double[size][];
        double logDeterminant = 0;
        for (int j = 0, next = 0; j < size; j++) {
            root[j] = new double[j + 1];
            for (int k = 0; k < j; k++) {
                root[j][k] = (mean[next++] / Math.sqrt(2) - Columns.dot(root[j], root[k], k)) / root[k][k];
            }
            double pivot = Math.max(RIDGE, mean[next++] + 1 + RIDGE - Columns.dot(root[j], root[j], j));
            root[j][j] = Math.sqrt(pivot);
            logDeterminant += Math.log(pivot);
        }
        return -logDeterminant / size;
    }

    private int entries() {
        return size * (size + 1) / 2;
    }
}
