package dev.kiefer.criteria.internal.quadrature;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The smallest of the unit cube and the simplices that single planes cut from its corners. A mixture fills little of its cube. */
final class BoundingSimplex {
    private double[] plane = {};
    private double depth;
    private double volume = 1;

    /** The allowed side of each plane is where its height is negative. */
    BoundingSimplex(List<double[]> limits, int size) {
        for (double[] limit : limits) {
            double below = -limit[size]
                    - Arrays.stream(limit, 0, size)
                            .map(slope -> Math.min(slope, 0))
                            .sum();
            double cut = 1;
            int sloping = 0;
            for (int k = 0; k < size; k++) {
                cut *= limit[k] == 0 ? 1 : below / Math.abs(limit[k]) / ++sloping;
            }
            if (below > 0 && cut < volume) {
                plane = limit;
                depth = below;
                volume = cut;
            }
        }
    }

    /** Maps a point of the cube into the enclosure so that uniform stays uniform, and returns the enclosure's volume. */
    double place(double[] t) {
        long sloping =
                IntStream.range(0, plane.length - 1).filter(k -> plane[k] != 0).count();
        double left = depth;
        for (int k = 0; k < plane.length - 1; k++) {
            if (plane[k] != 0) {
                double taken = left * (1 - Math.pow(1 - t[k], 1.0 / sloping--));
                left -= taken;
                t[k] = (plane[k] > 0 ? 0 : 1) + taken / plane[k];
            }
        }
        return volume;
    }
}
