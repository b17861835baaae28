package org.example.designs;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds the unit of highest sensitivity s, multiplies each weight by √s until the weights settle, and repeats. */
final class Reweighting implements Optimizer {
    private static final int ROUNDS = 100;
    private static final int STEPS = 200;
    private static final double GOOD_ENOUGH = 1e-4;

    @Override
    public Optional<String> objection(Task task) {
        if (task.units().isPresent()) {
            return Optional.of("it finds only approximate designs");
        }
        return task.objective().isSmooth() ? Optional.empty() : Optional.of("it needs a smooth criterion");
    }

    @Override
    public Design optimize(Task task) {
        Evaluation current = task.objective().at(task.start());
        for (int round = 0; round < ROUNDS && !task.workers().stopped(); round++) {
            double[] best = task.survey(current).get(0).unit();
            if (task.ceiling() - current.objective() < GOOD_ENOUGH) {
                break;
            }
            Design design = current.design();
            if (design.units().stream().noneMatch(unit -> Arrays.equals(unit, best))) {
                current = current.at(design.mixedWith(Design.uniform(List.of(best)), 0.01));
            }
            for (int step = 0; step < STEPS; step++) {
                current = current.at(reweighted(current));
            }
            task.workers().progress("reweighting", (round + 1.0) / ROUNDS);
        }
        return current.design();
    }

    /** Units whose weight has all but gone are dropped. */
    private static Design reweighted(Evaluation current) {
        Design design = current.design();
        double[] sensitivities = current.supportSensitivities();
        int[] kept = IntStream.range(0, design.size())
                .filter(i -> design.weight(i) > 1e-4)
                .toArray();
        return Design.of(
                Arrays.stream(kept).mapToObj(design::unit).toList(),
                Arrays.stream(kept)
                        .mapToDouble(i -> design.weight(i) * Math.sqrt(sensitivities[i]))
                        .toArray());
    }
}
