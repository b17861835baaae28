package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.Alternative;
import dev.kiefer.engine.SimulationResult;
import java.util.Optional;

/** The simulated figures of one parameter or target. */
public record TermRecord(
        String name,
        SimulationResult.Kind kind,
        String test,
        double truth,
        double against,
        Alternative alternative,
        Optional<String> units,
        int simulations,
        SimulationResult.Measure power,
        SimulationResult.Measure bias,
        SimulationResult.Measure coverage,
        double rootMeanSquaredError,
        Optional<SimulationResult.Widths> widths)
        implements SimulationResult.Term {}
