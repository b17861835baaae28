package dev.kiefer.engine.internal.search;

import dev.kiefer.api.Workers;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.region.Enumeration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Evaluates a field at very many units, shared out among workers. */
public final class Scan {
    /** About the work of one task, in multiplications; it is long enough to hide the cost of handing it over. */
    private static final double TASK = 2e6;

    private static final Comparator<Peak> LOWEST_FIRST = Comparator.comparingDouble(Peak::value);

    private Scan() {}

    /** The value at each of a list of units. */
    static double[] values(Field field, List<double[]> units, double cost, Workers workers) {
        int chunk = (int) Math.max(8, TASK / cost);
        if (units.size() <= chunk) {
            return field.at(units);
        }
        double[] values = new double[units.size()];
        List<double[]> parts = workers.map(
                (units.size() + chunk - 1) / chunk,
                task -> field.at(units.subList(task * chunk, Math.min(units.size(), (task + 1) * chunk))));
        for (int task = 0; task < parts.size(); task++) {
            System.arraycopy(parts.get(task), 0, values, task * chunk, parts.get(task).length);
        }
        return values;
    }

    /** Some units with their values, best first. */
    static List<Peak> ranked(Field field, List<double[]> units) {
        double[] values = field.at(units);
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Peak(units.get(i), values[i]))
                .sorted(LOWEST_FIRST.reversed())
                .toList();
    }

    /** The highest units of an enumeration, best first. */
    public static List<Peak> highest(Field field, Enumeration units, int count, double cost, Workers workers) {
        long batches = (long) Math.ceil(units.span() / Batch.CAPACITY);
        int tasks = (int) Math.max(1, Math.min((double) Math.min(batches, 64), units.span() * cost / TASK));
        List<Peak> all = new ArrayList<>();
        workers.map(tasks, task -> highest(field, units, count, batches * task / tasks, batches * (task + 1) / tasks))
                .forEach(all::addAll);
        all.sort(LOWEST_FIRST.reversed());
        return all.subList(0, Math.min(count, all.size()));
    }

    private static Collection<Peak> highest(Field field, Enumeration units, int count, long firstBatch, long endBatch) {
        PriorityQueue<Peak> best = new PriorityQueue<>(LOWEST_FIRST);
        try (Scratch scratch = Scratch.open()) {
            double[][] columns = scratch.columns(units.width());
            double[] values = scratch.column();
            for (long index = firstBatch; index < endBatch; index++) {
                Batch batch = units.fill(index * Batch.CAPACITY, columns);
                if (batch.size() > 0) {
                    field.fill(batch, values);
                    keep(best, count, batch, values);
                }
            }
        }
        return best;
    }

    private static void keep(PriorityQueue<Peak> best, int count, Batch batch, double[] values) {
        double least =
                best.size() < count ? Double.NEGATIVE_INFINITY : best.element().value();
        for (int lane = 0; lane < batch.size(); lane++) {
            if (values[lane] > least) {
                best.add(new Peak(batch.row(lane), values[lane]));
                if (best.size() > count) {
                    best.remove();
                    least = best.element().value();
                }
            }
        }
    }
}
