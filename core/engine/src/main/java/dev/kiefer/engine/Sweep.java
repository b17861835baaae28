package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import dev.kiefer.engine.internal.SweepSteps;
import java.util.List;

/** The optimal design at each of several values of a constant. */
@Provided
public interface Sweep {
    String constant();

    /** In the order asked for; only the first ones if the sweep was stopped early. */
    List<Step> steps();

    /** Whether a time limit or the caller cut the work short. */
    boolean stoppedEarly();

    /** The warnings of all steps, each once. One that holds only for some steps starts with the first of them. */
    default List<String> warnings() {
        return SweepSteps.warnings(
                constant(), steps(), Step::at, step -> step.result().warnings());
    }

    /** The most values that one sweep may have. */
    int MOST_STEPS = 1000;

    /** The certified design at one value. */
    record Step(double at, DesignResult result) {}
}
