package dev.kiefer.engine;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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
        }
        List<Row> rows = new ArrayList<>();
        for (int group = 0; group < order.length; group++) {
            int[] within = IntStream.range(0, shape.size()).toArray();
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

    private static void shuffle(int[] values, RandomGenerator random) {
        for (int last = values.length - 1; last > 0; last--) {
            int chosen = random.nextInt(last + 1);
            int held = values[last];
            values[last] = values[chosen];
            values[chosen] = held;
        }
    }
}
