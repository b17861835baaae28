package dev.kiefer.optimizers.internal.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A unit as the key of a hash map. */
@SuppressWarnings("ArrayRecordComponent") // Compared by its contents, which never change.
record UnitKey(double[] unit) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnitKey key && Arrays.equals(unit, key.unit);
    }

    /** Round numbers have few bits set, and all of them high, so they must be stirred. */
    @Override
    public int hashCode() {
        long hash = 0;
        for (double value : unit) {
            hash = Long.rotateLeft((hash ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L, 29);
        }
        return Long.hashCode(hash);
    }
}
