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
    /** A job ends within a second, or a tenth, of its limit. Its bound may take this share of that; the rest is for the result. */
    private static final double GRACE_SHARE = 0.25;

    /** Someone who cancels has set no deadline, and will wait this long for a bound. */
    private static final double NANOS_AFTER_CANCEL = 10e9;

    private final Settings settings;
    private final WorkerSource.Pool pool;
    private final Thread caller = Thread.currentThread();
    private final long started = System.nanoTime();
    private final double allowedNanos;

    /** When the job is overdue, in nanoseconds from its start; infinite until it is stopped. */
    private volatile double lastNanos = Double.POSITIVE_INFINITY;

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
        if (Double.isInfinite(lastNanos)) {
            long elapsed = System.nanoTime() - started;
            if (elapsed >= allowedNanos || caller.isInterrupted() || settings.isCancelled()) {
                lastNanos = Math.min(
                        allowedNanos + GRACE_SHARE * Math.max(1e9, allowedNanos / 10), elapsed + NANOS_AFTER_CANCEL);
            }
        }
        return Double.isFinite(lastNanos);
    }

    @Override
    public double secondsLeft() {
        return (allowedNanos - (System.nanoTime() - started)) / 1e9;
    }

    @Override
    public boolean overdue() {
        return stopped() && System.nanoTime() - started >= lastNanos;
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
