package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.internal.ObeyingDesigns;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.support.Effort;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Tries every design that obeys the rules, if they are few. Tight rules on a small problem leave a few designs that no short chain
 * of moves connects.
 */
record Exhaustion(Task task) {
    /** The work that evaluating them all may take, about half a second's. */
    private static final double WORK = 1e9;

    /** Counting the designs may take this many steps for each that could be evaluated. */
    private static final int STEPS_PER_DESIGN = 5;

    /** If there would be this many times too many designs without the rules, they are not even counted. */
    private static final double HOPELESS = 100;

    /** The best design on the task's candidates; none if there are too many, or none that is not singular. */
    Optional<Design> best() {
        if (task.space().continuousCoordinates().length > 0) {
            return Optional.empty();
        }
        List<double[]> units = Design.tally(task.candidates()).units();
        int total = task.units().orElseThrow();
        Objective objective = task.objective();
        double affordable = WORK
                / (Math.min(total, units.size()) + Effort.overhead(objective))
                / (objective.cost() + ExchangeSearch.HANDLING);
        if (multisets(units.size(), total) > HOPELESS * affordable) {
            return Optional.empty();
        }
        ObeyingDesigns designs = new ObeyingDesigns(task.rules(), units, total);
        long steps = (long) (STEPS_PER_DESIGN * affordable);
        AtomicInteger count = new AtomicInteger();
        if (!designs.visit(steps, design -> count.incrementAndGet() < affordable)) {
            return Optional.empty();
        }
        AtomicReference<Evaluation> best = new AtomicReference<>(Evaluation.singular(Design.uniform(units)));
        designs.visit(steps, design -> {
            Evaluation found = objective.at(design);
            best.updateAndGet(
                    old -> found.objective() > old.objective() && task.rules().holdFor(design) ? found : old);
            return !task.workers().stopped();
        });
        return Optional.ofNullable(best.get()).map(Evaluation::design).filter(Design::isExact);
    }

    private static double multisets(int kinds, int size) {
        double count = 1;
        for (int k = 1; k <= Math.min(size, kinds - 1) && count < Double.MAX_VALUE; k++) {
            count *= (kinds + size - k) / (double) k;
        }
        return count;
    }
}
