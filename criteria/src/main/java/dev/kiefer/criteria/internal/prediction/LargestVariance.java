package dev.kiefer.criteria.internal.prediction;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.RowSpace;
import dev.kiefer.criteria.internal.numeric.SoftMaximum;
import dev.kiefer.criteria.internal.numeric.WhitenedCriterion;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** −log of the largest trace G′M⁻¹G among a list of factors G. */
final class LargestVariance extends WhitenedCriterion {
    /** The columns of all the factors, as {@code [parameter][case * rank + column]}. */
    private final double[][] factors;

    private final double[] base;

    /** Each factor is given as its columns. */
    LargestVariance(List<double[][]> factors, double[] base) {
        this.factors = factors.isEmpty()
                ? new double[0][]
                : Matrices.transpose(factors.stream().flatMap(Arrays::stream).toArray(double[][]::new));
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
        double[][] columns = Matrices.times(information.whitener(), factors);
        int length = columns[0].length;
        int rank = length / base.length;
        double logScale = normalise(columns);
        double[] squares = new double[length];
        for (double[] row : columns) {
            Columns.addProduct(squares, row, row, length);
        }
        double[] variances = new double[base.length];
        for (int a = 0; a < length; a++) {
            variances[a / rank] += squares[a];
        }
        double[] logVariances = new double[base.length];
        Arrays.setAll(logVariances, k -> Math.log(variances[k]) + logScale);
        SoftMaximum worst = SoftMaximum.of(logVariances, base, information.smoothing());
        int[] active = IntStream.range(0, base.length)
                .filter(k -> worst.shares()[k] > 1e-16)
                .toArray();
        double[][][] whitened = new double[base.length][][];
        for (int k : active) {
            whitened[k] = new double[rank][size];
            for (int a = 0; a < rank * size; a++) {
                whitened[k][a / size][a % size] = columns[a % size][k * rank + a / size] / Math.sqrt(variances[k]);
            }
        }
        double[][] rows = fewest(Arrays.stream(active)
                .mapToObj(k -> Matrices.times(Math.sqrt(worst.shares()[k]), whitened[k]))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new));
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

    /** At most p rows with the same sum of outer products, since every sensitivity pays for each row. */
    private static double[][] fewest(double[][] rows) {
        if (rows.length <= rows[0].length) {
            return rows;
        }
        RowSpace space = new RowSpace(rows[0].length);
        space.add(Matrices.transpose(rows), rows.length);
        return space.root();
    }
}
