package dev.kiefer.engine.internal.work;

import dev.kiefer.api.Workers;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.WorkerSource;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** The threads, clock and random numbers of one job. Closing it ends every thread that it started. */
public final class Session implements Workers, AutoCloseable {
    private final Settings settings;
    private final WorkerSource.Pool pool;
    private final Thread caller = Thread.currentThread();
    private final long started = System.nanoTime();
    private final double allowedNanos;
    private volatile boolean stopped;

    public Session(Settings settings, WorkerSource source) {
        this.settings = settings;
        this.pool = source.open(settings);
        this.allowedNanos = settings.timeLimit()
                .map(limit -> limit.getSeconds() * 1e9 + limit.getNano())
                .orElse(Double.POSITIVE_INFINITY);
    }

    public long seed() {
        return settings.seed();
    }

    @Override
    public <T> List<T> map(int count, IntFunction<T> task) {
        return pool.map(count, task);
    }

    @Override
    public boolean stopped() {
        if (!stopped
                && (System.nanoTime() - started >= allowedNanos || caller.isInterrupted() || settings.isCancelled())) {
            stopped = true;
        }
        return stopped;
    }

    @Override
    public synchronized void progress(String stage, double share) {
        settings.progress().report(stage, share > 0 ? Math.min(1, share) : 0);
    }

    @Override
    public RandomGenerator random(long stream) {
        // A generator's first output is a hash of its seed, and a split has an increment of its own.
        long base = new SplittableRandom(seed()).nextLong();
        return new SplittableRandom(new SplittableRandom(base + stream).nextLong()).split();
    }

    @Override
    public void close() {
        pool.close();
    }
}
