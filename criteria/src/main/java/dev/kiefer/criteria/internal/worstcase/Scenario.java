package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.region.Design;
import java.util.List;

/**
 * One parameter vector that might be the worst.
 *
 * @param position where it lies in the unit cube, if it comes from a {@link ParameterBox}
 * @param offset what is subtracted from its objective before cases are compared
 * @param hints its locally optimal design, if that was needed for the offset
 */
@SuppressWarnings("ArrayRecordComponent") // Its arrays are never changed, and are compared by identity.
record Scenario(double[] position, double[] parameters, Objective objective, double offset, List<Design> hints) {
    /** This case with an objective that is right for a design, if the criterion has worst cases of its own. */
    Scenario sharpenedAt(Design design) {
        Objective sharper = objective.sharpenedAt(design);
        return sharper.equals(objective) ? this : new Scenario(position, parameters, sharper, offset, hints);
    }
}
