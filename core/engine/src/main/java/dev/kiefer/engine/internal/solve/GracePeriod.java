package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.Workers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** The workers of one solve that a larger job cannot do without. It goes on until that job is overdue, and always gets its bound. */
public record GracePeriod(Workers workers) implements Workers {

    @Override
    public <T> List<T> map(int count, IntFunction<T> task) {
        return workers.map(count, task);
    }

    @Override
    public boolean stopped() {
        return workers.overdue();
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
