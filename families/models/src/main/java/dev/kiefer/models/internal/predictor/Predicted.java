package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The values of some {@link Predictors} in each lane, and the chain rule from them to the parameters. */
@SuppressWarnings("MutablePublicArray") // Kernels need bare columns, and know these two by identity.
public final class Predicted {
    /** A slope that is zero in every lane, and costs nothing. Never write to it. */
    public static final double[] ZERO = new double[Batch.CAPACITY];

    /** A slope that is one in every lane. Never write to it. */
    public static final double[] ONE =
            DoubleStream.generate(() -> 1).limit(Batch.CAPACITY).toArray();

    private interface Part {
        void addTo(double[][] gradient, double[][] slopes);
    }

    private final double[][] values;
    private final int lanes;
    private final List<Part> parts = new ArrayList<>();

    public Predicted(double[][] values, int lanes) {
        this.values = values;
        this.lanes = lanes;
    }

    /** As {@code [predictor][lane]}. */
    public double[][] values() {
        return values;
    }

    public Batch batch() {
        return new Batch(values, lanes);
    }

    /** Records a predictor's derivatives by the parameters from {@code first} on, with a column for each. */
    public void dependsOn(int predictor, int first, double[][] columns) {
        parts.add((gradient, slopes) -> {
            for (int j = 0; j < columns.length && slopes[predictor] != ZERO; j++) {
                Columns.addProduct(gradient[first + j], slopes[predictor], columns[j], lanes);
            }
        });
    }

    /** Records derivatives that are the same in every lane. */
    public void dependsOn(int predictor, int first, double[] row) {
        parts.add((gradient, slopes) -> {
            for (int j = 0; j < row.length && slopes[predictor] != ZERO; j++) {
                if (row[j] != 0) {
                    Columns.addScaled(gradient[first + j], row[j], slopes[predictor], lanes);
                }
            }
        });
    }

    /** Turns derivatives by the predictors into derivatives by the parameters. */
    void chain(double[][] slopes, double[][] gradient) {
        for (double[] column : gradient) {
            Arrays.fill(column, 0, lanes, 0);
        }
        for (Part part : parts) {
            part.addTo(gradient, slopes);
        }
    }

    /** Does so for each of several functions. */
    void chain(double[][][] slopes, double[][][] gradients) {
        for (int k = 0; k < slopes.length; k++) {
            chain(slopes[k], gradients[k]);
        }
    }

    /** The slopes of one of the predictors itself. */
    double[][] only(int predictor) {
        double[][] slopes = new double[values.length][];
        Arrays.setAll(slopes, a -> a == predictor ? ONE : ZERO);
        return slopes;
    }

    /** The values in arrays of their own, which outlive the scratch. */
    Batch copy() {
        return new Batch(
                Arrays.stream(values)
                        .map(column -> Arrays.copyOf(column, lanes))
                        .toArray(double[][]::new),
                lanes);
    }
}
