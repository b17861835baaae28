package dev.kiefer.criteria.internal.estimation;

import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Tangent;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.criteria.internal.numeric.SoftMaximum;
import dev.kiefer.criteria.internal.numeric.WhitenedCriterion;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * E-optimality: the objective is the logarithm of the smallest eigenvalue of M. Smoothed, it is Kiefer's Φq for a high q,
 * whose shares are the mixture of eigenvectors that certifies a repeated eigenvalue.
 */
public final class EOptimality extends WhitenedCriterion {
    @Override
    public Scale scale() {
        return Scale.GAIN;
    }

    @Override
    public boolean isSmooth() {
        return false;
    }

    @Override
    public Tangent tangent(Information information) {
        int size = information.size();
        // W W′ has the eigenvalues of M⁻¹, and its eigenvectors are those of M, whitened.
        double[][] turned = Matrices.transpose(information.whitener());
        double logScale = normalise(turned);
        Matrices.Spectrum spectrum = Matrices.eigen(Matrices.gram(turned));
        double[] logVariances = new double[size];
        Arrays.setAll(logVariances, k -> Math.log(Math.max(spectrum.values()[k], 1e-30)) + logScale);
        double[] base = new double[size];
        Arrays.fill(base, 1);
        SoftMaximum worst = SoftMaximum.of(logVariances, base, information.smoothing());
        double[][] rows = IntStream.range(0, size)
                .filter(k -> worst.shares()[k] > 1e-30)
                .mapToObj(k -> {
                    double[] row = new double[size];
                    Columns.scale(row, Math.sqrt(worst.shares()[k]), spectrum.vectors()[k], size);
                    return row;
                })
                .toArray(double[][]::new);
        return Tangent.ofRows(-worst.logarithm(), rows)
                .withCeiling(worst.ceiling(logVariances))
                .withCurvature(change -> curvature(change, spectrum.vectors(), logVariances, worst));
    }

    // In the basis of eigenvectors, element (k, l) of the change is multiplied by a divided difference:
    // −πₖ (1 − r^(q+1))/(1 − r), where r ≤ 1 is the ratio of the two variances. The diagonal gains q πₖ Σ πⱼ Eⱼⱼ.
    private static double[][] curvature(
            double[][] change, double[][] vectors, double[] logVariances, SoftMaximum worst) {
        double[][] back = Matrices.transpose(vectors);
        double[][] turned = Matrices.times(vectors, Matrices.times(change, back));
        double[] shares = worst.shares();
        double mean = 0;
        for (int k = 0; k < shares.length; k++) {
            mean += shares[k] * turned[k][k];
        }
        for (int k = 0; k < shares.length; k++) {
            turned[k][k] = -shares[k] * (turned[k][k] + worst.power() * (turned[k][k] - mean));
            for (int l = k + 1; l < shares.length; l++) {
                double gap = logVariances[l] - logVariances[k];
                turned[k][l] *= -shares[k]
                        * (gap == 0 ? worst.power() + 1 : Math.expm1((worst.power() + 1) * gap) / Math.expm1(gap));
                turned[l][k] = turned[k][l];
            }
        }
        return Matrices.times(back, Matrices.times(turned, vectors));
    }
}
