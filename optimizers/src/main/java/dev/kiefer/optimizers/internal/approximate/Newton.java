package dev.kiefer.optimizers.internal.approximate;

import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.orthogonal.OrthogonalDesigns;
import java.util.Optional;

/**
 * The general algorithm for approximate designs. It keeps a small set of units, settles them by Newton and quasi-Newton
 * steps, and adds the peaks of the sensitivity until none is too high. An objective with kinks is solved with ever less
 * smoothing.
 */
public final class Newton implements Optimizer {
    @Override
    public Optional<String> objection(Task task) {
        return task.units().isPresent()
                ? Optional.of("it finds approximate designs only, and the problem asks for a number of runs")
                : Optional.empty();
    }

    @Override
    public int rank(Task task) {
        return 10;
    }

    @Override
    public boolean keepsRules() {
        return true;
    }

    @Override
    public Design optimize(Task task) {
        return OrthogonalDesigns.optimum(task)
                .filter(task.rules()::holdFor)
                .orElseGet(() -> new WorkingSet(task).solve());
    }
}
