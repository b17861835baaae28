package dev.kiefer.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One call of {@code map}: tasks that any thread may claim, in the order of their indices. */
final class Round<T> {
    private final IntFunction<T> task;
    private final List<T> results;
    private final Thread owner = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;
    private volatile int failedAt = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    @SuppressWarnings("NullAway") // Every place is filled before the list is returned.
    Round(int count, IntFunction<T> task) {
        this.task = task;
        this.results = new ArrayList<>(Collections.<T>nCopies(count, null));
        this.unfinished = new AtomicInteger(count);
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

    /** Waits for the tasks that others claimed, and throws what a plain loop would have thrown. */
    List<T> finish() {
        long since = System.nanoTime();
        while (unfinished.get() > 0) {
            // An interrupted thread cannot park, and its flag must stay set for the tasks to see.
            if (System.nanoTime() - since < Crew.SPIN_NANOS || owner.isInterrupted()) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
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
