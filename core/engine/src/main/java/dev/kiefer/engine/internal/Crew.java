package dev.kiefer.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shares rounds of tasks between the calling thread and helpers. The caller never waits for a helper to arrive, and a
 * round started during another runs on its own thread alone, so nothing can deadlock.
 */
final class Crew {
    /** Waking a parked thread takes about as long as a small task, so threads spin for this long first. */
    static final long SPIN_NANOS = 100_000;

    /** A thread borrowed from an executor is given back after this long with nothing to do. */
    private static final long BORROWED_IDLE_NANOS = 5_000_000;

    private final int size;
    private final Executor executor;
    private final long idleNanos;
    private final AtomicReference<@Nullable Round<?>> current = new AtomicReference<>();
    private final AtomicInteger hired = new AtomicInteger();
    private final List<Thread> helpers = new CopyOnWriteArrayList<>();
    private final List<Thread> started = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    Crew(int size, Optional<Executor> lender) {
        this.size = size;
        this.executor = lender.orElse(this::start);
        this.idleNanos = lender.isPresent() ? BORROWED_IDLE_NANOS : Long.MAX_VALUE;
    }

    <T> List<T> map(int count, IntFunction<T> task) {
        if (count > 1 && size > 0 && !closed && current.get() == null) {
            Round<T> round = new Round<>(count, task);
            if (current.compareAndSet(null, round)) {
                try {
                    summon(Math.min(size, count - 1));
                    round.work();
                    return round.finish();
                } finally {
                    current.set(null);
                }
            }
        }
        List<T> results = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            results.add(task.apply(index));
        }
        return results;
    }

    private void summon(int wanted) {
        int woken = 0;
        for (Thread helper : helpers) {
            if (woken++ < wanted) {
                LockSupport.unpark(helper);
            }
        }
        Thread summoner = Thread.currentThread();
        for (int missing = wanted - hired.get(); missing > 0; missing--) {
            hired.incrementAndGet();
            try {
                executor.execute(() -> help(summoner));
            } catch (RejectedExecutionException full) {
                hired.decrementAndGet();
                return;
            }
        }
    }

    private void help(Thread summoner) {
        Thread self = Thread.currentThread();
        if (self.equals(summoner)) {
            // The executor runs its tasks on the thread that submits them.
            hired.decrementAndGet();
            return;
        }
        helpers.add(self);
        long since = System.nanoTime();
        for (long idle = 0; !closed && idle < idleNanos && !self.isInterrupted(); idle = System.nanoTime() - since) {
            Round<?> round = current.get();
            if (round != null && round.hasUnclaimed()) {
                round.work();
                since = System.nanoTime();
            } else if (idle < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(this, idleNanos - idle);
            }
        }
        helpers.remove(self);
        hired.decrementAndGet();
    }

    private void start(Runnable helper) {
        Thread thread = new Thread(helper, "kiefer-" + (started.size() + 1));
        thread.setDaemon(true);
        started.add(thread);
        thread.start();
    }

    /** Sends the helpers away, and waits for the threads that were started here to end. */
    void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
        boolean interrupted = false;
        for (Thread thread : started) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException interruption) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
