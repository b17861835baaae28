package dev.kiefer.api.region;

import java.util.Arrays;
import java.util.List;

/**
 * Up to {@link #CAPACITY} units or parameter vectors, stored as one array for each coordinate. Plain loops over such
 * columns become vector instructions. A position in the columns is called a lane.
 */
public final class Batch {
    public static final int CAPACITY = 256;

    private final double[][] columns;
    private final int size;

    /** A view of the first {@code size} lanes of the columns, which are not copied. */
    public Batch(double[][] columns, int size) {
        this.columns = columns;
        this.size = size;
    }

    /** A batch of at least one row and at most {@link #CAPACITY}. */
    public static Batch of(double[]... rows) {
        return fill(new double[rows[0].length][rows.length], Arrays.asList(rows), 0);
    }

    /** Copies the rows from {@code start} on into the columns, until the batch is full or the rows end. */
    public static Batch fill(double[][] columns, List<double[]> rows, int start) {
        int size = Math.min(CAPACITY, rows.size() - start);
        for (int lane = 0; lane < size; lane++) {
            double[] row = rows.get(start + lane);
            for (int j = 0; j < columns.length; j++) {
                columns[j][lane] = row[j];
            }
        }
        return new Batch(columns, size);
    }

    /** The number of lanes in use. */
    public int size() {
        return size;
    }

    /** The number of columns. */
    public int width() {
        return columns.length;
    }

    /** One coordinate of every lane; read it only. */
    public double[] column(int index) {
        return columns[index];
    }

    /** A view of some neighbouring columns, such as one run of a block. */
    public Batch slice(int first, int count) {
        return new Batch(Arrays.copyOfRange(columns, first, first + count), size);
    }

    /** A copy of one lane. */
    public double[] row(int lane) {
        double[] row = new double[columns.length];
        for (int j = 0; j < row.length; j++) {
            row[j] = columns[j][lane];
        }
        return row;
    }
}
