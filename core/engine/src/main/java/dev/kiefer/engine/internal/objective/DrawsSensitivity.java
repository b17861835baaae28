package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.SlopedField;
import java.util.Arrays;
import java.util.List;

/**
 * The kernel for the sensitivity over a batch of draws: s = m Σ ρₖ ‖Pₖ gₖ‖² over the columns g of a unit's factor. P is
 * the root of H times the whitener, and m is one; or if H is the identity over p, P is the whitener and m is 1/p.
 */
final class DrawsSensitivity implements SlopedField {
    /** A rise above this share of the value is no small step: the model's factor has jumped to another root of its information. */
    private static final double JUMP = 1e-3;

    private final DrawsObjective source;
    private final double[][][] probes;
    private final double multiple;
    private final double[] shares;
    private final int size;
    private final int lanes;

    /** The part of each draw's sensitivity that comes from prior information. */
    private final double[] floor;

    DrawsSensitivity(DrawsObjective source, double[][][] whitener, Tangent[] tangents, double[] shares) {
        this.source = source;
        this.shares = shares;
        size = whitener.length;
        lanes = tangents.length;
        boolean isotropic = tangents[0].rows().isEmpty();
        probes = isotropic ? whitener : probes(whitener, tangents);
        multiple = isotropic ? 1.0 / size : 1;
        floor = new double[lanes];
        for (double[] row : source.model().priorRows()) {
            double[][] column = new double[size][lanes];
            for (int j = 0; j < size; j++) {
                Arrays.fill(column[j], row[j]);
            }
            add(column, floor);
        }
    }

    private static double[][][] probes(double[][][] whitener, Tangent[] tangents) {
        int most = Arrays.stream(tangents)
                .mapToInt(tangent -> tangent.rows().orElseThrow().length)
                .max()
                .orElseThrow();
        double[][][] probes = new double[most][whitener.length][tangents.length];
        try (Scratch scratch = Scratch.open()) {
            double[][] row = scratch.columns(whitener.length);
            for (int k = 0; k < most; k++) {
                for (int lane = 0; lane < tangents.length; lane++) {
                    double[][] own = tangents[lane].rows().orElseThrow();
                    for (int j = 0; j < row.length; j++) {
                        row[j][lane] = k < own.length ? own[k][j] : 0;
                    }
                }
                Lanes.transposeTimes(probes[k], whitener, row, tangents.length);
            }
        }
        return probes;
    }

    /** The rows of each draw's P. */
    double[][][] probes() {
        return probes;
    }

    @Override
    public void fill(Batch units, double[] out) {
        try (Scratch scratch = Scratch.open()) {
            double[] each = scratch.column();
            for (int i = 0; i < units.size(); i++) {
                double[] unit = units.row(i);
                byDraw(unit, each);
                out[i] = Columns.dot(each, shares, lanes);
                for (int lane = 0; lane < lanes && !Double.isFinite(out[i]); lane++) {
                    if (!Double.isFinite(each[lane])) {
                        out[i] = source.model().mend(unit, source.draws().row(lane));
                    }
                }
            }
        }
    }

    /** Writes a unit's sensitivity at each draw. */
    void byDraw(double[] unit, double[] out) {
        try (Scratch scratch = Scratch.open()) {
            System.arraycopy(floor, 0, out, 0, lanes);
            for (double[][] column : source.factor(unit, scratch)) {
                add(column, out);
            }
        }
    }

    private void add(double[][] column, double[] out) {
        try (Scratch scratch = Scratch.open()) {
            double[][] probed = scratch.columns(probes.length);
            Lanes.times(probed, probes, column, lanes);
            double[] squares = scratch.column();
            Lanes.sumProducts(squares, probed, probed, probed.length, lanes);
            Columns.addScaled(out, multiple, squares, lanes);
        }
    }

    // With y = P′P g at the unit, a small change d of g raises s by 2 m Σ ρₖ y′d, which takes p products and not p².
    @Override
    public double[] rises(double[] unit, List<double[]> nearby) {
        try (Scratch scratch = Scratch.open()) {
            double[][][] factor = source.factor(unit, scratch);
            double[][][] pulls = scratch.columns(factor.length, size);
            double[][] probed = scratch.columns(probes.length);
            for (int column = 0; column < factor.length; column++) {
                Lanes.times(probed, probes, factor[column], lanes);
                Lanes.transposeTimes(pulls[column], probes, probed, lanes);
            }
            double here = along(pulls, factor);
            double[] rises = new double[nearby.size()];
            for (int i = 0; i < rises.length; i++) {
                try (Scratch own = Scratch.open()) {
                    double change = along(pulls, source.factor(nearby.get(i), own)) - here;
                    rises[i] = Math.abs(change) < JUMP * here ? 2 * multiple * change : Double.NaN;
                }
            }
            return rises;
        }
    }

    /** Σ ρₖ y′g over the columns. */
    private double along(double[][][] pulls, double[][][] factor) {
        try (Scratch scratch = Scratch.open()) {
            double[] each = scratch.column();
            double sum = 0;
            for (int column = 0; column < factor.length; column++) {
                Lanes.sumProducts(each, pulls[column], factor[column], size, lanes);
                sum += Columns.dot(each, shares, lanes);
            }
            return sum;
        }
    }
}
