package dev.kiefer.integration.audit.oracle;

import java.util.Arrays;
import java.util.function.Predicate;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/** The objectives that are functions of M. */
final class MatrixCriteria {
    private MatrixCriteria() {}

    /** (log det M)/p, with sensitivity Σ g′M⁻¹g / p. */
    static Objective determinant(Information information) {
        int size = information.theta.length;
        return (design, softness) -> {
            Root root = information.of(design);
            return new Objective.Tangent(
                    root.logDeterminant() / size, unit -> root.trace(information.of(unit)) / size, () -> true);
        };
    }

    /** −log Σ c′M⁻¹c over some vectors c, with sensitivity Σ (g′M⁻¹c)² over that sum. */
    static Objective variance(Information information, double[][] vectors, Predicate<Design> smooth) {
        return (design, softness) -> {
            Root root = information.of(design);
            double value = root.trace(vectors);
            double[][] probes = whitened(root, vectors);
            return new Objective.Tangent(
                    -Math.log(value),
                    unit -> along(probes, root, information.of(unit)) / value,
                    () -> smooth.test(design));
        };
    }

    /** −(log det K′M⁻¹K)/s for s vectors K, with sensitivity Σ g′M⁻¹K (K′M⁻¹K)⁻¹ K′M⁻¹g / s. */
    static Objective subset(Information information, double[][] vectors, Predicate<Design> smooth) {
        return (design, softness) -> {
            Root root = information.of(design);
            // Gram-Schmidt on the columns of R⁻ᵀK gives the determinant and the projection.
            double[][] probes = whitened(root, vectors);
            double log = 0;
            for (int j = 0; j < probes.length; j++) {
                for (int k = 0; k < j; k++) {
                    probes[j] = Vectors.plus(probes[j], -Vectors.dot(probes[j], probes[k]), probes[k]);
                }
                double square = Vectors.dot(probes[j], probes[j]);
                probes[j] = Vectors.times(1 / Math.sqrt(square), probes[j]);
                log -= Math.log(square) / probes.length;
            }
            return new Objective.Tangent(
                    log, unit -> along(probes, root, information.of(unit)) / probes.length, () -> smooth.test(design));
        };
    }

    /** −(log trace M^−q)/q with q = 1/softness, which tends to the log of the smallest eigenvalue. */
    static Objective eigenvalue(Information information, double[][] identity) {
        return (design, softness) -> {
            Root root = information.of(design);
            // The singular values of R⁻¹ are the eigenvalues of M to the power −1/2.
            SingularValueDecomposition parts =
                    new SingularValueDecomposition(MatrixUtils.createRealMatrix(whitened(root, identity)));
            double[] values = parts.getSingularValues();
            double power = 1 / Math.max(softness, 1e-12);
            double[] shares = Arrays.stream(values)
                    .map(value -> Math.pow(value / values[0], 2 * power))
                    .toArray();
            double total = Arrays.stream(shares).sum();
            double[][] probes = new double[values.length][];
            Arrays.setAll(
                    probes,
                    j -> Vectors.times(
                            Math.sqrt(shares[j] / total), parts.getV().getColumn(j)));
            return new Objective.Tangent(
                    -2 * Math.log(values[0]) - Math.log(total) / power,
                    unit -> along(probes, root, information.of(unit)),
                    () -> false);
        };
    }

    /**
     * −log of the largest trace of M(unit) M⁻¹. With any softness, and for its sensitivity, D stands in: for known
     * parameters the two have the same optimum.
     */
    static Objective largestVariance(Information information, Peaks peaks) {
        Objective determinant = determinant(information);
        return (design, softness) -> {
            Objective.Tangent tangent = determinant.at(design, softness);
            if (softness > 0) {
                return tangent;
            }
            double largest = peaks.highest(tangent.sensitivity(), design) * information.theta.length;
            return new Objective.Tangent(-Math.log(largest), tangent.sensitivity(), () -> false);
        };
    }

    private static double[][] whitened(Root root, double[][] vectors) {
        return Arrays.stream(vectors).map(root::whiten).toArray(double[][]::new);
    }

    private static double along(double[][] probes, Root root, double[][] rows) {
        double sum = 0;
        for (double[] row : rows) {
            double[] white = root.whiten(row);
            for (double[] probe : probes) {
                double product = Vectors.dot(probe, white);
                sum += product * product;
            }
        }
        return sum;
    }
}
