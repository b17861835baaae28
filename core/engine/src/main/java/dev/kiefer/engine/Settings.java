package dev.kiefer.engine;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;

/** How one job is run. Only the seed, and a limit that cuts the job short, change its result. Immutable. */
public final class Settings {
    private static final int MOST_THREADS = 1024;

    private long seed = 1;
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private Optional<Executor> executor = Optional.empty();
    private Optional<Duration> timeLimit = Optional.empty();
    private Progress progress = (stage, share) -> {};
    private BooleanSupplier cancelled = () -> false;

    private Settings() {}

    /** Seed 1, a thread for each processor and no time limit. */
    public static Settings defaults() {
        return new Settings();
    }

    public Settings withSeed(long seed) {
        Settings changed = copy();
        changed.seed = seed;
        return changed;
    }

    /** Uses at most this many threads at once, counting the caller's own. */
    public Settings withThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "the number of threads is " + threads,
                    "Give a number from 1 to " + MOST_THREADS + ".");
        }
        Settings changed = copy();
        changed.threads = threads;
        return changed;
    }

    /** Borrows threads from an executor and starts none. The caller's thread works too, so a busy executor blocks nothing. */
    public Settings withExecutor(Executor executor) {
        Settings changed = copy();
        changed.executor = Optional.of(executor);
        return changed;
    }

    /** Ends the search after this time, with the best result so far and its true bound. */
    public Settings withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    Location.NOWHERE,
                    "the time limit is negative",
                    "Give a time of zero or more.");
        }
        Settings changed = copy();
        changed.timeLimit = Optional.of(limit);
        return changed;
    }

    public Settings withProgress(Progress progress) {
        Settings changed = copy();
        changed.progress = progress;
        return changed;
    }

    /**
     * Ends the search, as a time limit does, once {@code cancelled} is true; it is asked often, from any of the job's threads.
     * Interrupting the caller's thread has the same effect.
     */
    public Settings withCancel(BooleanSupplier cancelled) {
        Settings changed = copy();
        changed.cancelled = cancelled;
        return changed;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    public Optional<Executor> executor() {
        return executor;
    }

    public Optional<Duration> timeLimit() {
        return timeLimit;
    }

    public Progress progress() {
        return progress;
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    private Settings copy() {
        Settings copy = new Settings();
        copy.seed = seed;
        copy.threads = threads;
        copy.executor = executor;
        copy.timeLimit = timeLimit;
        copy.progress = progress;
        copy.cancelled = cancelled;
        return copy;
    }
}
