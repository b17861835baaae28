package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import java.util.List;
import java.util.Optional;

/** The fewest runs that were found to reach a power. */
public record SizeRecord(
        String term,
        double target,
        int runs,
        SimulationResult.Measure power,
        Optional<SimulationResult.Measure> level,
        DesignResult design,
        SimulationResult simulation,
        List<SizeResult.Step> tried,
        boolean stoppedEarly)
        implements SizeResult {}
