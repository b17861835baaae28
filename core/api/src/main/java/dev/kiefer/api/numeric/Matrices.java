package dev.kiefer.api.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.RawStore;

/** Small dense matrices as arrays of rows, decomposed by ojAlgo. No method changes its arguments. */
public final class Matrices {
    private Matrices() {}

    /** Eigenvalues in descending order, and a unit eigenvector for each as a row. */
    @SuppressWarnings("ArrayRecordComponent") // A pair of results, never compared.
    public record Spectrum(double[] values, double[][] vectors) {}

    public static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    public static double[][] transpose(double[][] a) {
        double[][] turned = new double[a[0].length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                turned[j][i] = a[i][j];
            }
        }
        return turned;
    }

    /** The product A B. */
    public static double[][] times(double[][] a, double[][] b) {
        double[][] product = new double[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            Columns.combine(product[i], a[i], b, b.length, b[0].length);
        }
        return product;
    }

    /** The product A x. */
    public static double[] times(double[][] a, double[] x) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = Columns.dot(a[i], x, x.length);
        }
        return product;
    }

    /** The product of a number and a matrix. */
    public static double[][] times(double factor, double[][] a) {
        double[][] product = new double[a.length][a[0].length];
        for (int i = 0; i < a.length; i++) {
            Columns.scale(product[i], factor, a[i], a[i].length);
        }
        return product;
    }

    /** A′A: the sum of the outer products of the rows. */
    public static double[][] gram(double[][] rows) {
        return times(transpose(rows), rows);
    }

    /** The sum of the products of matching elements, which is trace A′B. */
    public static double inner(double[][] a, double[][] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Columns.dot(a[i], b[i], a[i].length);
        }
        return sum;
    }

    /** The lower triangular L with L L′ = A, if A is positive definite. */
    public static Optional<double[][]> cholesky(double[][] symmetric) {
        return decompose(symmetric).map(found -> found.getL().toRawCopy2D());
    }

    /** The inverse of a symmetric matrix, if it is positive definite. */
    public static Optional<double[][]> inverse(double[][] symmetric) {
        return decompose(symmetric).map(found -> found.getInverse().toRawCopy2D());
    }

    private static Optional<Cholesky<Double>> decompose(double[][] symmetric) {
        RawStore store = RawStore.wrap(symmetric);
        Cholesky<Double> cholesky = Cholesky.R064.make(store);
        return cholesky.decompose(store) && cholesky.isSPD() ? Optional.of(cholesky) : Optional.empty();
    }

    /** The spectrum of a symmetric matrix. */
    public static Spectrum eigen(double[][] symmetric) {
        RawStore store = RawStore.wrap(symmetric);
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(store, true);
        eigen.decompose(store);
        double[][] diagonal = eigen.getD().toRawCopy2D();
        double[][] vectors = transpose(eigen.getV().toRawCopy2D());
        int[] order = IntStream.range(0, diagonal.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -diagonal[k][k]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Spectrum(
                Arrays.stream(order).mapToDouble(k -> diagonal[k][k]).toArray(),
                Arrays.stream(order).mapToObj(k -> vectors[k]).toArray(double[][]::new));
    }

    /** The spectrum of A′A, from the singular values of A, which keeps small eigenvalues accurate. */
    public static Spectrum eigenOfGram(double[][] rows) {
        int size = rows[0].length;
        double[][] tall = new double[Math.max(rows.length, size)][];
        Arrays.setAll(tall, i -> i < rows.length ? rows[i] : new double[size]);
        RawStore store = RawStore.wrap(tall);
        SingularValue<Double> singular = SingularValue.R064.make(store);
        singular.decompose(store);
        double[] values = singular.getSingularValues().toRawCopy1D();
        Columns.multiply(values, values, values, size);
        return new Spectrum(values, transpose(singular.getV().toRawCopy2D()));
    }
}
