package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.AssessmentSweep;
import dev.kiefer.engine.internal.SweepSteps;
import java.util.List;

/** The same designs, assessed at each of several values of a constant. */
public record AssessmentSweepRecord(String constant, List<AssessmentSweep.Step> steps, boolean stoppedEarly)
        implements AssessmentSweep {
    @Override
    public List<String> warnings() {
        return SweepSteps.warnings(
                constant, steps, AssessmentSweep.Step::at, step -> step.result().warnings());
    }
}
