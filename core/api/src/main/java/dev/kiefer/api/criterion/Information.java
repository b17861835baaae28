package dev.kiefer.api.criterion;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;

/**
 * A positive definite information matrix, M = L L′, for the parameters as the user wrote them. It is held as its
 * triangular root, which stays accurate when M itself is too badly conditioned to store. Never change what it returns.
 */
public interface Information {
    /** The number of parameters. */
    int size();

    double logDeterminant();

    /** The lower triangular L. */
    double[][] root();

    /** W = L⁻¹, which whitens a factor: W M W′ is the identity. */
    double[][] whitener();

    /** About how much of the objective may be given up to round off its kinks; zero asks for the true objective. */
    double smoothing();

    default double[][] matrix() {
        return Matrices.gram(Matrices.transpose(root()));
    }

    default double[][] inverse() {
        return Matrices.gram(whitener());
    }

    /** M to any real power, computed so that the eigenvalues that dominate it are accurate. */
    default double[][] power(double exponent) {
        Matrices.Spectrum spectrum = Matrices.eigenOfGram(exponent < 0 ? whitener() : Matrices.transpose(root()));
        double[][] rows = spectrum.vectors();
        for (int k = 0; k < rows.length; k++) {
            Columns.scale(rows[k], Math.pow(spectrum.values()[k], Math.abs(exponent) / 2), rows[k], rows.length);
        }
        return Matrices.gram(rows);
    }

    /** The information whose root is a given lower triangular matrix with a positive diagonal. */
    static Information ofRoot(double[][] root, double smoothing) {
        return new RootInformation(root, smoothing);
    }
}
