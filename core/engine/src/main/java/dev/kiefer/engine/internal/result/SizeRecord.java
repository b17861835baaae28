package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Study;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The fewest runs that were found to reach a power or a width. */
public record SizeRecord(
        String term,
        double target,
        OptionalDouble width,
        int runs,
        SimulationResult.Measure power,
        Optional<SimulationResult.Measure> level,
        List<SizeResult.Case> cases,
        SizeResult.Case deciding,
        DesignResult design,
        SimulationResult simulation,
        List<SizeResult.Step> tried,
        boolean stoppedEarly)
        implements SizeResult {

    /** One thing that was asked about, if one model is true. */
    public record CaseRecord(
            Study.Member model,
            SimulationResult.Effect effect,
            Optional<SimulationResult.Measure> level,
            List<SimulationResult.Effect> tried)
            implements SizeResult.Case {}
}
