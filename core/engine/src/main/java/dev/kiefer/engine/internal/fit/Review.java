package dev.kiefer.engine.internal.fit;

import dev.kiefer.engine.GoodnessOfFit;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a finished fit can and cannot say, beyond its estimates and their errors.
 *
 * @param limits those of each parameter
 * @param byLikelihood whether every finite limit is the profile likelihood's
 * @param hasEstimates whether the results point to any value at all, which one outcome alone may not
 * @param boundary whether some run's fitted mean is on the edge of its range
 * @param degreesOfFreedom those of the deviance, if it is measured from a saturated model
 */
record Review(
        List<Limits> limits,
        boolean byLikelihood,
        boolean hasEstimates,
        boolean boundary,
        OptionalInt degreesOfFreedom,
        List<GoodnessOfFit> tests,
        List<String> cautions) {}
