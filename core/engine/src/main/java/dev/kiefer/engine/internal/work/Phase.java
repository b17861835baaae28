package dev.kiefer.engine.internal.work;

import dev.kiefer.api.Workers;
import java.io.Serial;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * The workers of one part of a job. Under a time limit it is stopped after its share of the time, so that the parts after it get
 * some too. With no limit it changes nothing.
 */
public final class Phase implements Workers {

    private final Workers whole;

    /** The seconds that are kept for what follows. */
    private final double reserve;

    /** Whether its bounds too are given up when its time is spent. */
    private final boolean isStrict;

    private volatile boolean isCut;
    private volatile boolean isDispensable;

    private Phase(Workers whole, double reserve, boolean isStrict) {
        this.isStrict = isStrict;
        this.whole = whole;
        this.reserve = reserve;
    }

    /** A phase that may take some share of the time that is left. */
    public static Phase of(Workers whole, double share) {
        return new Phase(whole, reserve(whole, share), false);
    }

    /** The same for a phase that must not run on for the sake of a bound: it is overdue as soon as it is stopped. */
    public static Phase strict(Workers whole, double share) {
        return new Phase(whole, reserve(whole, share), true);
    }

    private static double reserve(Workers whole, double share) {
        double left = whole.secondsLeft();
        return Double.isFinite(left) ? (1 - share) * Math.max(0, left) : 0;
    }

    /** Whether the job has been stopped, or this phase or one within it was told to stop. */
    public boolean wasCut() {
        return isCut || whole.stopped();
    }

    /** Does work that the result can do without, and gives it up between two tasks if the job becomes overdue. */
    public <T> Optional<T> unlessOverdue(Supplier<T> work) {
        isDispensable = true;
        try {
            return overdue() ? Optional.empty() : Optional.of(work.get());
        } catch (GivenUp late) {
            return Optional.empty();
        } finally {
            isDispensable = false;
        }
    }

    @Override
    public <T> List<T> map(int count, IntFunction<T> task) {
        return whole.map(
                count,
                !isDispensable
                        ? task
                        : index -> {
                            if (overdue()) {
                                throw new GivenUp();
                            }
                            return task.apply(index);
                        });
    }

    @Override
    public boolean stopped() {
        boolean isSpent = reserve > 0 && secondsLeft() <= 0;
        if (isSpent) {
            cut();
        }
        return isSpent || whole.stopped();
    }

    private void cut() {
        isCut = true;
        if (whole instanceof Phase outer) {
            outer.cut();
        }
    }

    @Override
    public boolean overdue() {
        return isStrict ? stopped() : whole.overdue();
    }

    @Override
    public double secondsLeft() {
        return whole.secondsLeft() - reserve;
    }

    @Override
    public void progress(String stage, double share) {
        whole.progress(stage, share);
    }

    @Override
    public RandomGenerator random(long stream) {
        return whole.random(stream);
    }

    private static final class GivenUp extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;
    }
}
