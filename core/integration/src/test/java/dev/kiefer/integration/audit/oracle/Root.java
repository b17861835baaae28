package dev.kiefer.integration.audit.oracle;

import java.util.stream.IntStream;

/** The upper triangular R with R′R = Σ w g g′, kept up by Givens rotations, which are accurate in natural units. */
final class Root {
    private final double[][] upper;

    Root(int size) {
        upper = new double[size][size];
    }

    void add(double weight, double[]... rows) {
        for (double[] given : rows) {
            double[] row = Vectors.times(Math.sqrt(weight), given);
            for (int j = 0; j < row.length; j++) {
                double[] above = upper[j];
                double length = Math.sqrt(above[j] * above[j] + row[j] * row[j]);
                if (length < 1e-150) {
                    continue;
                }
                double cosine = above[j] / length;
                double sine = row[j] / length;
                for (int k = j; k < row.length; k++) {
                    double rotated = cosine * above[k] + sine * row[k];
                    row[k] = cosine * row[k] - sine * above[k];
                    above[k] = rotated;
                }
            }
        }
    }

    double[][] rows() {
        return upper;
    }

    double logDeterminant() {
        return IntStream.range(0, upper.length)
                .mapToDouble(j -> 2 * Math.log(upper[j][j]))
                .sum();
    }

    /** R⁻ᵀg, whose squared length is g′M⁻¹g. */
    double[] whiten(double[] g) {
        double[] solution = g.clone();
        for (int j = 0; j < g.length; j++) {
            solution[j] /= upper[j][j];
            for (int k = j + 1; k < g.length; k++) {
                solution[k] -= upper[j][k] * solution[j];
            }
        }
        return solution;
    }

    /** M⁻¹g. */
    double[] solve(double[] g) {
        double[] solution = whiten(g);
        for (int j = g.length - 1; j >= 0; j--) {
            for (int k = j + 1; k < g.length; k++) {
                solution[j] -= upper[j][k] * solution[k];
            }
            solution[j] /= upper[j][j];
        }
        return solution;
    }

    /** Σ g′M⁻¹g. */
    double trace(double[][] rows) {
        double sum = 0;
        for (double[] row : rows) {
            double[] white = whiten(row);
            sum += Vectors.dot(white, white);
        }
        return sum;
    }
}
