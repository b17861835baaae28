package dev.kiefer.criteria.internal.quadrature;

import java.util.ArrayList;
import java.util.List;

/** A list of weighted settings of some of the factors. */
final class WeightedPoints {
    private final int[] factors;
    private final List<double[]> rows = new ArrayList<>();

    WeightedPoints(int... factors) {
        this.factors = factors;
    }

    /** Adds the settings that a whole point has of these factors. */
    void add(double[] point, double weight) {
        double[] row = new double[factors.length + 1];
        for (int j = 0; j < factors.length; j++) {
            row[j] = point[factors[j]];
        }
        row[factors.length] = weight;
        rows.add(row);
    }

    int size() {
        return rows.size();
    }

    /** Writes one node's settings into the point that starts at an offset in a unit, and returns its weight. */
    double write(int node, double[] unit, int offset) {
        double[] row = rows.get(node);
        for (int j = 0; j < factors.length; j++) {
            unit[offset + factors[j]] = row[j];
        }
        return row[factors.length];
    }
}
