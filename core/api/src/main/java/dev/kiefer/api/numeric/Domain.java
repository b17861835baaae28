package dev.kiefer.api.numeric;

import java.util.function.Consumer;

/** A set of vectors that an {@link Ascent} stays within. Distances are measured in the given scale of each coordinate. */
public interface Domain {
    /** Moves a vector to a nearby member of the set, leaving coordinates of scale zero alone; false if none is found. */
    boolean project(double[] x, double[] scales);

    /**
     * The projection onto the face of the set that holds {@code x} back from moving along {@code slope}. The slope, and
     * the directions that the result changes in place, are in scaled coordinates.
     */
    Consumer<double[]> face(double[] x, double[] scales, double[] slope);

    /** The vectors between two others, whose elements may be infinite. */
    static Domain box(double[] lower, double[] upper) {
        return new Domain() {
            @Override
            public boolean project(double[] x, double[] scales) {
                for (int j = 0; j < x.length; j++) {
                    x[j] = Math.max(lower[j], Math.min(upper[j], x[j]));
                }
                return true;
            }

            @Override
            public Consumer<double[]> face(double[] x, double[] scales, double[] slope) {
                boolean[] held = new boolean[x.length];
                for (int j = 0; j < x.length; j++) {
                    held[j] = scales[j] == 0
                            || (x[j] <= lower[j] && slope[j] <= 0)
                            || (x[j] >= upper[j] && slope[j] >= 0);
                }
                return direction -> {
                    for (int j = 0; j < held.length; j++) {
                        direction[j] = held[j] ? 0 : direction[j];
                    }
                };
            }
        };
    }
}
