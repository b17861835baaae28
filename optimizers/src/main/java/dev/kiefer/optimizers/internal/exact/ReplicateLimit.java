package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Space;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The limit on how often one unit may be used. Runs on a continuous factor could dodge it by moving a hair apart, so there
 * units count as the same unless they differ by a resolution of about a hundredth of the informative range.
 */
public final class ReplicateLimit {
    static final ReplicateLimit UNLIMITED =
            new ReplicateLimit(Integer.MAX_VALUE, unit -> Integer.MAX_VALUE, List.of(), List.of());

    private final int limit;

    /** How often each unit may still be used. A candidate may have a lower limit than the others. */
    private final ToIntFunction<double[]> own;

    private final List<double[]> made;

    /** One for each factor, or none if nothing is continuous. */
    private final List<Resolution> resolutions;

    private ReplicateLimit(int limit, ToIntFunction<double[]> own, List<double[]> made, List<Resolution> resolutions) {
        this.limit = limit;
        this.own = own;
        this.made = made;
        this.resolutions = resolutions;
    }

    /** The task's limit, with a resolution that suits the units of a good design. */
    static ReplicateLimit of(Task task, Evaluation good) {
        Space space = task.space();
        // Only on a continuous factor can a new unit count as the same as an old one that it does not equal.
        if (space.continuousCoordinates().length == 0) {
            return new ReplicateLimit(task.maxReplicates(), task.rules()::maxReplicates, List.of(), List.of());
        }
        double[][] scales = SupportPoints.scales(good, space);
        return new ReplicateLimit(
                task.maxReplicates(),
                unit -> task.maxReplicates(),
                task.made().stream().map(space::canonical).toList(),
                IntStream.range(0, space.region().factors().size())
                        .mapToObj(j -> Resolution.of(good.design(), scales, j))
                        .toList());
    }

    /** The resolution of each coordinate at a unit; zero where it is not continuous. */
    private double[] resolution(double[] unit) {
        double[] resolution = new double[unit.length];
        Arrays.setAll(resolution, j -> resolutions.get(j % resolutions.size()).at(unit[j]));
        return resolution;
    }

    public boolean isLimited() {
        return limit < Integer.MAX_VALUE;
    }

    /** How often each unit is used by a design and by the runs already made. */
    public Usage usage(Design design) {
        Usage usage = usage();
        int[] counts = isLimited() ? design.counts() : new int[0];
        for (int i = 0; i < counts.length; i++) {
            usage.add(design.unit(i), counts[i]);
        }
        return usage;
    }

    /** How often each unit is used by the runs already made. */
    Usage usage() {
        Usage usage = new Usage();
        made.forEach(unit -> usage.add(unit, 1));
        return usage;
    }

    boolean admits(Design design) {
        Usage usage = usage(design);
        return design.units().stream().allMatch(unit -> usage.uses(unit) <= own.applyAsInt(unit));
    }

    /** A tally of units, in which those that round to the same multiples of the resolution are one. */
    public final class Usage {
        private final Map<UnitKey, Integer> counts = new HashMap<>();

        void add(double[] unit, int count) {
            if (isLimited()) {
                counts.merge(key(unit), count, Integer::sum);
            }
        }

        /** Whether the unit may be used once more. */
        public boolean admits(double[] unit) {
            return !isLimited() || uses(unit) < own.applyAsInt(unit);
        }

        private int uses(double[] unit) {
            return isLimited() ? counts.getOrDefault(key(unit), 0) : 0;
        }

        private UnitKey key(double[] unit) {
            if (resolutions.isEmpty()) {
                return new UnitKey(unit);
            }
            double[] key = new double[unit.length];
            double[] resolution = resolution(unit);
            Arrays.setAll(
                    key, j -> resolution[j] == 0 ? unit[j] + 0.0 : SupportPoints.round(unit[j], resolution[j] * 1.001));
            return new UnitKey(key);
        }
    }

    /** The units a few steps of the resolution from one, along each continuous coordinate. */
    List<double[]> steps(double[] unit, Space space, int reach) {
        List<double[]> steps = new ArrayList<>();
        for (int j : isLimited() ? space.continuousCoordinates() : new int[0]) {
            double[] resolution = resolution(unit);
            for (int step = -reach; step <= reach; step++) {
                double[] moved = unit.clone();
                space.set(moved, j, SupportPoints.round(unit[j] + step * resolution[j], resolution[j] * 1.001));
                if (space.allows(moved) || (space.project(moved, resolution) && space.allows(moved))) {
                    steps.add(moved);
                }
            }
        }
        return steps;
    }

    /** The form in which a design may use a unit. */
    double[] placed(double[] unit, Space space) {
        return isLimited() ? rounded(unit, space) : space.canonical(unit);
    }

    /** The unit at the nearest multiples of the resolution, if that is allowed; the ends of ranges stay. */
    double[] rounded(double[] unit, Space space) {
        if (resolutions.isEmpty()) {
            return space.canonical(unit);
        }
        double[] moved = unit.clone();
        double[] resolution = resolution(unit);
        for (int j : space.continuousCoordinates()) {
            if (unit[j] != space.factor(j).lower() && unit[j] != space.factor(j).upper()) {
                space.set(moved, j, SupportPoints.round(unit[j], resolution[j] * 1.001));
            }
        }
        return space.canonical(space.pieceAt(unit).allows(moved) ? moved : unit);
    }
}
