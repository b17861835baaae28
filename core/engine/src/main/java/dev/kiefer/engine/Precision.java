package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How precisely a design will estimate one target if one model is true, by the delta method. Any runs already made count.
 * Under a prior, each number is a median over draws at which the target has a value.
 */
@Provided
public interface Precision {
    Study.Member model();

    NamedTarget target();

    /** NaN if the target has none, or the problem gives no parameters. */
    double value();

    /** Infinite if the design cannot estimate the target, and NaN if that depends on a {@link #value()} that it lacks. */
    double standardError();

    /** Half the width of the interval: the standard error times a quantile of the normal distribution, or of Student's t. */
    default double margin() {
        return margin(0.5);
    }

    /** The margin within which a share of the prior's draws stay. */
    double margin(double share);

    /** That of the interval, such as 0.95. */
    double level();

    /** Those of Student's t, if a variance has to be estimated. At zero there is no interval, and the margin is infinite. */
    OptionalDouble degreesOfFreedom();

    /** The share of the prior's draws at which the target has no value. */
    double shareUndefined();

    /** The new runs that this is for. A design with weights has the problem's, or else those of 100 units. */
    int runs();

    /** Those who answer the sets; if absent, each set is answered once. */
    OptionalInt respondents();

    /** For an exact design of choice sets, the same when it is put to many {@link #respondents()}. */
    Optional<Precision> inSurvey();
}
