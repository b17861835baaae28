package dev.kiefer.api.fit;

import java.util.Arrays;
import java.util.List;

/**
 * One unit that has been made, with its results. A block holds only the runs that have a response, so it may be of any
 * size. The arrays are shared, not copied, so never change one.
 *
 * @param points the settings of each run
 * @param responses the numbers that each run gave, in whatever layout the model chooses
 * @param weight how many units of a design it counts for: three for a row of 60 trials, if a run has 20
 */
public record Observation(List<double[]> points, List<double[]> responses, double weight) {
    public Observation {
        points = List.copyOf(points);
        responses = List.copyOf(responses);
        if (points.isEmpty() || points.size() != responses.size() || !(weight > 0)) {
            throw new IllegalArgumentException("an observation needs a response for each run, and a positive weight");
        }
    }

    /** A unit of one run. */
    public static Observation of(double[] point, double[] response, double weight) {
        return new Observation(List.of(point), List.of(response), weight);
    }

    /** The points one after another, as a model takes a unit. */
    public double[] unit() {
        return points.stream().flatMapToDouble(Arrays::stream).toArray();
    }
}
