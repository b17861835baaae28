package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.OptionalDouble;

/**
 * What the results say of a target. Its standard error is the delta method's, and its interval the profile likelihood's.
 * If the fitted model has no such value, as when its curve never reaches a level, the estimate and its error are NaN; so are
 * the ends of the interval, if no value fits the results either.
 */
@Provided
public interface TargetEstimate extends Coefficient {

    NamedTarget target();

    /** That of the likelihood-ratio test against the target's null value, if it has one. */
    OptionalDouble pValue();
}
