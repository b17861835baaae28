package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import java.util.function.Predicate;

/**
 * The end of a search for the maximum of a likelihood that need not be concave.
 *
 * @param separated whether the likelihood has no maximum, so that the penalised one was climbed
 */
record Summit(boolean separated, boolean converged) {
    /** A climb that takes longer may be following separated data to infinity, so that is checked before going on. */
    private static final int STEPS_BEFORE_CHECK = 16;

    /** Leaves the climber at the maximum of the likelihood or, if {@code runsAway} says that there is none, of Firth's. */
    static Summit seek(
            Climber climber, Likelihood likelihood, int parameters, double[] start, Predicate<double[]> runsAway) {
        if (climber.reachesPeak(likelihood, start, STEPS_BEFORE_CHECK)) {
            return new Summit(false, true);
        }
        if (!runsAway.test(climber.coordinates())) {
            boolean converged = climber.reachesPeak(likelihood, climber.coordinates(), Estimator.MOST_STEPS);
            if (converged || !runsAway.test(climber.coordinates())) {
                return new Summit(false, converged);
            }
        }
        Likelihood penalised = new Penalised(likelihood, parameters);
        if (!climber.climb(penalised, start, Estimator.MOST_STEPS)) {
            return new Summit(true, false);
        }
        // A poor start can lead away from a maximum that exists, and Firth's estimates then lie near it.
        double[] firth = climber.coordinates().clone();
        return climber.reachesPeak(likelihood, firth, STEPS_BEFORE_CHECK)
                ? new Summit(false, true)
                : new Summit(true, climber.reachesPeak(penalised, firth, STEPS_BEFORE_CHECK));
    }
}
