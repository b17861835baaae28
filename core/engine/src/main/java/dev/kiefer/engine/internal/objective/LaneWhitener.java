package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The kernel that finds W = L⁻¹ for a design at a batch of draws, by a Cholesky factorisation in every lane. If that loses
 * too many digits, it is repeated on the factors whitened so far, which is as accurate as a QR decomposition.
 */
final class LaneWhitener {
    /** One pass is enough if every pivot keeps this share of its diagonal element. */
    private static final double SOUND = 1e-7;

    private static final double LEAST_PIVOT = 1e-14;

    /** The second pass keeps pivots above this, so that W does not magnify rounding errors beyond 1e-5. */
    private static final double LEAST_SECOND_PIVOT = 1e-8;

    private final CheckedModel model;
    private final Design design;
    private final Batch draws;
    private final int size;
    private final int lanes;

    private LaneWhitener(CheckedModel model, Design design, Batch draws) {
        this.model = model;
        this.design = design;
        this.draws = draws;
        size = draws.width();
        lanes = draws.size();
    }

    /**
     * The whitener of each draw.
     *
     * @param rows the rows of W up to the diagonal
     * @param raised the lanes that are so near singular that their W is that of a slightly larger M
     */
    @SuppressWarnings("ArrayRecordComponent") // A pair of results, never compared.
    record Whiteners(double[][][] rows, BitSet raised) {}

    /** The whiteners, or nothing if some parameter has no information at all for a draw. */
    static @Nullable Whiteners of(CheckedModel model, Design design, Batch draws) {
        return new LaneWhitener(model, design, draws).whiten();
    }

    private @Nullable Whiteners whiten() {
        BitSet raised = new BitSet();
        double[][][] whitener = null;
        try (Scratch scratch = Scratch.open()) {
            double[][][] matrix = accumulate(null, scratch);
            if (!isInRange(matrix)) {
                whitener = rescaling();
                matrix = accumulate(whitener, scratch);
                if (!isInRange(matrix)) {
                    return null;
                }
            }
            boolean sound = factorise(matrix, null, scratch);
            whitener = solve(matrix, whitener);
            if (!sound) {
                matrix = accumulate(whitener, scratch);
                factorise(matrix, raised, scratch);
                whitener = solve(matrix, whitener);
            }
        }
        return new Whiteners(whitener, raised);
    }

    /** Passes every column of every factor, with its weight, and then the rows of the prior information. */
    private void forEachColumn(ObjDoubleConsumer<double[][]> action) {
        try (Scratch scratch = Scratch.open()) {
            double[][][] factor = scratch.columns(model.model().rank(), size);
            for (int i = 0; i < design.size(); i++) {
                if (design.weight(i) > 0) {
                    model.model().factorAcross(design.unit(i), draws, factor);
                    for (double[][] column : factor) {
                        action.accept(column, design.weight(i));
                    }
                }
            }
            for (double[] row : model.priorRows()) {
                for (int j = 0; j < size; j++) {
                    Arrays.fill(factor[0][j], row[j]);
                }
                action.accept(factor[0], 1);
            }
        }
    }

    private double[][][] accumulate(double @Nullable [][][] whitener, Scratch scratch) {
        double[][][] matrix = new double[size][][];
        for (int j = 0; j < size; j++) {
            matrix[j] = scratch.columns(j + 1);
            for (double[] element : matrix[j]) {
                Arrays.fill(element, 0, lanes, 0);
            }
        }
        double[][] whitened = scratch.columns(size);
        double[] weighted = scratch.column();
        forEachColumn((column, weight) -> {
            if (whitener != null) {
                Lanes.times(whitened, whitener, column, lanes);
            }
            double[][] vector = whitener == null ? column : whitened;
            for (int j = 0; j < size; j++) {
                Columns.scale(weighted, weight, vector[j], lanes);
                for (int k = 0; k <= j; k++) {
                    Columns.addProduct(matrix[j][k], weighted, vector[k], lanes);
                }
            }
        });
        return matrix;
    }

    private boolean isInRange(double[][][] matrix) {
        for (int j = 0; j < size; j++) {
            for (int lane = 0; lane < lanes; lane++) {
                if (!(matrix[j][j][lane] > 1e-200 && matrix[j][j][lane] < 1e200)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The diagonal W that brings each parameter's largest factor to one. An undefined factor is an error. */
    private double[][][] rescaling() {
        double[][][] diagonal = Lanes.triangle(size, lanes);
        forEachColumn((column, weight) -> {
            for (int j = 0; j < size; j++) {
                for (int lane = 0; lane < lanes; lane++) {
                    diagonal[j][j][lane] = Math.max(diagonal[j][j][lane], Math.abs(column[j][lane]));
                }
            }
        });
        for (int j = 0; j < size; j++) {
            for (int lane = 0; lane < lanes; lane++) {
                if (!Double.isFinite(diagonal[j][j][lane])) {
                    double[] parameters = draws.row(lane);
                    design.units().forEach(unit -> model.check(unit, parameters));
                }
                diagonal[j][j][lane] = 1 / diagonal[j][j][lane];
            }
        }
        return diagonal;
    }

    /** Overwrites M with L, whose diagonal is stored as reciprocals, and returns whether no pivot lost many digits. The second pass, whose M is near the identity, marks the lanes whose pivots it has to raise. */
    private boolean factorise(double[][][] matrix, @Nullable BitSet raised, Scratch scratch) {
        double[] sum = scratch.column();
        boolean sound = true;
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < j; k++) {
                Lanes.sumProducts(sum, matrix[j], matrix[k], k, lanes);
                Columns.addScaled(matrix[j][k], -1, sum, lanes);
                Columns.multiply(matrix[j][k], matrix[j][k], matrix[k][k], lanes);
            }
            Lanes.sumProducts(sum, matrix[j], matrix[j], j, lanes);
            double[] diagonal = matrix[j][j];
            for (int lane = 0; lane < lanes; lane++) {
                double pivot = diagonal[lane] - sum[lane];
                double floor = raised == null ? LEAST_PIVOT * diagonal[lane] : LEAST_SECOND_PIVOT;
                if (!(pivot > SOUND * diagonal[lane] && pivot > floor)) {
                    sound = false;
                    if (raised != null && !(pivot > floor)) {
                        raised.set(lane);
                    }
                    pivot = pivot > floor ? pivot : floor;
                }
                diagonal[lane] = 1 / Math.sqrt(pivot);
            }
        }
        return sound;
    }

    /** L⁻¹ times the whitener so far, by forward substitution. */
    private double[][][] solve(double[][][] root, double @Nullable [][][] earlier) {
        double[][][] whitener = earlier == null ? Lanes.triangle(size, lanes) : earlier;
        for (int j = 0; j < size; j++) {
            if (earlier == null) {
                Arrays.fill(whitener[j][j], 1);
            }
            for (int column = 0; column <= j; column++) {
                for (int k = column; k < j; k++) {
                    Columns.subtractProduct(whitener[j][column], root[j][k], whitener[k][column], lanes);
                }
                Columns.multiply(whitener[j][column], whitener[j][column], root[j][j], lanes);
            }
        }
        return whitener;
    }
}
