package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.region.Design;
import java.util.List;

/** The parameter vectors that the experimenter thinks possible, and the search among them. */
interface WorstCaseSearch {
    /** A few cases that span the rest. */
    List<Scenario> first();

    /**
     * The cases in which a design does worst, from the very worst on.
     *
     * @param held cases that were bad for earlier designs
     */
    List<ScenarioValue> worstFor(Design design, List<ScenarioValue> held);

    /** Whether two cases are so close that they stand for the same valley. */
    boolean areAlike(Scenario one, Scenario other);

    /** False if the job was stopped before all the cases that the search needs were made. */
    boolean isComplete();
}
