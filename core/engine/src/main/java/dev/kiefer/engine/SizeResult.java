package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.List;
import java.util.Optional;

/** The fewest runs that were found to reach a power. */
@Provided
public interface SizeResult {
    String term();

    /** The power asked for. */
    double target();

    int runs();

    SimulationResult.Measure power();

    /**
     * How often the test rejected in that design when the term was set to zero. It is empty if the model cannot do
     * without the term, or if the time ran out.
     */
    Optional<SimulationResult.Measure> level();

    /** The optimal design of that many runs. */
    DesignResult design();

    /** The simulation of that design, which confirms the power. */
    SimulationResult simulation();

    /** Every size that was simulated, in ascending order. */
    List<Step> tried();

    /** Whether a time limit or the caller ended the search, so that fewer runs may do. */
    boolean stoppedEarly();

    /** The simulated power of the optimal design of one size. */
    record Step(int runs, SimulationResult.Measure power) {}
}
