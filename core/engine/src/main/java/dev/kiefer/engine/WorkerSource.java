package dev.kiefer.engine;

import dev.kiefer.engine.internal.work.WorkSharingPool;
import java.util.List;
import java.util.function.IntFunction;

/** Gives each job its threads. Bind it over {@link KieferModule} to run jobs on threads of your own. */
@FunctionalInterface
public interface WorkerSource {
    /** The pool for one job, which closes it when it ends. */
    Pool open(Settings settings);

    /** The source that follows {@link Settings#threads()} and {@link Settings#executor()}. */
    static WorkerSource standard() {
        return settings -> new WorkSharingPool(settings.threads() - 1, settings.executor());
    }

    /** The threads of one job. Results never depend on how many there are. */
    interface Pool extends AutoCloseable {
        /**
         * Runs the tasks 0 to {@code count − 1} and returns their results in that order, or throws what one of them threw.
         * A task may call this method in turn, so a pool of fixed size must let a waiting thread take on tasks.
         */
        <T> List<T> map(int count, IntFunction<T> task);

        @Override
        default void close() {}
    }
}
