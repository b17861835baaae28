package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How far apart two values of a factor must be to count as different: a power of ten, taken from the nearest unit of a good design. */
record Resolution(NavigableMap<Double, Double> byValue) {

    /** At least this many different values fit in the distance over which the sensitivity changes much. */
    private static final double STEPS_PER_SCALE = 6;

    /** Units share the typical resolution, unless their scale is this many times larger or smaller. */
    private static final double UNLIKE = 100;

    static Resolution of(Design good, double[][] scales, int factor) {
        double[] sorted =
                Arrays.stream(scales).mapToDouble(unit -> unit[factor]).sorted().toArray();
        double typical = sorted[sorted.length / 2];
        NavigableMap<Double, Double> byValue = new TreeMap<>();
        for (int i = 0; i < good.size(); i++) {
            double own = scales[i][factor];
            double scale = own > UNLIKE * typical || typical > UNLIKE * own ? own : typical;
            byValue.merge(
                    good.unit(i)[factor],
                    scale == 0 ? 0 : Math.pow(10, Math.floor(Math.log10(scale / STEPS_PER_SCALE))),
                    Math::min);
        }
        return new Resolution(byValue);
    }

    double at(double value) {
        Map.Entry<Double, Double> below = byValue.floorEntry(value);
        Map.Entry<Double, Double> above = byValue.higherEntry(value);
        if (below == null || above == null) {
            return (below == null ? byValue.firstEntry() : below).getValue();
        }
        return value - below.getKey() <= above.getKey() - value ? below.getValue() : above.getValue();
    }
}
