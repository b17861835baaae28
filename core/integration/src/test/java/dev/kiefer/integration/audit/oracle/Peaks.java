package dev.kiefer.integration.audit.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A dense random search for the maxima of a function of units. */
final class Peaks {
    @SuppressWarnings("ArrayRecordComponent") // Peaks are never compared.
    record Peak(double[][] unit, double height) {}

    private final Units units;
    private final List<double[][]> all;
    private final SplittableRandom random = new SplittableRandom(7);

    /** The top of the last thorough search, from which later ones climb too. */
    private List<double[][]> highest = List.of();

    Peaks(Units units) {
        this.units = units;
        all = units.all();
    }

    double highest(ToDoubleFunction<double[][]> function, Design design) {
        Peak peak =
                find(function, design, 1 + 1.5 * units.region.factors.size()).get(0);
        highest = List.<double[][]>of(peak.unit);
        return peak.height;
    }

    /**
     * Peaks, the highest first. Units are scattered; then the design's own, the best that lie apart, and some others
     * climb a little, and the best of those climb to the top.
     */
    List<Peak> find(ToDoubleFunction<double[][]> function, Design design, double effort) {
        Function<double[][], Peak> measure = unit -> new Peak(unit, function.applyAsDouble(unit));
        if (!all.isEmpty()) {
            return best(all.stream().map(measure).toList(), 12, 0);
        }
        List<Peak> scattered = Stream.generate(() -> units.any(random))
                .limit((long) (1000 * effort))
                .map(measure)
                .toList();
        List<Peak> starts = best(scattered, (int) (12 * effort), 0.1);
        starts.addAll(scattered.subList(0, (int) (6 * effort)));
        Stream.concat(design.units().stream(), highest.stream()).map(measure).forEach(starts::add);
        int steps = 20 * units.runs * units.region.factors.size();
        List<Peak> climbed =
                starts.stream().map(start -> climb(start, measure, 0.1, steps)).toList();
        return best(
                best(climbed, design.size() + (int) (6 * effort), 0.01).stream()
                        .map(start -> climb(start, measure, 0.01, (int) (steps * (1 + effort))))
                        .toList(),
                Integer.MAX_VALUE,
                1e-3);
    }

    /** Random steps that lengthen when they succeed and shorten when they fail. */
    private Peak climb(Peak start, Function<double[][], Peak> measure, double firstRadius, int steps) {
        Peak peak = start;
        double radius = firstRadius;
        for (int step = 0; step < steps; step++) {
            Peak next = measure.apply(units.near(peak.unit, step % 10 == 9 ? 0.5 : radius, random));
            radius =
                    next.height > peak.height ? Math.min(0.5, 2 * radius) : radius < 1e-6 ? firstRadius : 0.85 * radius;
            peak = next.height > peak.height ? next : peak;
        }
        return peak;
    }

    private List<Peak> best(List<Peak> peaks, int count, double apart) {
        List<Peak> best = new ArrayList<>();
        for (Peak peak : peaks.stream()
                .sorted(Comparator.comparingDouble(Peak::height).reversed())
                .toList()) {
            if (best.size() < count && best.stream().allMatch(other -> units.distance(peak.unit, other.unit) > apart)) {
                best.add(peak);
            }
        }
        return best;
    }
}
