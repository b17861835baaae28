package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.List;

/** The same designs, assessed at each of several values of a constant. One that is searched for is found afresh at each. */
@Provided
public interface AssessmentSweep {
    String constant();

    /** In the order asked for; only the first ones if the work was stopped early. */
    List<Step> steps();

    /** Whether a time limit or the caller cut the work short. */
    boolean stoppedEarly();

    /** As {@link Sweep#warnings()}. */
    List<String> warnings();

    /** The assessment at one value. */
    record Step(double at, Assessment result) {}
}
