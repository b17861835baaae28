package dev.kiefer.engine.internal.result;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Study;
import java.util.List;

/** How a design did in simulated experiments. */
public record SimulationRecord(
        Study study,
        Design design,
        List<SimulationResult.Term> terms,
        SimulationResult.Measure separation,
        int simulations,
        int failures,
        double alpha,
        String test,
        List<String> warnings,
        long seed,
        boolean stoppedEarly)
        implements SimulationResult {}
