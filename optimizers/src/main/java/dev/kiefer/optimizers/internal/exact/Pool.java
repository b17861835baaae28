package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.internal.Lagrangian;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.approximate.RuledWeights;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The units that any run may move to, and the prices of the rules by which they were chosen. */
record Pool(List<double[]> units, Prices prices) {
    /** Without rules or a list, a pool of more than the first number of units is thinned to the second. */
    private static final int CROWDED = 200;

    private static final int THINNED = 100;

    /** The approximate optimum's units, and the other candidates whose net sensitivity is highest there. */
    static Pool around(Task task, Evaluation optimum) {
        boolean hasRows = task.rules().size() > 0;
        Lagrangian priced = hasRows ? new RuledWeights(task).priced(optimum) : Lagrangian.of(optimum, task.rules());
        List<double[]> pool = new ArrayList<>(priced.design().units());
        int room = new ExchangeEffort(task).poolSize();
        if (room > 8) {
            List<double[]> candidates = task.candidates();
            double[] values = priced.sensitivity().at(candidates);
            IntStream.range(0, values.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -values[i]))
                    .limit(room)
                    .map(candidates::get)
                    .forEach(pool::add);
        }
        List<double[]> distinct = Design.tally(
                        pool.stream().map(task.space()::canonical).toList())
                .units();
        boolean needsAll =
                hasRows || task.space().region().candidates().isPresent() || task.maxReplicates() < Integer.MAX_VALUE;
        return new Pool(
                needsAll || distinct.size() <= CROWDED
                        ? distinct
                        : IntStream.range(0, THINNED)
                                .mapToObj(i -> distinct.get(i * distinct.size() / THINNED))
                                .toList(),
                priced.prices());
    }
}
