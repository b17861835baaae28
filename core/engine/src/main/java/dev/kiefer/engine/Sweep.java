package dev.kiefer.engine;

import java.util.List;

/**
 * The optimal design at each of several values of a constant.
 *
 * @param steps in the order asked for; only the first ones if the sweep was stopped early
 */
public record Sweep(String constant, List<Step> steps, boolean stoppedEarly) {
    public static final int MOST_STEPS = 1000;

    /** The certified design at one value. */
    public record Step(double at, DesignResult result) {}

    public Sweep {
        steps = List.copyOf(steps);
    }
}
