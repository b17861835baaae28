package dev.kiefer.engine;

import dev.kiefer.api.Provided;
import dev.kiefer.api.region.Design;
import java.util.List;
import java.util.OptionalInt;

/** How a design did in simulated experiments. */
@Provided
public interface SimulationResult {
    Study study();

    /** The units that each experiment had, with any already made. */
    Design design();

    List<Term> terms();

    /** How often the results were separated. */
    Measure separation();

    int simulations();

    /** The fits that did not converge; they count as tests that did not reject. */
    int failures();

    double alpha();

    /** The test that gives the power, in words. */
    String test();

    /** What the user must know, in sentences. */
    List<String> warnings();

    long seed();

    /** Whether a time limit or the caller ended it before all the simulations asked for. */
    boolean stoppedEarly();

    /** The runs of each experiment. */
    default int runs() {
        return study().unit().runsIn(design());
    }

    /** How many people answered each survey, if that was given. {@link #runs} is then all the choices that they made. */
    default OptionalInt respondents() {
        return OptionalInt.empty();
    }

    /** A simulated figure and its Monte Carlo standard error; NaN if too few fits converged to give one. */
    record Measure(double value, double error) {}

    /** The simulated figures of one parameter. All but the power are over the fits that converged. */
    @Provided
    interface Term {
        String name();

        /** Its value, or its prior mean. */
        double truth();

        /** How often the test that it is zero rejected. */
        Measure power();

        Measure bias();

        /** How often the interval held the true value. */
        Measure coverage();

        /** The typical distance of the estimate from the true value. */
        double rootMeanSquaredError();
    }
}
