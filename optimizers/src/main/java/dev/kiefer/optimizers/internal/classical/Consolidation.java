package dev.kiefer.optimizers.internal.classical;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.support.SupportPoints;

/** Reduces the support that a classical algorithm ends with. */
final class Consolidation {
    private static final int MOST_UNITS_TO_MERGE = 300;

    private Consolidation() {}

    /** Simple algorithms never quite empty a unit, so this drops specks and joins neighbours wherever that loses nothing. */
    static Design tidied(Task task, Design design) {
        Evaluation current = task.objective().at(design);
        for (double speck = 1e-6; speck < 0.02 && current.objective() > Double.NEGATIVE_INFINITY; speck *= 3) {
            current = simplified(task, current, design.isExact() ? 0 : speck, 2 * Math.sqrt(speck));
        }
        return current.design();
    }

    /** Tries dropping the weights up to {@code speck}, and then merging the units within {@code radius} of their scales. */
    static Evaluation simplified(Task task, Evaluation start, double speck, double radius) {
        Evaluation current = unlessWorse(start, SupportPoints.without(start.design(), speck));
        return current.design().size() > MOST_UNITS_TO_MERGE
                ? current
                : unlessWorse(
                        current,
                        SupportPoints.merged(
                                current.design(), task.space(), SupportPoints.scales(current, task.space()), radius));
    }

    private static Evaluation unlessWorse(Evaluation current, Design simpler) {
        Evaluation trial = simpler.size() == current.design().size() ? current : current.at(simpler);
        return trial.objective() >= current.objective() - 1e-9 ? trial : current;
    }
}
