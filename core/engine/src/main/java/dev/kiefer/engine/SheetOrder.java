package dev.kiefer.engine;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Puts the runs of a design in the order in which to make them. */
record SheetOrder(UnitShape shape, int factors) {
    /** One run, which starts at {@code offset} in its unit. */
    @SuppressWarnings("ArrayRecordComponent") // The design's own unit, shared and never compared.
    record Row(int run, int group, double weight, double[] unit, int offset) {}

    /** An exact design is shuffled between units, and within them unless their order matters. */
    List<Row> rows(Design design, long seed, int lastRun, int lastGroup) {
        RandomGenerator random = new SplittableRandom(seed + lastRun).split();
        int[] order = IntStream.range(0, design.size()).toArray();
        if (design.isExact()) {
            int[] counts = design.counts();
            order = Arrays.stream(order)
                    .flatMap(unit -> IntStream.range(0, counts[unit]).map(copy -> unit))
                    .toArray();
            shuffle(order, random);
            order = shape.isUneven() ? inTurn(order, design) : order;
        }
        List<Row> rows = new ArrayList<>();
        for (int group = 0; group < order.length; group++) {
            int[] within =
                    IntStream.range(0, shape.sizeOf(design.unit(order[group]))).toArray();
            if (design.isExact() && !shape.ordered()) {
                shuffle(within, random);
            }
            for (int position : within) {
                rows.add(new Row(
                        lastRun + rows.size() + 1,
                        lastGroup + group + 1,
                        design.weight(order[group]),
                        design.unit(order[group]),
                        position * factors));
            }
        }
        return rows;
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
