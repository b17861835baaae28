package dev.kiefer.engine.internal.fit;

import java.util.Optional;

/**
 * A likelihood in which a curve must run the way that it does at some origin. Results of one outcome would be fitted as well
 * by its mirror image, which puts a threshold on the other side of the runs.
 */
final class OneWay implements Constrained {
    private final Constrained whole;
    private final Predictor predictor;
    private final Responses responses;

    /** The rows with the least and the greatest predictor at the origin. */
    private int least;

    private int most;

    OneWay(Constrained whole, Predictor predictor, Responses responses, double[] origin) {
        this.whole = whole;
        this.predictor = predictor;
        this.responses = responses;
        double[] predictors = predictor.values(origin);
        for (int row = 0; row < predictors.length; row++) {
            least = predictors[row] < predictors[least] ? row : least;
            most = predictors[row] > predictors[most] ? row : most;
        }
    }

    /** Far in a tail, both predictors can round to the same. */
    private boolean admits(double[] coordinates) {
        double[] predictors = predictor.values(coordinates);
        return least == most
                || predictors[most] > predictors[least]
                || (predictors[most] == predictors[least] && responses.isPerfect(most, predictors[most]));
    }

    @Override
    public double value(double[] coordinates) {
        return admits(coordinates) ? whole.value(coordinates) : Double.NaN;
    }

    @Override
    public double evaluate(double[] coordinates, double[] score, double[][] information) {
        return admits(coordinates) ? whole.evaluate(coordinates, score, information) : Double.NaN;
    }

    @Override
    public double[] start(Optional<double[]> guess) {
        return whole.start(guess);
    }

    @Override
    public double deviance(double[] coordinates) {
        return whole.deviance(coordinates);
    }

    @Override
    public void relax() {
        whole.relax();
    }

    @Override
    public boolean tighten(double[] coordinates) {
        return whole.tighten(coordinates);
    }

    @Override
    public boolean isPossible(double[] coordinates) {
        return whole.isPossible(coordinates);
    }
}
