package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The fewest runs that were found to reach a power, or to make an interval narrow enough. A width is a case of a power: the median
 * interval is narrow enough just when half the experiments give one that is. So where a {@link #width()} was asked for, each
 * power here is the chance of so narrow an interval.
 */
@Provided
public interface SizeResult {
    /** What was asked about; several names are joined by commas. */
    String term();

    /** The power asked for. */
    double target();

    /** The median width asked for, if one was. */
    OptionalDouble width();

    /** Each thing that was asked about, under each model. The size is enough for them all. */
    List<Case> cases();

    /** The case that has least to spare. */
    Case deciding();

    /** The new runs to begin with, before any drop out. For a survey, all the choices that its respondents are asked to make. */
    int runs();

    /** For a survey, the fewest people who must answer it. */
    default OptionalInt respondents() {
        return simulation().respondents();
    }

    /** A size that was tried, in respondents if this is a survey and otherwise in runs. */
    default int sizeOf(Step step) {
        return respondents().isPresent() ? step.runs() / (runs() / respondents().getAsInt()) : step.runs();
    }

    /** Under the first model, the least power of those asked for. */
    SimulationResult.Measure power();

    /**
     * How often the test rejected in that design when the term was set to its null value. It is empty if the model cannot do
     * without the term, if a width was asked for, or if the time ran out.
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

    /** One thing that was asked about, if one model is true. */
    @Provided
    interface Case {
        Study.Member model();

        /** Its figures at the size that was found. */
        SimulationResult.Effect effect();

        /** As {@link SizeResult#level()}. */
        Optional<SimulationResult.Measure> level();

        /** Its figures at each size of {@link SizeResult#tried()}. */
        List<SimulationResult.Effect> tried();
    }
}
