package dev.kiefer.optimizers;

import dev.kiefer.api.region.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns weights into counts. */
final class Rounding {
    private Rounding() {}

    /**
     * Efficient rounding (Pukelsheim and Rieder, 1992): start from ⌈(n − k/2) w⌉ for k units, then add to the unit with the
     * least count over weight, or take from the one with the most. With more units than n, the lightest go.
     */
    static Design efficient(Design design, int total) {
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
        return Tidying.without(Design.exact(design.units(), counts), 0);
    }

    /** The exact design with one run moved from a unit to another, which need not be in it yet. An emptied unit stays. */
    static Design moved(Design design, int from, double[] to) {
        int[] counts = design.counts();
        counts[from]--;
        for (int i = 0; i < counts.length; i++) {
            if (Arrays.equals(design.unit(i), to)) {
                counts[i]++;
                return Design.exact(design.units(), counts);
            }
        }
        List<double[]> units = new ArrayList<>(design.units());
        if (counts[from] == 0) {
            units.set(from, to);
            counts[from] = 1;
            return Design.exact(units, counts);
        }
        units.add(to);
        counts = Arrays.copyOf(counts, units.size());
        counts[units.size() - 1] = 1;
        return Design.exact(units, counts);
    }
}
