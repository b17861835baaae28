package dev.kiefer.engine.internal.region;

import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All combinations of the levels of some factors that meet the constraints. The last factor changes fastest. */
final class GridEnumeration implements Enumeration {
    /** A factor whose values repeat within this many positions is copied from a stored pattern. */
    private static final int LONGEST_PATTERN = 8192;

    private final List<Factor> factors;
    private final @Nullable Constraints constraints;

    /** A linear equality fixes one factor, given the others, which spares a mixture most of its grid. */
    private @Nullable Comparison equality;

    private int dependent = -1;
    private final double[] strides;
    private final double[][] patterns;
    private final double span;

    GridEnumeration(List<Factor> factors, @Nullable Constraints constraints) {
        this.factors = factors;
        this.constraints = constraints;
        for (Comparison comparison : constraints == null ? List.<Comparison>of() : constraints.equalities()) {
            double[] slope = comparison.slope(new double[factors.size()]);
            for (int j = 0; j < slope.length; j++) {
                if (slope[j] != 0
                        && (dependent < 0
                                || factors.get(j).levelCount()
                                        > factors.get(dependent).levelCount())) {
                    equality = comparison;
                    dependent = j;
                }
            }
        }
        strides = new double[factors.size()];
        patterns = new double[factors.size()][0];
        double stride = 1;
        for (int j = factors.size() - 1; j >= 0; j--) {
            strides[j] = stride;
            stride *= j == dependent ? 1 : factors.get(j).levelCount();
            if (stride <= LONGEST_PATTERN && j != dependent) {
                patterns[j] = new double[(int) stride + Batch.CAPACITY];
                fillRuns(j, 0, patterns[j], patterns[j].length);
            }
        }
        span = stride;
    }

    @Override
    public double span() {
        return span;
    }

    @Override
    public int width() {
        return factors.size();
    }

    @Override
    public Batch fill(long start, double[][] columns) {
        int lanes = (int) Math.min(Batch.CAPACITY, span - (double) start);
        for (int j = 0; j < columns.length; j++) {
            if (patterns[j].length > 0) {
                System.arraycopy(
                        patterns[j], (int) (start % (patterns[j].length - Batch.CAPACITY)), columns[j], 0, lanes);
            } else if (j != dependent) {
                fillRuns(j, start, columns[j], lanes);
            }
        }
        Batch batch = new Batch(columns, lanes);
        if (equality != null) {
            solve(equality, batch);
        }
        return constraints == null ? batch : filter(constraints, columns, batch);
    }

    private void fillRuns(int j, long start, double[] column, int lanes) {
        long stride = (long) strides[j];
        for (int lane = 0; lane < lanes; ) {
            long run = (start + lane) / stride;
            int end = (int) Math.min(lanes, (run + 1) * stride - start);
            Arrays.fill(column, lane, end, factors.get(j).level((int)
                    (run % factors.get(j).levelCount())));
            lane = end;
        }
    }

    private void solve(Comparison linear, Batch batch) {
        Factor factor = factors.get(dependent);
        double slope = linear.slope(new double[factors.size()])[dependent];
        double[] column = batch.column(dependent);
        Arrays.fill(column, 0);
        try (Scratch scratch = Scratch.open()) {
            double[] rest = scratch.column();
            linear.values(batch, rest);
            for (int lane = 0; lane < batch.size(); lane++) {
                double value = -rest[lane] / slope;
                column[lane] = value <= factor.lower() ? factor.lower() : factor.level(factor.nearestLevel(value));
            }
        }
    }

    private static Batch filter(Constraints constraints, double[][] columns, Batch batch) {
        boolean[] allowed = new boolean[batch.size()];
        constraints.holds(batch, Constraints.ROUNDING, allowed);
        int kept = 0;
        for (double[] column : columns) {
            kept = 0;
            for (int lane = 0; lane < allowed.length; lane++) {
                column[kept] = column[lane];
                kept += allowed[lane] ? 1 : 0;
            }
        }
        return new Batch(columns, kept);
    }
}
