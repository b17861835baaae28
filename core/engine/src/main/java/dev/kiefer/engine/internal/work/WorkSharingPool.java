package dev.kiefer.engine.internal.work;

import dev.kiefer.engine.WorkerSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shares rounds of tasks between the calling thread and helpers. A task may start a round of its own, which threads join
 * when they have nothing larger to do. No thread waits for a helper to arrive, and one that waits for its round takes only
 * tasks that the round itself is waiting for, so nothing can deadlock.
 */
public final class WorkSharingPool implements WorkerSource.Pool {
    /** Waking a parked thread takes about as long as a small task, so threads spin for this long first. */
    private static final long SPIN_NANOS = 100_000;

    /** A thread borrowed from an executor is given back after this long with nothing to do. */
    private static final long BORROWED_IDLE_NANOS = 5_000_000;

    private final int size;
    private final Executor executor;
    private final long idleNanos;

    /** The rounds under way, oldest first. */
    private final List<TaskGroup<?>> open = new CopyOnWriteArrayList<>();

    /** The round whose task each thread is running. */
    private final Map<Thread, TaskGroup<?>> running = new ConcurrentHashMap<>();

    /** The threads that are running a task. */
    private final AtomicInteger busy = new AtomicInteger();

    private final AtomicInteger hired = new AtomicInteger();
    private final List<Thread> helpers = new CopyOnWriteArrayList<>();
    private final List<Thread> started = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    public WorkSharingPool(int size, Optional<Executor> lender) {
        this.size = size;
        this.executor = lender.orElse(this::start);
        this.idleNanos = lender.isPresent() ? BORROWED_IDLE_NANOS : Long.MAX_VALUE;
    }

    @Override
    public <T> List<T> map(int count, IntFunction<T> task) {
        if (count > 1 && size > 0 && !closed && busy.get() <= size) {
            return share(new TaskGroup<>(count, task, running.get(Thread.currentThread())));
        }
        List<T> results = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            results.add(task.apply(index));
        }
        return results;
    }

    private <T> List<T> share(TaskGroup<T> round) {
        boolean nested = running.containsKey(Thread.currentThread());
        open.add(round);
        busy.addAndGet(nested ? -1 : 0);
        try {
            round.wakeOuterOwners();
            summon(Math.min(size, round.size() - 1 + busy.get()));
            work(round);
            for (long since = System.nanoTime(); !round.isFinished(); ) {
                if (join(round)) {
                    since = System.nanoTime();
                } else if (System.nanoTime() - since < SPIN_NANOS
                        || Thread.currentThread().isInterrupted()) {
                    // An interrupted thread cannot park, and its flag must stay set for the tasks to see.
                    Thread.onSpinWait();
                } else {
                    LockSupport.park(this);
                }
            }
            return round.results();
        } finally {
            busy.addAndGet(nested ? 1 : 0);
            open.remove(round);
        }
    }

    /** Works on the oldest round with tasks left that lies within another, or on any; says whether there was one. */
    private boolean join(@Nullable TaskGroup<?> outer) {
        for (TaskGroup<?> round : open) {
            if (round.hasUnclaimed() && (outer == null || round.isWithin(outer))) {
                work(round);
                return true;
            }
        }
        return false;
    }

    private void work(TaskGroup<?> round) {
        Thread self = Thread.currentThread();
        TaskGroup<?> before = running.put(self, round);
        busy.incrementAndGet();
        try {
            round.work();
        } finally {
            busy.decrementAndGet();
            running.compute(self, (thread, ended) -> before);
        }
    }

    private void summon(int wanted) {
        helpers.stream().limit(wanted).forEach(LockSupport::unpark);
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
            if (join(null)) {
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
    @Override
    public void close() {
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
