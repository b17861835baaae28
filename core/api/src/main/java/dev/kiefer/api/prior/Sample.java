package dev.kiefer.api.prior;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Design;
import java.util.List;

/** Parameter vectors with weights that sum to one. The vectors are shared, not copied, so never change one. */
public final class Sample {
    private final Design points;

    private Sample(Design points) {
        this.points = points;
    }

    /** The weights are scaled to sum to one. */
    public static Sample of(List<double[]> vectors, double[] weights) {
        return new Sample(Design.of(vectors, weights));
    }

    public static Sample uniform(List<double[]> vectors) {
        return new Sample(Design.uniform(vectors));
    }

    public int size() {
        return points.size();
    }

    public List<double[]> vectors() {
        return points.units();
    }

    public double[] vector(int index) {
        return points.unit(index);
    }

    public double weight(int index) {
        return points.weight(index);
    }

    public double[] weights() {
        return points.weights();
    }

    public double[] mean() {
        double[] mean = new double[vector(0).length];
        for (int i = 0; i < size(); i++) {
            Columns.addScaled(mean, weight(i), vector(i), mean.length);
        }
        return mean;
    }

    /** The covariance of the weighted points themselves. */
    public double[][] covariance() {
        double[] mean = mean();
        double[][] covariance = new double[mean.length][mean.length];
        for (int i = 0; i < size(); i++) {
            double[] deviation = vector(i).clone();
            Columns.addScaled(deviation, -1, mean, mean.length);
            for (int j = 0; j < mean.length; j++) {
                Columns.addScaled(covariance[j], weight(i) * deviation[j], deviation, mean.length);
            }
        }
        return covariance;
    }
}
