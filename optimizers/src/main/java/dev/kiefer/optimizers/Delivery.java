package dev.kiefer.optimizers;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import java.util.Optional;

/** Turns what a classical algorithm ends with into a tidy design of the kind that its task asks for. */
final class Delivery {
    /** The smoothing with which the classical algorithms compare exact designs, if the objective has kinks. */
    private static final double SMOOTHING = 1e-3;

    private static final int MOST_UNITS_TO_MERGE = 300;

    private Delivery() {}

    static double smoothing(Task task) {
        return task.objective().isSmooth() ? 0 : SMOOTHING;
    }

    /** The design itself or, for a number of runs, its efficient rounding within the limit on replicates. */
    static Design of(Task task, Design approximate) {
        return of(task, approximate, replication(task, approximate));
    }

    /** The weights must give a finite objective when it is smoothed. */
    static Design of(Task task, Design approximate, Replication replication) {
        if (task.units().isEmpty()) {
            return approximate;
        }
        Starts starts = new Starts(task, approximate, Optional.empty(), smoothing(task));
        Design rounded = starts.first();
        return replication.admits(rounded) ? rounded : starts.spreadOut(rounded, replication, approximate.units());
    }

    static Replication replication(Task task, Design approximate) {
        return task.units().isEmpty() || task.maxReplicates() == Integer.MAX_VALUE
                ? Replication.UNLIMITED
                : Replication.of(task, task.objective().at(approximate, SMOOTHING));
    }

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
        Evaluation current = unlessWorse(start, Tidying.without(start.design(), speck));
        return current.design().size() > MOST_UNITS_TO_MERGE
                ? current
                : unlessWorse(
                        current,
                        Tidying.merged(current.design(), task.space(), Tidying.scales(current, task.space()), radius));
    }

    private static Evaluation unlessWorse(Evaluation current, Design simpler) {
        Evaluation trial = simpler.size() == current.design().size() ? current : current.at(simpler);
        return trial.objective() >= current.objective() - 1e-9 ? trial : current;
    }
}
