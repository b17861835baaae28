package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.Workers;
import dev.kiefer.engine.internal.Lazy;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** The workers of one solve within a larger job, which may go on for a moment after that job has been stopped. */
public final class GracePeriod implements Workers {
    private static final long ALLOWED_NANOS = 1_000_000_000;

    private final Workers workers;
    private final Lazy<Long> noticed = new Lazy<>(System::nanoTime);

    public GracePeriod(Workers workers) {
        this.workers = workers;
    }

    @Override
    public <T> List<T> map(int count, IntFunction<T> task) {
        return workers.map(count, task);
    }

    @Override
    public boolean stopped() {
        return workers.stopped() && noticed.get() + ALLOWED_NANOS - System.nanoTime() < 0;
    }

    @Override
    public void progress(String stage, double share) {
        // A solve within a larger job has no progress of its own to show.
    }

    @Override
    public RandomGenerator random(long stream) {
        return workers.random(stream);
    }
}
