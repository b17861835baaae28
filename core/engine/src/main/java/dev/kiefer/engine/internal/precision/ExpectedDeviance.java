package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.model.Family;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.internal.Basis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The noncentrality of a likelihood-ratio test in a generalized linear model: the deviance of the smaller model when it is
 * fitted to responses that equal their means (O'Brien's exemplary data). Unlike Wald's, it keeps growing with the effect.
 */
final class ExpectedDeviance {
    private static final int MOST_STEPS = 50;
    private static final int MOST_HALVINGS = 30;

    /** Scoring ends when it promises to lower the deviance by less than this, which no power would show. */
    private static final double TOLERANCE = 1e-7;

    private final Family family;
    private final Link link;
    private final double[] parameters;

    /** The model matrix, as {@code [parameter][setting]}. */
    private final double[][] columns;

    private final double[] predictors;
    private final double[] means;

    /** The runs at each setting, over the dispersion. */
    private final double[] amounts;

    ExpectedDeviance(Univariate model, Design design, double runs, double[] parameters) {
        family = model.family();
        link = model.link();
        this.parameters = parameters;
        columns = Matrices.transpose(design.units().stream()
                .map(run -> {
                    double[][][] gradient = new double[1][parameters.length][1];
                    model.predictionGradients(Batch.of(run), parameters, Model.Response.PREDICTOR, gradient);
                    return new Batch(gradient[0], 1).row(0);
                })
                .toArray(double[][]::new));
        predictors = design.units().stream()
                .mapToDouble(run -> model.predict(run, parameters, Model.Response.PREDICTOR)[0])
                .toArray();
        means = Arrays.stream(predictors).map(link::mean).toArray();
        amounts = Arrays.stream(design.weights())
                .map(weight -> weight * runs / family.dispersion())
                .toArray();
    }

    /** The least deviance with some parameters held at zero; NaN if scoring does not find it. */
    double without(List<Integer> dropped) {
        if (dropped.isEmpty()) {
            return 0;
        }
        double[][] kept = IntStream.range(0, columns.length)
                .filter(j -> !dropped.contains(j))
                .mapToObj(j -> columns[j])
                .toArray(double[][]::new);
        double[] fitted = start(dropped, kept);
        double deviance = deviance(fitted);
        for (int step = 0; step < MOST_STEPS && Double.isFinite(deviance); step++) {
            double[] residuals = new double[fitted.length];
            double[] roots = rootWeights(fitted);
            for (int i = 0; i < residuals.length; i++) {
                residuals[i] = roots[i] > 0 ? (means[i] - link.mean(fitted[i])) / link.slope(fitted[i]) : 0;
            }
            double[] change = projection(residuals, kept, roots);
            if (IntStream.range(0, change.length)
                            .mapToDouble(i -> Math.pow(roots[i] * change[i], 2))
                            .sum()
                    < TOLERANCE * (1 + deviance)) {
                return deviance;
            }
            double[] trial = fitted.clone();
            Columns.addScaled(trial, 1, change, trial.length);
            for (int halving = 1; halving <= MOST_HALVINGS && !(deviance(trial) < deviance); halving++) {
                Columns.addScaled(trial, -Math.scalb(1.0, -halving), change, trial.length);
            }
            fitted = trial;
            deviance = deviance(trial);
        }
        return Double.NaN;
    }

    /** The predictors of the smaller model that are nearest to the true ones, by weighted least squares. */
    private double[] start(List<Integer> dropped, double[][] kept) {
        double[] lost = new double[predictors.length];
        dropped.forEach(j -> Columns.addScaled(lost, parameters[j], columns[j], lost.length));
        double[] fitted = projection(lost, kept, rootWeights(predictors));
        Arrays.setAll(fitted, i -> predictors[i] - lost[i] + fitted[i]);
        return fitted;
    }

    /** √(n (dμ/dη)²/(φ V)) at each setting. */
    private double[] rootWeights(double[] fitted) {
        double[] roots = new double[fitted.length];
        Arrays.setAll(
                roots,
                i -> Math.sqrt(amounts[i])
                        * Math.exp(link.logSlope(fitted[i]) - family.logVariance(link, fitted[i]) / 2));
        return roots;
    }

    /** The fitted values of a weighted regression on some columns. */
    private static double[] projection(double[] response, double[][] regressors, double[] roots) {
        int size = response.length;
        double[][] weighted = new double[regressors.length][size];
        for (int j = 0; j < weighted.length; j++) {
            Columns.multiply(weighted[j], regressors[j], roots, size);
        }
        double[] scaled = new double[size];
        Columns.multiply(scaled, response, roots, size);
        Basis basis = new Basis(weighted);
        double[] along = Matrices.times(basis.columns(), scaled);
        double[] coefficients = new double[regressors.length];
        Columns.combine(coefficients, along, basis.recipes(), along.length, coefficients.length);
        double[] fitted = new double[size];
        Columns.combine(fitted, coefficients, regressors, regressors.length, size);
        return fitted;
    }

    private double deviance(double[] fitted) {
        double sum = 0;
        for (int i = 0; i < fitted.length; i++) {
            double mean = link.mean(fitted[i]);
            boolean isPossible = fitted[i] > link.lowestPredictor()
                    && fitted[i] < link.highestPredictor()
                    && mean >= family.lowestMean()
                    && mean <= family.highestMean();
            sum += !isPossible ? Double.NaN : mean == means[i] ? 0 : amounts[i] * family.deviance(means[i], mean);
        }
        return sum;
    }
}
