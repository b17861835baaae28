package dev.kiefer.criteria.internal.quadrature;

import dev.kiefer.api.region.Batch;
import java.util.function.BiConsumer;

/** Gathers units one at a time into batches. */
final class Batcher {
    private final BiConsumer<Batch, double[]> each;
    private final double[][] columns;
    private final double[] weights = new double[Batch.CAPACITY];
    private int lanes;
    private double total;

    Batcher(int width, BiConsumer<Batch, double[]> each) {
        this.each = each;
        columns = new double[width][Batch.CAPACITY];
    }

    void add(double[] unit, double weight) {
        for (int j = 0; j < columns.length; j++) {
            columns[j][lanes] = unit[j];
        }
        weights[lanes++] = weight;
        total += weight;
        if (lanes == Batch.CAPACITY) {
            finish();
        }
    }

    /** Passes on what is left, and returns the sum of all the weights. */
    double finish() {
        if (lanes > 0) {
            each.accept(new Batch(columns, lanes), weights);
        }
        lanes = 0;
        return total;
    }
}
