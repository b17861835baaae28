package dev.kiefer.engine.internal.next;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Field;
import dev.kiefer.engine.internal.read.PredictorMatch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * For a curve that levels off, such as c + (1 − c) Φ((x − m)/s): reads distance along its slope halfway up. A factor that cannot
 * be negative is taken on the scale of logarithms, on which strides cross a range of either kind quickly.
 */
final class TangentRuler implements Ruler {
    /** The slope of Φ at zero, which makes a standard deviation of a slope. */
    private static final double STEEPEST = 0.398942;

    private static final double DIFFERENCE = 1e-6;

    /** Readings on the rise of the curve and on its two plateaus, which between them fix its parameters. */
    private static final double[] LANDMARKS = {-8, -2, -1, 0, 1, 2, 8};

    private static final int MOST_MOVES = 1000;

    private final Univariate model;
    private final double[] guess;
    private final List<Factor> factors;
    private final double[] halfway;
    private final double[] slopes;

    private TangentRuler(Univariate model, double[] guess, List<Factor> factors, double[] halfway, double rise) {
        this.model = model;
        this.guess = guess.clone();
        this.factors = factors;
        this.halfway = halfway;
        slopes = new double[halfway.length];
        for (int j = 0; j < slopes.length; j++) {
            double[] moved = halfway.clone();
            double step = DIFFERENCE * (isLogarithmic(j) ? 1 : Math.max(1, Math.abs(halfway[j])));
            moved[j] = factors.get(j).isCategorical() ? halfway[j] : along(j, step);
            slopes[j] = (mean(moved) - mean(halfway)) / (step * rise * STEEPEST);
        }
    }

    /** Empty if the guess is flat on the region. */
    static Optional<Ruler> of(Univariate model, double[] guess, Probe probe) {
        Field mean = (points, out) -> model.predict(points, guess, Model.Response.MEAN, new double[][] {out});
        double[] lowest = probe.run(probe.nearest(mean, 0, unit -> true).orElseThrow());
        double[] highest = probe.run(probe.nearest(mean, 1, unit -> true).orElseThrow());
        double rise = mean.at(highest) - mean.at(lowest);
        double level = mean.at(lowest) + rise / 2;
        for (int halving = 0; halving < Double.SIZE; halving++) {
            double[] middle = highest.clone();
            for (int j = 0; j < middle.length; j++) {
                middle[j] = probe.factors().get(j).isCategorical() ? middle[j] : lowest[j] / 2 + highest[j] / 2;
            }
            System.arraycopy(middle, 0, mean.at(middle) < level ? lowest : highest, 0, middle.length);
        }
        TangentRuler ruler = new TangentRuler(model, guess, probe.factors(), highest, rise);
        double steepness = Columns.largest(ruler.slopes, ruler.slopes.length);
        return steepness > 0 && Double.isFinite(steepness) ? Optional.of(ruler) : Optional.empty();
    }

    private double mean(double[] point) {
        return model.predict(point, guess, Model.Response.MEAN)[0];
    }

    private boolean isLogarithmic(int factor) {
        return factors.get(factor).lower() >= 0 && halfway[factor] > 0;
    }

    /** The value of a factor at some distance from halfway, on its scale. */
    private double along(int factor, double distance) {
        return isLogarithmic(factor) ? halfway[factor] * Math.exp(distance) : halfway[factor] + distance;
    }

    @Override
    public void fill(Batch points, double[] out) {
        Arrays.fill(out, 0, points.size(), 0);
        for (int j = 0; j < slopes.length; j++) {
            double[] values = points.column(j);
            for (int lane = 0; lane < points.size() && slopes[j] != 0; lane++) {
                out[lane] += slopes[j]
                        * (isLogarithmic(j) ? Math.log(values[lane] / halfway[j]) : values[lane] - halfway[j]);
            }
        }
    }

    /** Far from its rise the curve has no slope to follow, so it is moved by about a standard deviation at a time. */
    @Override
    public double[] movedTo(double reading, double steepness, List<double[]> points) {
        double[] predictors = landmarks(0, 1).stream()
                .mapToDouble(point -> model.predict(point, guess, Model.Response.PREDICTOR)[0])
                .toArray();
        int moves = (int) Math.min(MOST_MOVES, Math.ceil(Math.abs(reading)));
        double[] moved = guess;
        for (int move = 1; move <= moves; move++) {
            moved = PredictorMatch.solve(model, landmarks(reading * move / moves, 1), predictors, moved);
        }
        for (int doubling = 1; doubling < 1 + Math.log(steepness) / Math.log(2); doubling++) {
            moved = PredictorMatch.solve(
                    model, landmarks(reading, Math.min(steepness, Math.scalb(1.0, doubling))), predictors, moved);
        }
        return moved;
    }

    private List<double[]> landmarks(double centre, double steepness) {
        double squares = Columns.dot(slopes, slopes, slopes.length);
        return Arrays.stream(LANDMARKS)
                .mapToObj(reading -> IntStream.range(0, slopes.length)
                        .mapToDouble(j -> along(j, (centre + reading / steepness) * slopes[j] / squares))
                        .toArray())
                .toList();
    }
}
