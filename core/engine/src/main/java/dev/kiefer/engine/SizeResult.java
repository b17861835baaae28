package dev.kiefer.engine;

import java.util.List;

/**
 * The fewest runs that were found to reach a power.
 *
 * @param target the power asked for
 * @param design the optimal design of that many runs
 * @param simulation the simulation of that design, which confirms the power
 * @param tried every size that was simulated, in ascending order
 * @param stoppedEarly whether a time limit or the caller ended the search, so that fewer runs may do
 */
public record SizeResult(
        String term,
        double target,
        int runs,
        SimulationResult.Measure power,
        DesignResult design,
        SimulationResult simulation,
        List<Step> tried,
        boolean stoppedEarly) {
    /** The simulated power of the optimal design of one size. */
    public record Step(int runs, SimulationResult.Measure power) {}
}
