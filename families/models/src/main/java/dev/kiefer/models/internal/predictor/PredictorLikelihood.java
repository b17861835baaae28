package dev.kiefer.models.internal.predictor;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.DampedNewton;
import dev.kiefer.api.numeric.RowSpace;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The likelihood of a {@link PredictorModel}, with its exact score and expected information. */
public class PredictorLikelihood implements Likelihood {
    /** Least squares only makes a start, so it stops after this many steps, or when one would remove only this share. */
    private static final int MOST_STEPS = 20;

    private static final double SMALL_GAIN = 1e-10;

    private final PredictorModel model;
    private final int size;
    private final List<Batch> units = new ArrayList<>();
    private final List<Batch> results = new ArrayList<>();
    private final double saturated;

    public PredictorLikelihood(PredictorModel model, List<Observation> observations) {
        this.model = model;
        size = model.parameters().size();
        double[][] all = observations.stream()
                .map(seen -> seen.responses().stream()
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .toArray(double[][]::new);
        for (int start = 0; start < all.length; start += Batch.CAPACITY) {
            int end = Math.min(all.length, start + Batch.CAPACITY);
            units.add(Batch.of(observations.subList(start, end).stream()
                    .map(Observation::unit)
                    .toArray(double[][]::new)));
            results.add(Batch.of(Arrays.copyOfRange(all, start, end)));
        }
        saturated = Arrays.stream(all).mapToDouble(model.law()::saturated).sum();
    }

    @Override
    public double[] start(Optional<double[]> guess) {
        return new double[size];
    }

    @Override
    public double value(double[] coordinates) {
        return sum(coordinates, new double[0]);
    }

    @Override
    public double[] score(double[] coordinates) {
        double[] score = new double[size];
        sum(coordinates, score);
        return score;
    }

    /** Returns the value, and adds the score to an array unless that is empty. */
    private double sum(double[] coordinates, double[] score) {
        double value = 0;
        for (int b = 0; b < units.size(); b++) {
            try (Scratch scratch = Scratch.open()) {
                int lanes = units.get(b).size();
                double[] each = scratch.column();
                Predicted predicted = model.predictors().at(units.get(b), coordinates, scratch);
                double[][] slopes = model.law().logLikelihood(predicted.batch(), results.get(b), each, scratch);
                value += Columns.dot(each, Predicted.ONE, lanes);
                if (score.length > 0) {
                    double[][] gradient = scratch.columns(size);
                    predicted.chain(slopes, gradient);
                    Arrays.setAll(score, j -> score[j] + Columns.dot(gradient[j], Predicted.ONE, lanes));
                }
            }
        }
        return value;
    }

    @Override
    public double[][] information(double[] coordinates) {
        double[][] information = new double[size][size];
        for (int b = 0; b < units.size(); b++) {
            try (Scratch scratch = Scratch.open()) {
                int lanes = units.get(b).size();
                double[][][] factor = scratch.columns(model.rank(), size);
                double[] repeats = scratch.column();
                double[] weighted = scratch.column();
                model.factor(units.get(b), coordinates, factor);
                for (int lane = 0; lane < lanes; lane++) {
                    repeats[lane] = model.law().repeats(results.get(b).row(lane));
                }
                for (double[][] column : factor) {
                    for (int i = 0; i < size; i++) {
                        Columns.multiply(weighted, repeats, column[i], lanes);
                        for (int j = 0; j <= i; j++) {
                            information[i][j] += Columns.dot(weighted, column[j], lanes);
                            information[j][i] = information[i][j];
                        }
                    }
                }
            }
        }
        return information;
    }

    /** The observed information, by differences of the score. */
    public final double[][] observedInformation(double[] coordinates) {
        return Likelihood.super.information(coordinates);
    }

    @Override
    public double deviance(double[] coordinates) {
        return 2 * (saturated - value(coordinates));
    }

    @Override
    public double logLikelihood(double[] coordinates) {
        return value(coordinates);
    }

    @Override
    public double[] residuals(double[] coordinates) {
        DoubleStream.Builder residuals = DoubleStream.builder();
        for (int b = 0; b < units.size(); b++) {
            Batch predictors = model.values(units.get(b), coordinates);
            for (int lane = 0; lane < predictors.size(); lane++) {
                model.law()
                        .residual(predictors.row(lane), results.get(b).row(lane))
                        .ifPresent(residuals);
            }
        }
        return residuals.build().toArray();
    }

    @Override
    public List<double[]> separationForms() {
        List<double[]> forms = new ArrayList<>();
        for (int b = 0; b < units.size(); b++) {
            try (Scratch scratch = Scratch.open()) {
                Predicted predicted = model.predictors().at(units.get(b), new double[size], scratch);
                double[][][] gradients = scratch.columns(predicted.values().length, size);
                for (int a = 0; a < gradients.length; a++) {
                    predicted.chain(predicted.only(a), gradients[a]);
                }
                for (int lane = 0; lane < units.get(b).size(); lane++) {
                    for (double[] pull :
                            model.law().separationForms(results.get(b).row(lane))) {
                        double[] form = new double[size];
                        for (int a = 0; a < pull.length; a++) {
                            Columns.addScaled(form, pull[a], new Batch(gradients[a], lane + 1).row(lane), size);
                        }
                        forms.add(form);
                    }
                }
            }
        }
        return forms;
    }

    /** The value of one predictor for each observation. */
    public final double[] predictors(int predictor, double[] coordinates) {
        return units.stream()
                .flatMapToDouble(
                        batch -> Arrays.stream(model.values(batch, coordinates).column(predictor)))
                .toArray();
    }

    /**
     * Moves the coordinates from {@code first} up to {@code end} by Gauss-Newton steps, so as to bring one predictor near a
     * level for each observation. Returns the mean square of the differences that remain.
     */
    public final double match(int predictor, double[] levels, double[] coordinates, int first, int end) {
        class SumOfSquares implements DampedNewton.Iterate<SumOfSquares> {
            final double[] at;
            final double[] residuals;
            final RowSpace jacobian = new RowSpace(end - first);
            double[] gradient = {};

            SumOfSquares(double[] at) {
                this.at = at;
                residuals = levels.clone();
                Columns.addScaled(residuals, -1, predictors(predictor, at), levels.length);
            }

            @Override
            public double value() {
                return -Columns.dot(residuals, residuals, levels.length) / 2;
            }

            @Override
            public double[] gradient() {
                if (gradient.length == 0) {
                    gradient = linearise(predictor, at, residuals, first, jacobian);
                }
                return gradient;
            }

            @Override
            public Optional<double[]> step(double damping) {
                double[] slope = gradient();
                double[] ridge = new double[slope.length];
                Arrays.setAll(ridge, j -> Math.sqrt(damping) * jacobian.length(j));
                return Optional.of(RowSpace.solve(jacobian.directions(new boolean[slope.length], ridge), slope));
            }

            @Override
            public SumOfSquares moved(double[] step, double length) {
                double[] trial = at.clone();
                for (int j = first; j < end; j++) {
                    trial[j] += length * step[j - first];
                }
                return new SumOfSquares(trial);
            }

            @Override
            public boolean isConverged(double decrement, double previous) {
                return decrement <= -SMALL_GAIN * value();
            }
        }
        SumOfSquares best = DampedNewton.maximise(
                        new SumOfSquares(coordinates.clone()),
                        model.predictors().isLinear() ? 1 : MOST_STEPS)
                .end();
        System.arraycopy(best.at, 0, coordinates, 0, size);
        return -2 * best.value() / levels.length;
    }

    /** Gathers the Jacobian J of one predictor, in as many coordinates from {@code first} as it is wide, and returns J′r. */
    private double[] linearise(int predictor, double[] coordinates, double[] residuals, int first, RowSpace jacobian) {
        double[] slope = new double[jacobian.root().length];
        for (int b = 0; b < units.size(); b++) {
            try (Scratch scratch = Scratch.open()) {
                Predicted predicted = model.predictors().at(units.get(b), coordinates, scratch);
                double[][] gradient = scratch.columns(size);
                predicted.chain(predicted.only(predictor), gradient);
                for (int j = 0; j < slope.length; j++) {
                    for (int lane = 0; lane < units.get(b).size(); lane++) {
                        slope[j] += gradient[first + j][lane] * residuals[b * Batch.CAPACITY + lane];
                    }
                }
                jacobian.add(
                        Arrays.copyOfRange(gradient, first, first + slope.length),
                        units.get(b).size());
            }
        }
        return slope;
    }
}
