package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import java.util.Optional;

/** Rounds weights to a task's number of runs, so that the design is not singular and keeps the limit on replicates. */
public final class FeasibleRounding {
    /** The smoothing with which the classical algorithms compare exact designs, if the objective has kinks. */
    private static final double SMOOTHING = 1e-3;

    private FeasibleRounding() {}

    public static double smoothing(Task task) {
        return task.objective().isSmooth() ? 0 : SMOOTHING;
    }

    /** The design itself or, for a number of runs, its efficient rounding within the limit on replicates. */
    public static Design of(Task task, Design approximate) {
        return of(task, approximate, replication(task, approximate));
    }

    /** The weights must give a finite objective when it is smoothed. */
    public static Design of(Task task, Design approximate, ReplicateLimit replication) {
        if (task.units().isEmpty()) {
            return approximate;
        }
        StartingDesigns starts = new StartingDesigns(task, approximate, Optional.empty(), smoothing(task));
        Design rounded = starts.first();
        return replication.admits(rounded) ? rounded : starts.spreadOut(rounded, replication, approximate.units());
    }

    public static ReplicateLimit replication(Task task, Design approximate) {
        return task.units().isEmpty() || task.maxReplicates() == Integer.MAX_VALUE
                ? ReplicateLimit.UNLIMITED
                : ReplicateLimit.of(task, task.objective().at(approximate, SMOOTHING));
    }
}
