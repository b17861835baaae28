package dev.kiefer.distributions;

import java.util.Optional;

/** What the families share in judging a response. */
final class Responses {
    private Responses() {}

    static Optional<String> objectionToCount(double response) {
        if (response < 0) {
            return Optional.of("is a negative count");
        }
        return response == Math.rint(response)
                ? Optional.empty()
                : Optional.of("is not a whole number, as a count must be");
    }

    /** y log(y/μ) − (y − μ), which is never negative. Near μ it is a series in v = (y − μ)/(y + μ), to avoid cancelling. */
    static double divergence(double y, double mean) {
        if (y == 0) {
            return mean;
        }
        double v = (y - mean) / (y + mean);
        if (!(Math.abs(v) < 0.01)) {
            return y * Math.log(y / mean) - (y - mean);
        }
        double square = v * v;
        return (y - mean) * v + 2 * y * v * square * (1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7 + square / 9)));
    }
}
