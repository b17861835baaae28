package dev.kiefer.engine.internal.next;

import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Finds allowed units at which a field has a wanted value, and of those the one farthest from the runs so far. */
final class Probe {
    /** Random units, of which those farthest from the runs so far are moved towards the wanted value. */
    private static final int SAMPLED = 128;

    private static final int STARTS = 6;
    private static final int LINE = 33;
    private static final double[] POWERS_OF_TWO = {1.0 / 256, 1.0 / 64, 1.0 / 16, 0.25, 1, 4, 16};

    /** Each round gains at least a power of ten, so these cross any range. */
    private static final int MOST_ROUNDS = 40;

    /** Misses that differ by less than this, in the field's units, are as good as each other. */
    private static final double TIE = 0.02;

    /** Only so many of the latest runs are kept away from. */
    private static final int REMEMBERED = 64;

    private final Space space;
    private final List<double[]> sample = new ArrayList<>();
    private final List<double[]> taken = new ArrayList<>();

    Probe(WorkingStudy study, List<double[]> made) {
        space = study.region().space(study.unit().ofSize(study.unit().size()));
        taken.addAll(made);
        RandomGenerator random = new SplittableRandom(made.size());
        Stream.generate(() -> space.random(random)).limit(SAMPLED).forEach(sample::add);
        if (study.unit().isRun()) {
            study.region().candidates().ifPresent(sample::addAll);
        }
    }

    List<Factor> factors() {
        return space.region().factors();
    }

    /** The first run of a unit. */
    double[] run(double[] unit) {
        return Arrays.copyOf(unit, factors().size());
    }

    /** Settings from all over the region. */
    List<double[]> spread() {
        return sample.stream().limit(SAMPLED).map(this::run).toList();
    }

    /** Counts a unit among the runs so far. */
    void take(double[] unit) {
        taken.addAll(space.region().points(unit));
    }

    /** The average of a field on runs over those of a unit. */
    double average(Field field, double[] unit) {
        return Arrays.stream(field.at(space.region().points(unit))).average().orElseThrow();
    }

    /** The unit whose runs come nearest to a value, among those that pass a test. */
    Optional<double[]> nearest(Field field, double wanted, Predicate<double[]> test) {
        ToDoubleFunction<double[]> miss =
                unit -> Arrays.stream(field.at(space.region().points(unit)))
                        .map(value -> Math.abs(value - wanted))
                        .average()
                        .orElseThrow();
        List<double[]> found = Stream.concat(
                        least(sample, miss, test).stream(),
                        sample.stream()
                                .limit(SAMPLED)
                                .sorted(Comparator.comparingDouble(this::crowding))
                                .limit(STARTS))
                .map(start -> descend(descend(start, miss, unit -> true), miss, test))
                .filter(unit -> test.test(unit) && !Double.isNaN(miss.applyAsDouble(unit)))
                .toList();
        double least = found.stream().mapToDouble(miss).min().orElse(0);
        return least(found, this::crowding, unit -> miss.applyAsDouble(unit) <= least + TIE)
                .map(space::canonical);
    }

    /** The unit that is farthest from the runs so far, among those that pass a test. */
    Optional<double[]> farthest(Predicate<double[]> test) {
        return least(sample, this::crowding, test).map(start -> space.canonical(descend(start, this::crowding, test)));
    }

    private double[] descend(double[] start, ToDoubleFunction<double[]> cost, Predicate<double[]> test) {
        double[] unit = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = test.test(unit) ? cost.applyAsDouble(unit) : Double.POSITIVE_INFINITY;
            for (int j = 0; j < space.dimension(); j++) {
                List<double[]> line = new ArrayList<>(List.of(unit));
                line.addAll(space.line(unit, j, LINE));
                line.addAll(multiples(unit, j));
                unit = least(line, cost, test).orElse(unit);
            }
            if (!(cost.applyAsDouble(unit) < before - TIE / 10)) {
                break;
            }
        }
        return unit;
    }

    /** The allowed multiples of a continuous setting, which a line does not reach when the setting is tiny beside its range. */
    private List<double[]> multiples(double[] unit, int coordinate) {
        List<double[]> units = new ArrayList<>();
        for (double power : space.factor(coordinate).isContinuous() ? POWERS_OF_TWO : new double[0]) {
            for (int sign : new int[] {-1, 1}) {
                double[] moved = unit.clone();
                space.set(moved, coordinate, unit[coordinate] * Math.pow(2, sign * power));
                units.add(moved);
            }
        }
        return units.stream().filter(space::allows).toList();
    }

    private static Optional<double[]> least(
            List<double[]> units, ToDoubleFunction<double[]> cost, Predicate<double[]> test) {
        Optional<double[]> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (double[] unit : units) {
            double value = cost.applyAsDouble(unit);
            if (value < least && test.test(unit)) {
                least = value;
                best = Optional.of(unit);
            }
        }
        return best;
    }

    /** Minus the distance of a unit's first run from the nearest run so far. */
    private double crowding(double[] unit) {
        double nearest = Double.MAX_VALUE;
        for (double[] point : taken.subList(Math.max(0, taken.size() - REMEMBERED), taken.size())) {
            double squares = 0;
            for (int j = 0; j < point.length; j++) {
                squares += Math.pow(distance(factors().get(j), unit[j], point[j]), 2);
            }
            nearest = Math.min(nearest, squares);
        }
        return -Math.sqrt(nearest);
    }

    /** As a share of the range. With no end to it, a step as large as the setting itself counts most. */
    private static double distance(Factor factor, double to, double from) {
        if (factor.isCategorical() || to == from) {
            return to == from ? 0 : 1;
        }
        double share = (to - from) / (factor.isBounded() ? factor.upper() - factor.lower() : 1 + Math.abs(from));
        return factor.isBounded() ? share : 2 * share / (1 + share * share);
    }
}
