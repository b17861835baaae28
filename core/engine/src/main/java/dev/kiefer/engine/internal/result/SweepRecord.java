package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.Sweep;
import java.util.List;

/** The optimal design at each of several values of a constant. */
public record SweepRecord(String constant, List<Sweep.Step> steps, boolean stoppedEarly) implements Sweep {
    public SweepRecord {
        steps = List.copyOf(steps);
    }
}
