package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import java.util.Arrays;

/**
 * The kernel for moving a share t of the weight from one unit to another. With U holding the whitened factors of the
 * arriving and the leaving unit, M changes from I to I + U S U′, where S = diag(t, …, −t, …). Everything follows from
 * eliminating the small matrix K = S⁻¹ + U′U in all lanes at once.
 */
final class ExchangeRatio {
    /** A move that leaves less than this share of a direction's information counts as leaving this much. */
    private static final double LEAST = 1e-12;

    private ExchangeRatio() {}

    /**
     * Writes the ratio of the new determinant to the old, det S · det K. If there are probes, writes instead the ratio of
     * the new trace H M⁻¹ to the old, 1 − trace K⁻¹V′V.
     *
     * @param whitened the columns of U, as {@code [column][parameter][lane]}
     * @param probed the columns of V, which is the root of H times U, or empty columns; they are overwritten
     */
    static void fill(double[][][] whitened, double[][][] probed, double share, double[] out, int lanes) {
        int order = whitened.length;
        try (Scratch scratch = Scratch.open()) {
            double[][][] small = scratch.columns(order, order);
            for (int a = 0; a < order; a++) {
                for (int b = a; b < order; b++) {
                    Lanes.sumProducts(small[a][b], whitened[a], whitened[b], whitened[a].length, lanes);
                }
            }
            double[] reciprocal = scratch.column();
            double[] work = scratch.column();
            Arrays.fill(out, 0, lanes, 1);
            for (int a = 0; a < order; a++) {
                double signed = a < order / 2 ? share : -share;
                double[] pivot = small[a][a];
                for (int lane = 0; lane < lanes; lane++) {
                    pivot[lane] = Math.max(LEAST, 1 + signed * pivot[lane]);
                    reciprocal[lane] = signed / pivot[lane];
                }
                if (probed[a].length == 0) {
                    Columns.multiply(out, out, pivot, lanes);
                } else {
                    Lanes.sumProducts(work, probed[a], probed[a], probed[a].length, lanes);
                    Columns.subtractProduct(out, work, reciprocal, lanes);
                }
                for (int b = a + 1; b < order; b++) {
                    Columns.multiply(work, small[a][b], reciprocal, lanes);
                    for (int c = b; c < order; c++) {
                        Columns.subtractProduct(small[b][c], work, small[a][c], lanes);
                    }
                    for (int k = 0; k < probed[b].length; k++) {
                        Columns.subtractProduct(probed[b][k], work, probed[a][k], lanes);
                    }
                }
            }
        }
        for (int lane = 0; lane < lanes; lane++) {
            out[lane] = out[lane] > 1e-200 ? out[lane] : 1e-200;
        }
    }
}
