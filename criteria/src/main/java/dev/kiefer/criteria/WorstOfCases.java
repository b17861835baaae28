package dev.kiefer.criteria;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** −log of the largest trace G′M⁻¹G among a list of factors G, each stored as its columns. */
final class WorstOfCases extends WhitenedCriterion {
    private final List<double[][]> factors;
    private final double[] base;

    WorstOfCases(List<double[][]> factors, double[] base) {
        this.factors = factors;
        this.base = base;
    }

    @Override
    public Scale scale() {
        return Scale.LOSS;
    }

    @Override
    public boolean isSmooth() {
        return false;
    }

    @Override
    public Tangent tangent(Information information) {
        int size = information.size();
        double[][][] whitened = new double[factors.size()][][];
        double[] logVariances = new double[factors.size()];
        for (int k = 0; k < whitened.length; k++) {
            whitened[k] = whiten(factors.get(k), information);
            logVariances[k] = normalise(whitened[k]);
        }
        SoftMaximum worst = SoftMaximum.of(logVariances, base, information.smoothing());
        int[] active = IntStream.range(0, whitened.length)
                .filter(k -> worst.shares()[k] > 1e-16)
                .toArray();
        double[][] rows = Arrays.stream(active)
                .mapToObj(k -> Matrices.times(Math.sqrt(worst.shares()[k]), whitened[k]))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        // Case k has the gradient Hₖ, and eₖ = trace Hₖ E has the mean e. The curvature is −(HE + EH) plus
        // Σ πₖ (eₖ − q (eₖ − e)) Hₖ.
        return Tangent.ofRows(-worst.logarithm(), rows)
                .withCeiling(worst.ceiling(logVariances))
                .withCurvature(change -> {
                    double[][] gradient = Matrices.gram(rows);
                    double mean = Matrices.inner(gradient, change);
                    double[][] own = new double[size][size];
                    for (int k : active) {
                        double along = Matrices.inner(Matrices.times(whitened[k], change), whitened[k]);
                        double factor = worst.shares()[k] * (along - worst.power() * (along - mean));
                        for (double[] column : whitened[k]) {
                            for (int j = 0; j < size; j++) {
                                Columns.addScaled(own[j], factor * column[j], column, size);
                            }
                        }
                    }
                    double[][] product = Matrices.times(gradient, change);
                    for (int i = 0; i < size; i++) {
                        for (int j = 0; j < size; j++) {
                            own[i][j] -= product[i][j] + product[j][i];
                        }
                    }
                    return own;
                });
    }
}
