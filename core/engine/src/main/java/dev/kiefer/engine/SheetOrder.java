package dev.kiefer.engine;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import dev.kiefer.engine.internal.Versions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Puts the runs of a design in the order in which to make them.
 *
 * @param grouping the factors by which runs are sorted. Those that are constant within a unit sort the units, and others the runs of each.
 */
record SheetOrder(UnitShape shape, int factors, List<Integer> grouping) {

    /** The last numbers of an earlier sheet. */
    record Numbering(int run, int version, int group) {
        static final Numbering NONE = new Numbering(0, 0, 0);
    }

    /** One run, which starts at {@code offset} in its unit and has a place in it from one. An opt-out's offset is at the unit's end. */
    @SuppressWarnings("ArrayRecordComponent") // The design's own unit, shared and never compared.
    record Row(int run, int version, int group, int place, double weight, double[] unit, int offset) {
        boolean isOptOut() {
            return offset == unit.length;
        }
    }

    /** An exact design is shuffled between the units of each version, and within them unless their order matters. */
    List<Row> rows(Design design, Optional<Versions> versions, long seed, Numbering last) {
        RandomGenerator random = new SplittableRandom(seed + last.run()).split();
        List<int[]> parts = versions.map(Versions::parts).orElseGet(() -> List.of(Versions.indices(design)));
        List<Row> rows = new ArrayList<>();
        int group = last.group();
        for (int part = 0; part < parts.size(); part++) {
            for (int index : design.isExact() ? arranged(parts.get(part), design, random) : parts.get(part)) {
                double[] unit = design.unit(index);
                int[] within = positions(unit, design.isExact(), random);
                group++;
                for (int place = 0; place < within.length; place++) {
                    rows.add(new Row(
                            last.run() + rows.size() + 1,
                            last.version() + part + 1,
                            group,
                            place + 1,
                            design.weight(index),
                            unit,
                            within[place] * factors));
                }
            }
        }
        return rows;
    }

    private int[] arranged(int[] units, Design design, RandomGenerator random) {
        int[] order = units.clone();
        shuffle(order, random);
        return sorted(
                shape.isUneven() ? inTurn(order, design) : order,
                grouping.stream()
                        .filter(j -> shape.size() == 1 || shape.sharedFactors().contains(j))
                        .toList(),
                (unit, j) -> design.unit(unit)[j]);
    }

    /** The positions of a unit's runs in the order of the sheet, and then that of any opt-out. */
    private int[] positions(double[] unit, boolean isExact, RandomGenerator random) {
        int[] within = IntStream.range(0, shape.sizeOf(unit)).toArray();
        if (isExact && !shape.ordered() && within.length > 1) {
            shuffle(within, random);
            within = sorted(within, grouping, (run, j) -> unit[run * factors + j]);
        }
        return shape.hasOptOut()
                ? IntStream.concat(Arrays.stream(within), IntStream.of(shape.size()))
                        .toArray()
                : within;
    }

    /** The sort is stable, so items with the same values stay in their random order. */
    private static int[] sorted(int[] items, List<Integer> by, ToDoubleBiFunction<Integer, Integer> value) {
        return by.stream()
                .map(j -> Comparator.<Integer>comparingDouble(item -> value.applyAsDouble(item, j)))
                .reduce(Comparator::thenComparing)
                .map(order -> Arrays.stream(items)
                        .boxed()
                        .sorted(order)
                        .mapToInt(Integer::intValue)
                        .toArray())
                .orElse(items);
    }

    /** The units in the order of the shape's sizes, so that the third block on the sheet has the third size; any others come last. */
    private int[] inTurn(int[] order, Design design) {
        Map<Integer, Deque<Integer>> waiting = new TreeMap<>();
        for (int unit : order) {
            waiting.computeIfAbsent(shape.sizeOf(design.unit(unit)), size -> new ArrayDeque<>())
                    .add(unit);
        }
        IntStream.Builder placed = IntStream.builder();
        for (int group = 0; group < order.length; group++) {
            Deque<Integer> fitting =
                    waiting.get(shape.sizes().get(group % shape.sizes().size()));
            if (fitting != null && !fitting.isEmpty()) {
                placed.add(fitting.remove());
            }
        }
        waiting.values().forEach(others -> others.forEach(placed::add));
        return placed.build().toArray();
    }

    private static void shuffle(int[] values, RandomGenerator random) {
        for (int last = values.length - 1; last > 0; last--) {
            int chosen = random.nextInt(last + 1);
            int held = values[last];
            values[last] = values[chosen];
            values[chosen] = held;
        }
    }
}
