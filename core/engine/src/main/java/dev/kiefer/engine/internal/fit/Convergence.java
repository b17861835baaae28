package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.fit.Likelihood;
import java.util.function.Predicate;

/**
 * The end of a search for the maximum of a likelihood that need not be concave.
 *
 * @param separated whether the likelihood has no maximum, so that the penalised one was climbed
 */
record Convergence(boolean separated, boolean converged) {
    /** A climb that takes longer may be following separated data to infinity, so that is checked before going on. */
    private static final int STEPS_BEFORE_CHECK = 16;

    /** Leaves the maximiser at the maximum of the likelihood or, if {@code runsAway} says that there is none, of Firth's. */
    static Convergence seek(
            Maximiser maximiser, Likelihood likelihood, int parameters, double[] start, Predicate<double[]> runsAway) {
        if (maximiser.reachesPeak(likelihood, start, STEPS_BEFORE_CHECK)) {
            return new Convergence(false, true);
        }
        if (!runsAway.test(maximiser.coordinates())) {
            boolean converged = maximiser.reachesPeak(likelihood, maximiser.coordinates(), Estimator.MOST_STEPS);
            if (converged || !runsAway.test(maximiser.coordinates())) {
                return new Convergence(false, converged);
            }
        }
        Likelihood penalised = new Penalised(likelihood, parameters);
        if (!maximiser.climb(penalised, start, Estimator.MOST_STEPS)) {
            return new Convergence(true, false);
        }
        // A poor start can lead away from a maximum that exists, and Firth's estimates then lie near it.
        double[] firth = maximiser.coordinates().clone();
        return maximiser.reachesPeak(likelihood, firth, STEPS_BEFORE_CHECK)
                ? new Convergence(false, true)
                : new Convergence(true, maximiser.reachesPeak(penalised, firth, STEPS_BEFORE_CHECK));
    }
}
