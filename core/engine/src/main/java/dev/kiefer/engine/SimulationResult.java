package dev.kiefer.engine;

import dev.kiefer.api.region.Design;
import java.util.List;

/**
 * How a design did in simulated experiments.
 *
 * @param design the units that each experiment had, with any already made
 * @param test the test that gives the power, in words
 * @param failures the fits that did not converge; they count as tests that did not reject
 * @param notes what the user must know, in sentences
 * @param stoppedEarly whether a time limit or the caller ended it before all the simulations asked for
 */
public record SimulationResult(
        Study study,
        Design design,
        List<Term> terms,
        Measure separation,
        int simulations,
        int failures,
        double alpha,
        String test,
        List<String> notes,
        long seed,
        boolean stoppedEarly) {
    /** A simulated figure and its Monte Carlo standard error; NaN if too few fits converged to give one. */
    public record Measure(double value, double error) {}

    /**
     * The figures of one parameter. All but the power are over the fits that converged.
     *
     * @param truth its value, or its prior mean
     * @param power how often the test that it is zero rejected
     * @param coverage how often the interval held the true value
     * @param rootMeanSquaredError the typical distance of the estimate from the true value
     */
    public record Term(
            String name, double truth, Measure power, Measure bias, Measure coverage, double rootMeanSquaredError) {}

    /** The runs of each experiment. */
    public int runs() {
        return design.total() * study.unit().runsPerUnit();
    }
}
