package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The best fit among those that give every run a possible mean. On an {@link Edge} Fisher's weight can be infinite, which
 * would call the mean there known exactly, so the covariance takes such a setting's weight from one count inside.
 */
final class EdgeFit {
    /** The edge must be met to many digits, however rough a fit may otherwise be. */
    private static final double TOLERANCE = 1e-14;

    /** A predictor with a standard error below this many counts cannot leave its edge, as in the far tail of a curve. */
    private static final double IMMOBILE = 1e-3;

    private final Predictor predictor;
    private final Responses responses;
    private final EdgeLikelihood likelihood;
    private final double[] coordinates;
    private final double[] predictors;
    private final double[] weights;
    private final double[][] covariance;
    private final boolean converged;

    EdgeFit(Predictor predictor, Responses responses, UnivariateLikelihood plain, double[] start) {
        this.predictor = predictor;
        this.responses = responses;
        likelihood = new EdgeLikelihood(predictor, responses, plain);
        int size = predictor.size();
        Maximiser maximiser = new Maximiser(size, TOLERANCE);
        boolean isStationary = maximiser.climbWithin(likelihood, start);
        coordinates = maximiser.coordinates();
        predictors = predictor.values(coordinates).clone();
        double[][] x = predictor.gradient(coordinates);
        weights = weights(x, Math.max(1, plain.dispersion(coordinates, plain.freedom(coordinates))));
        covariance = new double[size][size];
        plain.weighted(x, weights, plain.fixedScale(), covariance);
        Cholesky cholesky = new Cholesky(size);
        converged = isStationary && cholesky.factorise(covariance, 0);
        if (converged) {
            cholesky.invert(covariance);
        }
    }

    /** Overdispersed results come in clumps, so for them one count is as many as the dispersion. */
    private double[] weights(double[][] x, double clump) {
        Map<double[], Double> amounts = new TreeMap<>(Arrays::compare);
        onEdge().forEach(i -> amounts.merge(Predictor.row(x, i), responses.amounts[i], Double::sum));
        double[] each = new double[predictors.length];
        for (int i = 0; i < each.length; i++) {
            Edge edge = responses.edge(i);
            double at = predictors[i];
            if (edge != null && likelihood.isOnEdge(i, at)) {
                double count = clump / (amounts.getOrDefault(Predictor.row(x, i), 1.0) + 1);
                at = edge.inside(Math.min(count, (responses.highest - responses.lowest) / 2));
            }
            each[i] = responses.amounts[i] * responses.weight(at);
        }
        return each;
    }

    private IntStream onEdge() {
        return IntStream.range(0, predictors.length).filter(i -> likelihood.isOnEdge(i, predictors[i]));
    }

    boolean converged() {
        return converged;
    }

    /**
     * Whether a curve is about straight in the coordinates over a small part of a standard error. On the way to a maximum
     * at infinity, the standard errors are so large that it is not.
     */
    boolean isPeak() {
        for (int j = 0; j < covariance.length; j++) {
            for (int side = -1; side <= 1; side += 2) {
                double[] step = new double[covariance.length];
                Columns.scale(step, side * Maximiser.PROBE / Math.sqrt(covariance[j][j]), covariance[j], step.length);
                if (!(bend(step) < Maximiser.PROBE * Maximiser.PROBE)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The weighted squares of what the tangent misses after a step. */
    private double bend(double[] step) {
        double[] missed = new double[predictors.length];
        Columns.combine(missed, step, predictor.gradient(coordinates), step.length, missed.length);
        Columns.addScaled(missed, 1, predictors, missed.length);
        Columns.addScaled(step, 1, coordinates, step.length);
        Columns.addScaled(missed, -1, predictor.values(step), missed.length);
        Columns.multiply(missed, missed, missed, missed.length);
        return Columns.dot(missed, weights, missed.length);
    }

    /** The rows whose fitted mean is on the edge, though other parameters could take it off. */
    List<Integer> rows() {
        double[][] x = predictor.gradient(coordinates);
        return onEdge().filter(i -> Predictor.error(x, i, covariance) > IMMOBILE * likelihood.count(i))
                .boxed()
                .toList();
    }

    EdgeLikelihood likelihood() {
        return likelihood;
    }

    double[] coordinates() {
        return coordinates;
    }

    double[][] covariance() {
        return covariance;
    }
}
