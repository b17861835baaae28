package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.SimulationResult;

/** The simulated power of a test of several parameters at once. */
public record EffectRecord(
        String name, SimulationResult.Kind kind, String test, int simulations, SimulationResult.Measure power)
        implements SimulationResult.Effect {}
