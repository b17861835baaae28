package dev.kiefer.cli.benchmark;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Field;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** The time for one point's sensitivity in a ten-parameter logistic model, beside the least that plain loops need. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Batch.CAPACITY)
public class ScanBenchmark extends WarmSolves {
    private static final int SIZE = 10;

    private final double[][] columns = new double[SIZE][];
    private final double[][] whitener = new double[SIZE][];
    private final double[] whitened = new double[Batch.CAPACITY];
    private final double[] out = new double[Batch.CAPACITY];
    private Field sensitivity;
    private Batch points;

    @Setup
    public void prepare() {
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(columns, j -> random.doubles(Batch.CAPACITY, -1, 1).toArray());
        Arrays.setAll(whitener, j -> random.doubles(j + 1).toArray());
        points = new Batch(Arrays.copyOf(columns, 3), Batch.CAPACITY);
        sensitivity = Problems.KIEFER
                .design(Problems.named("logistic-quadratic-grid"))
                .sensitivity();
    }

    /** From the factors' values to the sensitivity: model matrix, predictor, weight and quadratic form. */
    @Benchmark
    public double[] scan() {
        sensitivity.fill(points, out);
        return out;
    }

    /** Only ‖L⁻¹f‖² from columns that are already there, and one exponential. */
    @Benchmark
    public double[] bareLoop() {
        Arrays.fill(out, 0);
        for (double[] row : whitener) {
            Arrays.fill(whitened, 0);
            for (int j = 0; j < row.length; j++) {
                Columns.addScaled(whitened, row[j], columns[j], out.length);
            }
            Columns.addProduct(out, whitened, whitened, out.length);
        }
        for (int lane = 0; lane < out.length; lane++) {
            out[lane] *= Math.exp(columns[0][lane]);
        }
        return out;
    }
}
