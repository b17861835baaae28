package dev.kiefer.api.prior;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A way to replace a continuous prior by weighted points. */
public interface Integration {
    /** A rule of at most about {@code size} points, or of the size that the user fixed. */
    Sample rule(Prior prior, int size, RandomGenerator random);

    /**
     * Exactly {@code size} equally weighted draws whose mean is unbiased, so that independent calls give a standard error.
     * The size is a power of two.
     */
    default Sample draws(Prior prior, int size, RandomGenerator random) {
        return Sample.uniform(
                Stream.generate(() -> prior.draw(random)).limit(size).toList());
    }

    /** Whether {@link #rule} ignores the size asked for, so that the search is never refined on a larger one. */
    default boolean isFixedSize() {
        return false;
    }
}
