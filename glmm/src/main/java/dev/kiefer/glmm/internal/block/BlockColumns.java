package dev.kiefer.glmm.internal.block;

import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.glmm.BlockBatch;
import java.util.Arrays;

/** Lays blocks out as a {@link BlockBatch}. A run whose coordinates are NaN is absent. */
public final class BlockColumns {
    private final ConditionalResponse predictor;
    private final BlockBatch batch;

    /** The rows of the batch are the columns of {@code factor}. */
    public BlockColumns(ConditionalResponse predictor, int runs, int lanes, double[][][] factor, Scratch scratch) {
        this.predictor = predictor;
        int parameters = predictor.formula().columns().size();
        double[][][] rows = new double[runs][][];
        for (int run = 0; run < runs; run++) {
            rows[run] = factor[run].length == parameters ? factor[run] : Arrays.copyOf(factor[run], parameters);
        }
        batch = new BlockBatch(
                lanes,
                scratch.columns(runs),
                scratch.columns(runs, predictor.random().count()),
                scratch.columns(runs),
                rows);
    }

    /** A block in each lane. */
    public BlockBatch of(Batch units, double[] parameters) {
        int factors = units.width() / batch.runs();
        for (int run = 0; run < batch.runs(); run++) {
            Batch points = units.slice(run * factors, factors);
            predictor.formula().fill(points, batch.rows()[run]);
            predictor.formula().predictor(points, batch.rows()[run], parameters, batch.predictors()[run]);
            predictor.random().loadings(points, batch.loadings()[run]);
            Arrays.fill(batch.present()[run], 0, batch.lanes(), 1);
            double[] first = points.column(0);
            for (int lane = 0; lane < batch.lanes(); lane++) {
                if (Double.isNaN(first[lane])) {
                    remove(run, lane);
                }
            }
        }
        return batch;
    }

    /** One block, with a parameter vector in each lane. */
    public BlockBatch across(double[] unit, Batch draws) {
        int factors = unit.length / batch.runs();
        for (int run = 0; run < batch.runs(); run++) {
            double[] point = Arrays.copyOfRange(unit, run * factors, (run + 1) * factors);
            repeat(predictor.formula().predictorAcross(point, draws, batch.predictors()[run]), batch.rows()[run]);
            repeat(predictor.random().loadings(point), batch.loadings()[run]);
            Arrays.fill(batch.present()[run], 0, batch.lanes(), 1);
            for (int lane = 0; lane < batch.lanes() && Double.isNaN(point[0]); lane++) {
                remove(run, lane);
            }
        }
        return batch;
    }

    private void repeat(double[] values, double[][] columns) {
        for (int k = 0; k < values.length; k++) {
            Arrays.fill(columns[k], 0, batch.lanes(), values[k]);
        }
    }

    private void remove(int run, int lane) {
        batch.present()[run][lane] = 0;
        batch.predictors()[run][lane] = predictor.weighting().range().inside(0.6);
        for (double[] column : batch.rows()[run]) {
            column[lane] = 0;
        }
        for (double[] column : batch.loadings()[run]) {
            column[lane] = 0;
        }
    }
}
