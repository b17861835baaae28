package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.internal.GroupScatter;
import dev.kiefer.api.internal.ScatterField;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A matrix criterion at one design and one parameter vector. */
final class LocalEvaluation implements Evaluation {
    /** Below this many lanes, starting a column loop costs more than it saves. */
    private static final int FEW_LANES = 12;

    private final LocalObjective objective;
    private final Design design;
    private final double[][] factors;
    private final Information information;
    private final Tangent tangent;
    private final int size;
    private final int rank;

    /** The rows of H's root; null if H is the identity over p. */
    private final double @Nullable [][] rows;

    /** The sensitivity is the sum of the squares of these rows times the factor, times the multiple, plus the floor. */
    private final double[][] probes;

    private final double multiple;
    private final double floor;

    LocalEvaluation(
            LocalObjective objective, Design design, double[][] factors, Information information, Tangent tangent) {
        this.objective = objective;
        this.design = design;
        this.factors = factors;
        this.information = information;
        this.tangent = tangent;
        size = factors.length;
        rank = factors[0].length / design.size();
        rows = tangent.rows().orElse(null);
        probes = rows == null ? information.whitener() : Matrices.times(rows, information.whitener());
        multiple = rows == null ? 1.0 / size : 1;
        double prior = 0;
        for (double[] row : objective.model().priorRows()) {
            double[] probed = Matrices.times(probes, row);
            prior += multiple * Columns.dot(probed, probed, probed.length);
        }
        floor = prior;
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public double objective() {
        return tangent.objective();
    }

    @Override
    public double ceiling() {
        return tangent.ceiling();
    }

    @Override
    public Evaluation at(Design nearby) {
        return nearby.units().equals(design.units())
                ? objective.at(nearby, information.smoothing(), factors)
                : objective.at(nearby, information.smoothing());
    }

    @Override
    public Field sensitivity() {
        if (objective.model().model() instanceof GroupScatter.Source source) {
            return new ScatterField(
                    this::scan,
                    points -> source.scatter(points, objective.parameters())
                            .map(scatter -> scatter.mapped(Matrices.times(Math.sqrt(multiple), probes))));
        }
        return this::scan;
    }

    /** The scan kernel: s = Σ ‖P g‖² over the columns g of the factor, one row of P at a time across all lanes. */
    private void scan(Batch units, double[] out) {
        int lanes = units.size();
        try (Scratch scratch = Scratch.open()) {
            double[][][] factor = scratch.columns(rank, size);
            objective.model().model().factor(units, objective.parameters(), factor);
            Arrays.fill(out, 0, lanes, 0);
            double[] probed = scratch.column();
            for (double[][] column : factor) {
                addSquares(column, probed, out, lanes);
            }
        }
        for (int lane = 0; lane < lanes; lane++) {
            out[lane] = multiple * out[lane] + floor;
        }
        for (int lane = 0; lane < lanes; lane++) {
            if (!(out[lane] < Double.POSITIVE_INFINITY)) {
                out[lane] = objective.model().mend(units.row(lane), objective.parameters());
            }
        }
    }

    private void addSquares(double[][] column, double[] probed, double[] out, int lanes) {
        if (lanes < FEW_LANES) {
            double[] unit = new double[size];
            for (int lane = 0; lane < lanes; lane++) {
                for (int j = 0; j < size; j++) {
                    unit[j] = column[j][lane];
                }
                double sum = 0;
                for (int k = 0; k < probes.length; k++) {
                    double along = Columns.dot(probes[k], unit, rows == null ? k + 1 : size);
                    sum += along * along;
                }
                out[lane] += sum;
            }
            return;
        }
        for (int k = 0; k < probes.length; k++) {
            Columns.combine(probed, probes[k], column, rows == null ? k + 1 : size, lanes);
            Columns.addProduct(out, probed, probed, lanes);
        }
    }

    @Override
    public double[] supportSensitivities() {
        int length = factors[0].length;
        double[] squares = new double[length];
        addSquares(factors, new double[length], squares, length);
        double[] sensitivities = new double[design.size()];
        Arrays.fill(sensitivities, floor);
        for (int a = 0; a < length; a++) {
            sensitivities[a / rank] += multiple * squares[a];
        }
        return sensitivities;
    }

    @Override
    public double[][] hessian(int count) {
        if (rows != null && tangent.curvature().isEmpty()) {
            return Evaluation.super.hessian(count);
        }
        double[][] hessian = new double[count][count];
        double[][] whitened = new double[size][count * rank];
        for (int k = 0; k < size; k++) {
            Columns.combine(whitened[k], information.whitener()[k], factors, k + 1, count * rank);
        }
        WeightHessian.add(hessian, 1, tangent, whitened);
        return hessian;
    }

    @Override
    public Field exchange(int unit, double share) {
        double[][] whitener = information.whitener();
        double[][] leaving = new double[rank][size];
        for (int column = 0; column < rank; column++) {
            for (int k = 0; k < size; k++) {
                for (int j = 0; j <= k; j++) {
                    leaving[column][k] += whitener[k][j] * factors[j][unit * rank + column];
                }
            }
        }
        return (units, out) -> {
            int lanes = units.size();
            try (Scratch scratch = Scratch.open()) {
                double[][][] both = scratch.columns(2 * rank, size);
                objective
                        .model()
                        .model()
                        .factor(units, objective.parameters(), Arrays.copyOfRange(both, rank, 2 * rank));
                for (int column = 0; column < rank; column++) {
                    whiten(whitener, both[rank + column], both[column], lanes);
                    spread(leaving[column], both[rank + column], lanes);
                }
                double[][][] probed = rows == null ? new double[2 * rank][0][] : scratch.columns(2 * rank, rows.length);
                for (int a = 0; a < both.length && rows != null; a++) {
                    for (int k = 0; k < rows.length; k++) {
                        Columns.combine(probed[a][k], rows[k], both[a], size, lanes);
                    }
                }
                ExchangeRatio.fill(both, probed, share, out, lanes);
            }
            double power = rows == null ? 1.0 / size : -1;
            for (int lane = 0; lane < lanes; lane++) {
                out[lane] = power * Math.log(out[lane]);
            }
        };
    }

    private static void whiten(double[][] whitener, double[][] factor, double[][] out, int lanes) {
        for (int k = 0; k < out.length; k++) {
            Columns.combine(out[k], whitener[k], factor, k + 1, lanes);
        }
    }

    private static void spread(double[] values, double[][] out, int lanes) {
        for (int k = 0; k < out.length; k++) {
            Arrays.fill(out[k], 0, lanes, values[k]);
        }
    }
}
