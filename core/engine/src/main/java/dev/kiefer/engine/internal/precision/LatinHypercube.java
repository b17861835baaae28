package dev.kiefer.engine.internal.precision;

import java.util.List;
import java.util.random.RandomGenerator;

/** Points of the unit cube that take, in each coordinate, the middle of each of as many equal intervals once. */
final class LatinHypercube {
    private LatinHypercube() {}

    static List<double[]> of(int count, int dimension, RandomGenerator random) {
        double[][] points = new double[count][dimension];
        for (int j = 0; j < dimension; j++) {
            for (int i = 0; i < count; i++) {
                int place = random.nextInt(i + 1);
                points[i][j] = points[place][j];
                points[place][j] = (i + 0.5) / count;
            }
        }
        return List.of(points);
    }
}
