package dev.kiefer.api.standard;

import java.util.List;

/**
 * A design that follows a rule instead of a criterion, such as a factorial. Users name it wherever they could give a table
 * of runs. {@code NAME:VALUE} sets the extension's first option, and reports call the design by the extension's summary up
 * to its first comma.
 */
public interface StandardDesign {
    /**
     * The runs, each with a value for every factor and a category as its index. Repeat a run to replicate it. If the model
     * has blocks or choice sets, the engine groups the runs into them.
     *
     * @throws dev.kiefer.api.InputException if the rule has no design for these factors
     */
    List<double[]> runs(Experiment experiment);
}
