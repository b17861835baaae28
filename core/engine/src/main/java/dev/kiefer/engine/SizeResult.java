package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The fewest runs that were found to reach a power. */
@Provided
public interface SizeResult {
    String term();

    /** The power asked for. */
    double target();

    /** For a survey, all the choices that its respondents make. */
    int runs();

    /** For a survey, the fewest people who must answer it. */
    default OptionalInt respondents() {
        return simulation().respondents();
    }

    /** A size that was tried, in respondents if this is a survey and otherwise in runs. */
    default int sizeOf(Step step) {
        return respondents().isPresent() ? step.runs() / (runs() / respondents().getAsInt()) : step.runs();
    }

    SimulationResult.Measure power();

    /**
     * How often the test rejected in that design when the term was set to zero. It is empty if the model cannot do
     * without the term, or if the time ran out.
     */
    Optional<SimulationResult.Measure> level();

    /** The optimal design of that many runs, or the questionnaire of a survey. */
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
