package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.SimulationResult;

/** The simulated figures of one parameter. All but the power are over the fits that converged. */
public record TermRecord(
        String name,
        double truth,
        SimulationResult.Measure power,
        SimulationResult.Measure bias,
        SimulationResult.Measure coverage,
        double rootMeanSquaredError)
        implements SimulationResult.Term {}
