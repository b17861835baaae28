package dev.kiefer.engine.internal.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One call of {@code map}: tasks that any thread may claim, in the order of their indices. */
final class TaskGroup<T> {
    private final IntFunction<T> task;
    private final List<T> results;
    private final @Nullable TaskGroup<?> outer;
    private final Thread owner = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;
    private volatile int failedAt = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    /** The outer round is the one whose task starts this. */
    @SuppressWarnings("NullAway") // Every place is filled before the list is returned.
    TaskGroup(int count, IntFunction<T> task, @Nullable TaskGroup<?> outer) {
        this.outer = outer;
        this.task = task;
        this.results = new ArrayList<>(Collections.<T>nCopies(count, null));
        this.unfinished = new AtomicInteger(count);
    }

    int size() {
        return results.size();
    }

    boolean isFinished() {
        return unfinished.get() == 0;
    }

    /** Whether another round cannot finish before this one does. */
    boolean isWithin(TaskGroup<?> other) {
        return outer != null && (outer.equals(other) || outer.isWithin(other));
    }

    /** Tells the threads that may be waiting for the outer rounds that there is work for them. */
    void wakeOuterOwners() {
        for (TaskGroup<?> round = outer; round != null; round = round.outer) {
            LockSupport.unpark(round.owner);
        }
    }

    boolean hasUnclaimed() {
        return next.get() < results.size();
    }

    /** Runs tasks until none is left to claim. Those after a failed one are skipped; those before it never are. */
    void work() {
        int done = 0;
        for (int index = next.getAndIncrement(); index < results.size(); index = next.getAndIncrement()) {
            try {
                if (index < failedAt) {
                    results.set(index, task.apply(index));
                }
            } catch (Throwable thrown) {
                fail(index, thrown);
            }
            done++;
        }
        if (done > 0 && unfinished.addAndGet(-done) == 0 && !owner.equals(Thread.currentThread())) {
            LockSupport.unpark(owner);
        }
    }

    private synchronized void fail(int index, Throwable thrown) {
        if (index < failedAt) {
            failure = thrown;
            failedAt = index;
        }
    }

    /** The results of a finished round; or throws what a plain loop would have thrown. */
    List<T> results() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw new IllegalStateException(failure);
        }
        return results;
    }
}
