package dev.kiefer.api.criterion;

import dev.kiefer.api.numeric.Columns;

/** Information given by its triangular root. */
final class RootInformation implements Information {
    private final double[][] root;
    private final double[][] whitener;
    private final double smoothing;

    RootInformation(double[][] root, double smoothing) {
        this.root = root;
        this.smoothing = smoothing;
        int size = root.length;
        whitener = new double[size][size];
        for (int i = 0; i < size; i++) {
            // Forward substitution: row i of W is (e_i − Σ_{j<i} L_ij W_j) / L_ii.
            whitener[i][i] = 1 / root[i][i];
            for (int j = 0; j < i; j++) {
                Columns.addScaled(whitener[i], -root[i][j] * whitener[i][i], whitener[j], j + 1);
            }
        }
    }

    @Override
    public int size() {
        return root.length;
    }

    @Override
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < root.length; i++) {
            sum += 2 * Math.log(root[i][i]);
        }
        return sum;
    }

    @Override
    public double[][] root() {
        return root;
    }

    @Override
    public double[][] whitener() {
        return whitener;
    }

    @Override
    public double smoothing() {
        return smoothing;
    }
}
