package dev.kiefer.glmm;

/**
 * Blocks in columns, one to a lane. A run that is absent from its block has a row and loadings of zero, and some possible
 * predictor.
 */
public final class BlockBatch {
    private final int lanes;
    private final double[][] predictors;
    private final double[][][] loadings;
    private final double[][] present;
    private final double[][][] rows;

    public BlockBatch(int lanes, double[][] predictors, double[][][] loadings, double[][] present, double[][][] rows) {
        this.lanes = lanes;
        this.predictors = predictors;
        this.loadings = loadings;
        this.present = present;
        this.rows = rows;
    }

    public int lanes() {
        return lanes;
    }

    /** η without the random effects, as {@code [run][lane]}. */
    public double[][] predictors() {
        return predictors;
    }

    /** As {@code [run][effect][lane]}; see {@link Blocks}. */
    public double[][][] loadings() {
        return loadings;
    }

    /** One or zero, as {@code [run][lane]}. */
    public double[][] present() {
        return present;
    }

    /** The model matrix X as {@code [run][parameter][lane]}; the only columns that may be written. */
    public double[][][] rows() {
        return rows;
    }

    public int runs() {
        return rows.length;
    }

    public int parameters() {
        return rows[0].length;
    }

    public int effects() {
        return loadings[0].length;
    }
}
