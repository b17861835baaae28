package dev.kiefer.optimizers.internal.standard;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.api.standard.Experiment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the standard designs share: combinations of values, and their places in a region that is not a box. */
final class Grid {
    /** A run that must move to another level tries this many, which is every half percent of the range. */
    private static final int MOST_LEVELS_TRIED = 201;

    private final Experiment experiment;
    private final Region region;
    private final String name;

    /** Refuses a region that has no corners to build the named design on. */
    Grid(Experiment experiment, String name) {
        this.experiment = experiment;
        this.region = experiment.region();
        this.name = name;
        for (Factor factor : region.factors()) {
            if (!factor.isBounded()) {
                throw new InputException(
                        InputException.Kind.UNSUPPORTED,
                        Location.NOWHERE,
                        name + " needs the ends of every range, but that of " + factor.name() + " is infinite",
                        "Give it a finite range, or write the design in a table.");
            }
        }
    }

    /** The allowed value nearest to a share of the way along a factor's range. */
    static double value(Factor factor, double share) {
        // Rounding makes 0.15 of what would be 0.15000000000000002, and leaves the ends as they are.
        double between = (1 - share) * factor.lower() + share * factor.upper();
        double value = share == 0 || share == 1
                ? between
                : BigDecimal.valueOf(between)
                        .setScale(
                                13
                                        - (int) Math.log10(Math.max(Math.abs(factor.lower()), Math.abs(factor.upper()))
                                                + Double.MIN_NORMAL),
                                RoundingMode.HALF_EVEN)
                        .doubleValue();
        return factor.isContinuous() ? value : factor.level(factor.nearestLevel(value));
    }

    /** A number of values, as equally spaced as the factor's levels allow. */
    static double[] values(Factor factor, int count) {
        double[] values = IntStream.range(0, count)
                .mapToDouble(i -> value(factor, i / Math.max(1.0, count - 1)))
                .distinct()
                .toArray();
        return values.length == count
                ? values
                : IntStream.range(0, count)
                        .mapToDouble(i -> factor.level((int) Math.round(i * (factor.levelCount() - 1.0) / (count - 1))))
                        .distinct()
                        .toArray();
    }

    static double size(List<double[]> values) {
        return values.stream().mapToDouble(own -> own.length).reduce(1, (a, b) -> a * b);
    }

    /** Every combination of one value for each factor. */
    List<double[]> combinations(List<double[]> values) {
        if (size(values) > experiment.mostRuns()) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    Location.NOWHERE,
                    name + " would have more than the limit of " + experiment.mostRuns() + " runs",
                    "Compare with regression instead, or write a fraction of the design in a table.");
        }
        return IntStream.range(0, (int) size(values))
                .mapToObj(index -> {
                    double[] point = new double[values.size()];
                    for (int j = 0, rest = index; j < point.length; rest /= values.get(j++).length) {
                        point[j] = values.get(j)[rest % values.get(j).length];
                    }
                    return point;
                })
                .toList();
    }

    /** The point, or the nearest candidate or allowed point with the same categories; nothing if none is found. */
    Optional<double[]> nearestAllowed(double[] point) {
        List<Factor> factors = region.factors();
        if (region.candidates().isPresent()) {
            return region.candidates().get().stream()
                    .min(Comparator.comparingDouble(other -> distance(point, other)))
                    .filter(other -> Double.isFinite(distance(point, other)));
        }
        if (region.contains(point)) {
            return Optional.of(point);
        }
        double[] moved = point.clone();
        double[] scales = factors.stream()
                .mapToDouble(factor -> factor.isContinuous() ? factor.upper() - factor.lower() : 0)
                .toArray();
        Space space = region.space(UnitShape.RUN);
        if (space.project(moved, scales) && region.contains(moved)) {
            return Optional.of(moved);
        }
        return IntStream.range(0, point.length)
                .boxed()
                .flatMap(j -> alongLevels(point, j))
                .filter(region::contains)
                .min(Comparator.comparingDouble(other -> distance(point, other)));
    }

    /** The runs, each at the nearest allowed setting. The user is told if any had to move. */
    List<double[]> fitted(List<double[]> ideal) {
        List<Optional<double[]>> placed =
                ideal.stream().map(this::nearestAllowed).toList();
        List<double[]> runs = placed.stream().flatMap(Optional::stream).toList();
        long changed = IntStream.range(0, ideal.size())
                .filter(i -> !Arrays.equals(ideal.get(i), placed.get(i).orElse(null)))
                .count();
        if (changed > 0) {
            experiment.warn("The region does not allow " + changed + " of the " + ideal.size() + " runs of " + name
                    + ", so they were moved to the nearest settings that it does"
                    + (runs.size() < ideal.size() ? ", or left out where there are none." : "."));
        }
        return runs;
    }

    static boolean hasMiddle(Factor factor) {
        return factor.isContinuous() || (!factor.isCategorical() && factor.levelCount() > 2);
    }

    /** The values at these shares of each factor's range; a factor that has no middle value keeps all its levels. */
    List<double[]> at(double... shares) {
        return region.factors().stream()
                .map(factor -> hasMiddle(factor)
                        ? Arrays.stream(shares)
                                .map(share -> value(factor, share))
                                .toArray()
                        : values(factor, factor.levelCount()))
                .toList();
    }

    private Stream<double[]> alongLevels(double[] point, int j) {
        Factor factor = region.factors().get(j);
        return Arrays.stream(
                        values(factor, factor.isCategorical() ? 0 : Math.min(factor.levelCount(), MOST_LEVELS_TRIED)))
                .mapToObj(level -> {
                    double[] moved = point.clone();
                    moved[j] = level;
                    return moved;
                });
    }

    private double distance(double[] point, double[] other) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            Factor factor = region.factors().get(j);
            if (point[j] != other[j]) {
                sum += factor.isCategorical()
                        ? Double.POSITIVE_INFINITY
                        : Math.pow((point[j] - other[j]) / (factor.upper() - factor.lower()), 2);
            }
        }
        return sum;
    }
}
