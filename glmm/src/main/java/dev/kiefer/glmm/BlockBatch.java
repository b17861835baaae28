package dev.kiefer.glmm;

/**
 * Blocks in columns, one to a lane. A run that is absent from its block has a row and loadings of zero, and some possible
 * predictor.
 *
 * @param predictors η without the random effects, as {@code [run][lane]}
 * @param loadings as {@code [run][effect][lane]}; see {@link Blocks}
 * @param present one or zero, as {@code [run][lane]}
 * @param rows the model matrix X as {@code [run][parameter][lane]}; the only columns that may be written
 */
@SuppressWarnings("ArrayRecordComponent") // A view of work columns, never compared.
public record BlockBatch(
        int lanes, double[][] predictors, double[][][] loadings, double[][] present, double[][][] rows) {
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
