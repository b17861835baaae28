package dev.kiefer.api.expression;

/** Φ and its inverse, to full relative accuracy in the lower tail. That of ojAlgo is taken from 1 − erf, and is lost there. */
final class StandardNormal {
    static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    /** Up to here the series loses under two digits, and from here the continued fraction has converged by {@link #DEPTH}. */
    private static final double SERIES_END = 2;

    private static final int DEPTH = 120;

    /** Newton's steps on log Φ, which is concave, reach the last digit in fewer than this from any start used here. */
    private static final int STEPS = 12;

    private StandardNormal() {}

    static double probability(double z) {
        double size = Math.abs(z);
        double tail = Double.isInfinite(z) ? 0 : Math.exp(-z * z / 2) / ROOT_TWO_PI * millsRatio(size);
        return z == 0 ? 0.5 : z < 0 ? tail : 1 - tail;
    }

    static double quantile(double probability) {
        if (probability > 0.5) {
            return -quantile(1 - probability);
        }
        if (probability == 0 || probability == 0.5) {
            return probability == 0 ? Double.NEGATIVE_INFINITY : 0;
        }
        double logProbability = Math.log(probability);
        double size = Math.sqrt(-2 * Math.log(2 * probability));
        for (int step = 0; step < STEPS; step++) {
            double ratio = millsRatio(size);
            size += ratio * (Math.log(ratio / ROOT_TWO_PI) - size * size / 2 - logProbability);
        }
        return -size;
    }

    /** Φ(−x)/φ(x), for x that is not negative. */
    private static double millsRatio(double x) {
        if (x < SERIES_END) {
            // Φ(x) − ½ = φ(x) (x + x³/3 + x⁵/(3·5) + …)
            double sum = 0;
            double term = x;
            for (int odd = 3; sum + term != sum; odd += 2) {
                sum += term;
                term *= x * x / odd;
            }
            return ROOT_TWO_PI / 2 * Math.exp(x * x / 2) - sum;
        }
        // 1/(x + 1/(x + 2/(x + 3/(x + …))))
        double denominator = x;
        for (int k = DEPTH; k > 0; k--) {
            denominator = x + k / denominator;
        }
        return 1 / denominator;
    }
}
