package dev.kiefer.engine.internal.objective;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.internal.Lazy;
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

    private final boolean isotropic;

    /** Line searches need only the objective, so this is made when it is first asked for. */
    private final Lazy<DrawsSensitivity> sensitivity;

    private final Lazy<double[]> atSupport;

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
        isotropic = tangents[0].rows().isEmpty();
        sensitivity = new Lazy<>(() -> new DrawsSensitivity(source, whitener, tangents, shares));
        atSupport = new Lazy<>(() -> sensitivity.get().at(design.units()));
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
        return sensitivity.get();
    }

    @Override
    public double[] supportSensitivities() {
        return atSupport.get().clone();
    }

    /** Writes a unit's whitened factor to the first columns of {@code whitened}, and P times its factor to those of {@code probed}. */
    private void whiten(double[] unit, double[][][] whitened, double[][][] probed) {
        try (Scratch scratch = Scratch.open()) {
            double[][][] factor = source.factor(unit, scratch);
            for (int column = 0; column < rank; column++) {
                Lanes.times(whitened[column], whitener, factor[column], lanes);
                if (probed[column].length > 0) {
                    Lanes.times(probed[column], sensitivity.get().probes(), factor[column], lanes);
                }
            }
        }
    }

    // Σ ρₖ Hₖ + q Σ ρₖ (sₖ − s)(sₖ − s)′
    @Override
    public double[][] hessian(int n) {
        if (!isotropic && tangents[0].curvature().isEmpty()) {
            return Evaluation.super.hessian(n);
        }
        double[][][][] whitened = new double[n][rank][size][lanes];
        double[][] deviations = new double[lanes][n];
        double[] each = new double[lanes];
        for (int i = 0; i < n; i++) {
            whiten(design.unit(i), whitened[i], new double[rank][0][]);
            if (source.power() != 0) {
                sensitivity.get().byDraw(design.unit(i), each);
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
        int probes = isotropic ? 0 : sensitivity.get().probes().length;
        double[][][] leaving = new double[rank][size][lanes];
        double[][][] leavingProbed = new double[rank][probes][lanes];
        whiten(design.unit(unit), leaving, leavingProbed);
        return (units, out) -> {
            try (Scratch scratch = Scratch.open()) {
                double[][][] both = Arrays.copyOf(scratch.columns(rank, size), 2 * rank);
                System.arraycopy(leaving, 0, both, rank, rank);
                double[][][] probed = scratch.columns(2 * rank, probes);
                double[] ratios = scratch.column();
                for (int i = 0; i < units.size(); i++) {
                    whiten(units.row(i), both, probed);
                    for (int k = 0; k < rank * probes; k++) {
                        System.arraycopy(
                                leavingProbed[k / probes][k % probes],
                                0,
                                probed[rank + k / probes][k % probes],
                                0,
                                lanes);
                    }
                    ExchangeRatio.fill(both, probed, share, ratios, lanes);
                    out[i] = gain(ratios);
                }
            }
        };
    }

    /** The gain in the power mean, given each draw's ratio of determinants or of variances. */
    private double gain(double[] ratios) {
        double exponent = isotropic ? 1.0 / size : -1;
        double power = source.power();
        for (int lane = 0; lane < lanes && power * exponent != 1; lane++) {
            ratios[lane] = power == 0 ? Math.log(ratios[lane]) : Math.pow(ratios[lane], power * exponent);
        }
        double mean = Columns.dot(ratios, shares, lanes);
        return power == 0 ? exponent * mean : Math.log(mean) / power;
    }
}
