package dev.kiefer.optimizers.internal.classical;

import dev.kiefer.api.Option;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Peak;
import dev.kiefer.optimizers.internal.exact.FeasibleRounding;
import java.util.List;
import java.util.Optional;

/**
 * The loop that the classical algorithms for weights share: take one simple step at a time, and now and then look for
 * new peaks of the sensitivity and tidy the design. For a number of runs, the weights are rounded at the end.
 */
abstract class WeightIteration implements Optimizer {
    static final Option<Integer> ITERATIONS = Option.integer("iterations", "the most steps to take")
            .requiring(count -> count > 0, "above zero")
            .orElse("3000");

    private static final int FEWEST_STEPS_BETWEEN_SEARCHES = 20;
    private static final double NEGLIGIBLE = 1e-10;

    private final int iterations;

    WeightIteration(int iterations) {
        this.iterations = iterations;
    }

    /** The design to begin with. */
    Design first(Task task) {
        return task.start();
    }

    /** The weight that newly found peaks get between them, when the sensitivity exceeds one by {@code excess}. */
    double welcome(double excess) {
        return 0;
    }

    /** One step from a design, some of whose units may have no weight. Steps are counted from zero. */
    abstract Evaluation step(Evaluation current, int count);

    @Override
    public final Optional<String> objection(Task task) {
        return Optional.empty();
    }

    @Override
    public final Design optimize(Task task) {
        Objective objective = task.objective();
        Design design = first(task);
        for (int done = 0; done < iterations && !task.workers().stopped(); ) {
            int until = (int) Math.min(iterations, done * 1.05 + FEWEST_STEPS_BETWEEN_SEARCHES);
            task.workers().progress("Moving weight", done / (double) iterations);
            double smoothing = objective.isSmooth() ? 0 : 0.05 / Math.sqrt(1 + done);
            Evaluation current = objective.at(design, smoothing);
            List<Peak> peaks = task.scout(current);
            double excess = peaks.get(0).value() - 1;
            if (excess + smoothing < task.tolerance() / 2) {
                break;
            }
            List<double[]> found = peaks.stream()
                    .filter(peak -> peak.value() > 1)
                    .limit(10L + task.start().size())
                    .map(Peak::unit)
                    .toList();
            current = found.isEmpty() ? current : current.at(design.mixedWith(Design.uniform(found), welcome(excess)));
            for (; done < until && !task.workers().stopped(); done++) {
                Evaluation next = step(current, done);
                current = next.objective() > Double.NEGATIVE_INFINITY ? next : current;
            }
            design = Consolidation.simplified(task, current, NEGLIGIBLE, 0.05).design();
        }
        return FeasibleRounding.of(task, Consolidation.tidied(task, design));
    }
}
