package dev.kiefer.api;

import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** The one seam through which independent tasks run. Results never depend on the number of threads. */
@Provided
public interface Workers {
    /** Runs {@code task} for 0 to {@code count - 1}, perhaps in parallel, and returns the results in that order. */
    <T> List<T> map(int count, IntFunction<T> task);

    /** Whether the time is up or the caller has cancelled, so that work should end with the best result so far. */
    boolean stopped();

    /**
     * Whether the job has been stopped for so long that even the work of finishing a result, such as its bound, must be given up.
     */
    default boolean overdue() {
        return false;
    }

    /** The time until the job's limit; infinite if it has none. */
    default double secondsLeft() {
        return Double.POSITIVE_INFINITY;
    }

    /** Tells the user what is being done, and what share of it is complete. */
    void progress(String stage, double share);

    /** The random numbers of one stream: fixed by the user's seed, and independent of those of other streams. */
    RandomGenerator random(long stream);
}
