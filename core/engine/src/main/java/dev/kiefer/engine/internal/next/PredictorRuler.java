package dev.kiefer.engine.internal.next;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.internal.read.PredictorMatch;
import java.util.Arrays;
import java.util.List;

/** Reads distance from the guess's predictor, so that it follows any scale and any number of factors. */
final class PredictorRuler implements Ruler {
    private final Univariate model;
    private final double[] guess;
    private final double median;
    private final double deviation;

    PredictorRuler(Univariate model, double[] guess) {
        this.model = model;
        this.guess = guess.clone();
        median = predictor(0.5);
        deviation = (predictor(1 - TAIL) - predictor(TAIL)) / 2;
    }

    /** The predictor at which a trial has some chance of a success, or a Poisson count of being above zero. */
    private double predictor(double chance) {
        return model.link().predictor(Double.isFinite(model.family().highestMean()) ? chance : -Math.log1p(-chance));
    }

    @Override
    public void fill(Batch points, double[] out) {
        model.predict(points, guess, Model.Response.PREDICTOR, new double[][] {out});
        for (int lane = 0; lane < points.size(); lane++) {
            out[lane] = (out[lane] - median) / deviation;
        }
    }

    @Override
    public double[] movedTo(double reading, double steepness, List<double[]> points) {
        List<double[]> finite =
                points.stream().filter(point -> Double.isFinite(at(point))).toList();
        double[] predictors = Arrays.stream(at(finite))
                .map(old -> median + deviation * steepness * (old - reading))
                .toArray();
        return PredictorMatch.solve(model, finite, predictors, guess);
    }
}
