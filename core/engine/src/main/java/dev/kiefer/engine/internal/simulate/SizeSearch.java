package dev.kiefer.engine.internal.simulate;

import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/** Brackets and bisects the least number of units that passes a test which mostly, but not always, stays passed. */
final class SizeSearch {
    /** With discrete responses power is saw-toothed in the size, so this many sizes below the answer must all fall short. */
    private static final int TEETH = 3;

    /** Sizes that differ by less than one part in this many differ by less than the noise of a simulation. */
    private static final int RESOLUTION = 200;

    private final IntPredicate reaches;
    private final BooleanSupplier stopped;
    private final int most;

    SizeSearch(IntPredicate reaches, BooleanSupplier stopped, int most) {
        this.reaches = reaches;
        this.stopped = stopped;
        this.most = most;
    }

    /** The first size that passes, in ever longer strides from the start; none if the sizes or the time run out. */
    OptionalInt upFrom(int start) {
        int size = start;
        for (int stride = Math.max(1, start / 50); !reaches.test(size); stride *= 2) {
            if (size >= most || stopped.getAsBoolean()) {
                return OptionalInt.empty();
            }
            size = Math.min(most, size + stride);
        }
        return OptionalInt.of(size);
    }

    /** The least size found to pass, given one that does and a smaller one, or zero, that does not. */
    int between(int failing, int passing) {
        int low = failing;
        int high = passing;
        for (int stride = Math.max(1, high / 50); low == 0 && high > stride && !stopped.getAsBoolean(); stride *= 2) {
            if (reaches.test(high - stride)) {
                high -= stride;
            } else {
                low = high - stride;
            }
        }
        while (high - low > 1 + high / RESOLUTION && !stopped.getAsBoolean()) {
            int middle = (low + high) / 2;
            if (reaches.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        for (int below = high - 1;
                high < RESOLUTION && below >= Math.max(1, high - TEETH) && !stopped.getAsBoolean();
                below--) {
            high = reaches.test(below) ? below : high;
        }
        return high;
    }
}
