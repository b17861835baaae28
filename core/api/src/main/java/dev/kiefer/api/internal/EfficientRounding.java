package dev.kiefer.api.internal;

import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns weights into counts. */
public final class EfficientRounding {
    private EfficientRounding() {}

    /**
     * Efficient rounding (Pukelsheim and Rieder, 1992): start from ⌈(n − k/2) w⌉ for k units, then add to the unit with the
     * least count over weight, or take from the one with the most. With more units than n, the lightest go.
     */
    public static Design of(Design design, int total) {
        int size = design.size();
        int[] counts = new int[size];
        int sum = 0;
        for (int i = 0; i < size; i++) {
            counts[i] = (int) Math.max(0, Math.ceil((total - size / 2.0) * design.weight(i) - 1e-7));
            sum += counts[i];
        }
        for (; sum != total; sum += sum < total ? 1 : -1) {
            boolean adding = sum < total;
            int chosen = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < size; i++) {
                double need =
                        adding ? (counts[i] + 1e-6) / design.weight(i) : (1 - 1e-6 - counts[i]) / design.weight(i);
                if ((adding || counts[i] > 0) && need < least) {
                    least = need;
                    chosen = i;
                }
            }
            counts[chosen] += adding ? 1 : -1;
        }
        int[] kept = IntStream.range(0, size).filter(i -> counts[i] > 0).toArray();
        return Design.exact(
                Arrays.stream(kept).mapToObj(design::unit).toList(),
                Arrays.stream(kept).map(i -> counts[i]).toArray());
    }
}
