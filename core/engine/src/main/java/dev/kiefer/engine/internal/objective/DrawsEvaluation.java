package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.Arrays;

/** A matrix criterion at one design and a batch of draws. Draw k has the share ρₖ ∝ wₖ exp(q Fₖ) of every derivative. */
final class DrawsEvaluation implements Evaluation {
    private final DrawsObjective source;
    private final Design design;
    private final double smoothing;
    private final double[][][] whitener;
    private final Tangent[] tangents;
    private final int size;
    private final int rank;
    private final int lanes;
    private final double[] shares;
    private final double objective;

    /** The rows of the root of each draw's H; none if H is the identity over p. */
    private final double[][][] rows;

    /** The part of each draw's sensitivity that comes from prior information. */
    private final double[] floor;

    DrawsEvaluation(DrawsObjective source, Design design, double smoothing, double[][][] whitener, Tangent[] tangents) {
        this.source = source;
        this.design = design;
        this.smoothing = smoothing;
        this.whitener = whitener;
        this.tangents = tangents;
        size = whitener.length;
        rank = source.model().model().rank();
        lanes = tangents.length;
        shares = source.weights();
        objective = Objective.powerMean(objectives(), shares, source.power());
        rows = scatter(tangents, size);
        floor = new double[lanes];
        for (double[] row : source.model().priorRows()) {
            double[][] column = new double[size][lanes];
            for (int j = 0; j < size; j++) {
                Arrays.fill(column[j], row[j]);
            }
            addSensitivity(column, floor);
        }
    }

    private static double[][][] scatter(Tangent[] tangents, int size) {
        int most = 0;
        for (Tangent tangent : tangents) {
            most = Math.max(most, tangent.rows().isPresent() ? tangent.rows().get().length : 0);
        }
        double[][][] rows = new double[most][size][tangents.length];
        for (int lane = 0; lane < tangents.length && most > 0; lane++) {
            double[][] own = tangents[lane].rows().orElseThrow();
            for (int k = 0; k < own.length; k++) {
                for (int j = 0; j < size; j++) {
                    rows[k][j][lane] = own[k][j];
                }
            }
        }
        return rows;
    }

    double[] objectives() {
        double[] objectives = new double[tangents.length];
        for (int lane = 0; lane < objectives.length; lane++) {
            objectives[lane] = tangents[lane].objective();
        }
        return objectives;
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double ceiling() {
        double[] slack = Arrays.stream(tangents)
                .mapToDouble(tangent -> tangent.ceiling() - tangent.objective())
                .toArray();
        return objective
                + (source.power() == 0
                        ? Columns.dot(slack, shares, lanes)
                        : Arrays.stream(slack).max().orElseThrow());
    }

    @Override
    public Evaluation at(Design nearby) {
        return source.at(nearby, smoothing);
    }

    @Override
    public Field sensitivity() {
        return (units, out) -> {
            try (Scratch scratch = Scratch.open()) {
                double[] each = scratch.column();
                for (int i = 0; i < units.size(); i++) {
                    double[] unit = units.row(i);
                    sensitivityByDraw(unit, each);
                    out[i] = Columns.dot(each, shares, lanes);
                    for (int lane = 0; lane < lanes && !Double.isFinite(out[i]); lane++) {
                        if (!Double.isFinite(each[lane])) {
                            out[i] = source.model().mend(unit, source.draws().row(lane));
                        }
                    }
                }
            }
        };
    }

    private void sensitivityByDraw(double[] unit, double[] out) {
        try (Scratch scratch = Scratch.open()) {
            double[][][] factor = scratch.columns(rank, size);
            source.model().model().factorAcross(unit, source.draws(), factor);
            System.arraycopy(floor, 0, out, 0, lanes);
            for (double[][] column : factor) {
                addSensitivity(column, out);
            }
        }
    }

    private void addSensitivity(double[][] column, double[] out) {
        try (Scratch scratch = Scratch.open()) {
            double[][] whitened = scratch.columns(size);
            Lanes.times(whitened, whitener, column, lanes);
            double[][] probed = rows.length == 0 ? whitened : scratch.columns(rows.length);
            Lanes.times(probed, rows, whitened, lanes);
            double[] squares = scratch.column();
            Lanes.sumProducts(squares, probed, probed, probed.length, lanes);
            Columns.addScaled(out, rows.length == 0 ? 1.0 / size : 1, squares, lanes);
        }
    }

    /** Writes a unit's whitened factor to the first columns of {@code out}. */
    private void whiten(double[] unit, double[][][] out) {
        try (Scratch scratch = Scratch.open()) {
            double[][][] factor = scratch.columns(rank, size);
            source.model().model().factorAcross(unit, source.draws(), factor);
            for (int column = 0; column < rank; column++) {
                Lanes.times(out[column], whitener, factor[column], lanes);
            }
        }
    }

    // Σ ρₖ Hₖ + q Σ ρₖ (sₖ − s)(sₖ − s)′
    @Override
    public double[][] hessian(int n) {
        if (rows.length > 0 && tangents[0].curvature().isEmpty()) {
            return Evaluation.super.hessian(n);
        }
        double[][][][] whitened = new double[n][rank][size][lanes];
        double[][] deviations = new double[lanes][n];
        double[] each = new double[lanes];
        for (int i = 0; i < n; i++) {
            whiten(design.unit(i), whitened[i]);
            if (source.power() != 0) {
                sensitivityByDraw(design.unit(i), each);
                double mean = Columns.dot(each, shares, lanes);
                for (int lane = 0; lane < lanes; lane++) {
                    deviations[lane][i] = each[lane] - mean;
                }
            }
        }
        double[][] hessian = new double[n][n];
        double[][] own = new double[size][n * rank];
        for (int lane = 0; lane < lanes; lane++) {
            for (int j = 0; j < size; j++) {
                for (int a = 0; a < n * rank; a++) {
                    own[j][a] = whitened[a / rank][a % rank][j][lane];
                }
            }
            WeightHessian.add(hessian, shares[lane], tangents[lane], own);
            for (int i = 0; i < n && source.power() != 0; i++) {
                Columns.addScaled(hessian[i], source.power() * shares[lane] * deviations[lane][i], deviations[lane], n);
            }
        }
        return hessian;
    }

    @Override
    public Field exchange(int unit, double share) {
        double[][][] leaving = new double[rank][size][lanes];
        whiten(design.unit(unit), leaving);
        return (units, out) -> {
            try (Scratch scratch = Scratch.open()) {
                double[][][] both = Arrays.copyOf(scratch.columns(rank, size), 2 * rank);
                System.arraycopy(leaving, 0, both, rank, rank);
                double[][][] probed = scratch.columns(2 * rank, rows.length);
                double[] ratios = scratch.column();
                for (int i = 0; i < units.size(); i++) {
                    whiten(units.row(i), both);
                    for (int a = 0; a < both.length; a++) {
                        Lanes.times(probed[a], rows, both[a], lanes);
                    }
                    ExchangeRatio.fill(both, probed, share, ratios, lanes);
                    out[i] = gain(ratios);
                }
            }
        };
    }

    /** The gain in the power mean, given each draw's ratio of determinants or of variances. */
    private double gain(double[] ratios) {
        double exponent = rows.length == 0 ? 1.0 / size : -1;
        double power = source.power();
        for (int lane = 0; lane < lanes && power * exponent != 1; lane++) {
            ratios[lane] = power == 0 ? Math.log(ratios[lane]) : Math.pow(ratios[lane], power * exponent);
        }
        double mean = Columns.dot(ratios, shares, lanes);
        return power == 0 ? exponent * mean : Math.log(mean) / power;
    }
}
