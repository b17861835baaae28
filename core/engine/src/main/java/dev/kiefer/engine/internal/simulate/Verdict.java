package dev.kiefer.engine.internal.simulate;

import java.util.Optional;

/**
 * What one experiment says of one effect.
 *
 * @param testable whether the results allow a test at all
 * @param error the estimate less the truth; NaN if there is none
 * @param covered whether the interval held the truth; empty if that was not asked, or if there is no true value
 * @param width that of the interval, which may be infinite; NaN if it was not asked for
 */
record Verdict(boolean testable, boolean rejected, double error, Optional<Boolean> covered, double width) {

    static Verdict ofTest(boolean testable, boolean rejected) {
        return new Verdict(testable, rejected, Double.NaN, Optional.empty(), Double.NaN);
    }

    /** That of an experiment that could not be fitted, and so has found nothing and bounded nothing. */
    static Verdict failed(Detail detail) {
        return new Verdict(
                true,
                false,
                Double.NaN,
                Optional.empty(),
                detail == Detail.INTERVAL ? Double.POSITIVE_INFINITY : Double.NaN);
    }
}
