package dev.kiefer.glmm.internal.fit;

import java.util.Arrays;

/**
 * The argument of a {@link MixedLikelihood}: the parameters θ, then the lower triangle of the root L of the effects'
 * covariance row by row, then log φ if the dispersion is estimated. L is free of bounds, so a variance can reach zero.
 */
public record Coordinates(int parameters, int effects, boolean hasDispersion) {
    /** How many of the coordinates the predictor depends on. It is linear in them. */
    public int linear() {
        return parameters + effects * (effects + 1) / 2;
    }

    int size() {
        return linear() + (hasDispersion ? 1 : 0);
    }

    int ofRoot(int row, int column) {
        return parameters + row * (row + 1) / 2 + column;
    }

    public double[][] root(double[] coordinates) {
        double[][] root = new double[effects][effects];
        for (int r = 0; r < effects; r++) {
            System.arraycopy(coordinates, ofRoot(r, 0), root[r], 0, r + 1);
        }
        return root;
    }

    double[] of(double[] theta, double[][] root, double dispersion) {
        double[] coordinates = Arrays.copyOf(theta, size());
        for (int r = 0; r < effects; r++) {
            System.arraycopy(root[r], 0, coordinates, ofRoot(r, 0), r + 1);
        }
        if (hasDispersion) {
            coordinates[linear()] = Math.log(dispersion);
        }
        return coordinates;
    }
}
