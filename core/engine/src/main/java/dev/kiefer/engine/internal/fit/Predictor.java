package dev.kiefer.engine.internal.fit;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.numeric.Scratch;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.internal.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The predictor η of a univariate model at fixed points, and its gradient, as columns over the points. A linear one is
 * held in an orthonormal {@link Basis}, so its coordinates are not the parameters. It belongs to one thread.
 */
final class Predictor {
    private final Univariate model;
    private final boolean isLinear;
    private final List<Batch> batches = new ArrayList<>();
    private final double[] values;
    private final double[][] gradient;
    private final double[] offset;
    private final double[][] terms;
    private final double[][] recipes;
    private final List<Integer> aliased;

    Predictor(Univariate model, List<double[]> points) {
        this.model = model;
        isLinear = model.isLinear();
        int size = model.parameters().size();
        for (int start = 0; start < points.size(); start += Batch.CAPACITY) {
            batches.add(Batch.fill(
                    new double[points.get(0).length][Math.min(Batch.CAPACITY, points.size() - start)], points, start));
        }
        values = new double[points.size()];
        offset = new double[points.size()];
        terms = new double[size][points.size()];
        if (isLinear) {
            fillValues(new double[size], offset);
            fillGradient(new double[size], terms);
            Basis basis = new Basis(terms);
            aliased = basis.aliased();
            gradient = basis.columns();
            recipes = basis.recipes();
            batches.clear();
        } else {
            aliased = List.of();
            gradient = terms;
            recipes = Matrices.identity(size);
        }
    }

    /** The parameters of a linear predictor that the points cannot tell apart. It cannot be fitted if there are any. */
    List<Integer> aliased() {
        return aliased;
    }

    /** The number of coordinates. */
    int size() {
        return gradient.length;
    }

    /** The predictors at some coordinates, in an array that the next call overwrites. */
    double[] values(double[] coordinates) {
        if (isLinear) {
            Columns.combine(values, coordinates, gradient, gradient.length, values.length);
            Columns.addScaled(values, 1, offset, values.length);
        } else {
            fillValues(coordinates, values);
        }
        return values;
    }

    /** The derivative of the predictors by each coordinate. */
    double[][] gradient(double[] coordinates) {
        if (!isLinear) {
            fillGradient(coordinates, gradient);
        }
        return gradient;
    }

    /** The model's own terms at one point, for a linear predictor. */
    double[] terms(int point) {
        return row(terms, point);
    }

    /** One point's element of each column. */
    static double[] row(double[][] columns, int point) {
        return Arrays.stream(columns).mapToDouble(column -> column[point]).toArray();
    }

    /** Whether no coordinate moves one point's predictor. */
    static boolean isFixed(double[][] gradient, int point) {
        return Arrays.stream(gradient).allMatch(column -> column[point] == 0);
    }

    /** The standard error of one point's predictor, from the gradient and the covariance of the coordinates. */
    static double error(double[][] gradient, int point, double[][] covariance) {
        double variance = 0;
        for (int j = 0; j < gradient.length; j++) {
            for (int k = 0; k < gradient.length; k++) {
                variance += gradient[j][point] * covariance[j][k] * gradient[k][point];
            }
        }
        return Math.sqrt(variance);
    }

    double offset(int point) {
        return offset[point];
    }

    /** γ = Q′Xθ. */
    double[] coordinates(double[] parameters) {
        if (!isLinear) {
            return parameters.clone();
        }
        Columns.combine(values, parameters, terms, terms.length, values.length);
        return Matrices.times(gradient, values);
    }

    /** θ = Tγ. */
    double[] parameters(double[] coordinates) {
        double[] parameters = new double[terms.length];
        Columns.combine(parameters, coordinates, recipes, recipes.length, parameters.length);
        return parameters;
    }

    /** The derivative of one parameter by the coordinates: a row of T. */
    double[] recipe(int parameter) {
        return row(recipes, parameter);
    }

    /** The form in the coordinates that equals a contrast c′θ of the parameters: T′c. */
    double[] form(double[] contrast) {
        return Matrices.times(recipes, contrast);
    }

    /** The diagonal of T C T′: the variances of the parameters, given the covariance of the coordinates. */
    double[] variances(double[][] covariance) {
        double[] variances = new double[terms.length];
        for (int a = 0; a < recipes.length; a++) {
            for (int b = 0; b < recipes.length; b++) {
                for (int j = 0; j <= Math.min(a, b); j++) {
                    variances[j] += recipes[a][j] * covariance[a][b] * recipes[b][j];
                }
            }
        }
        return variances;
    }

    private void fillValues(double[] parameters, double[] out) {
        try (Scratch scratch = Scratch.open()) {
            double[][] lanes = scratch.columns(1);
            for (int b = 0; b < batches.size(); b++) {
                model.predict(batches.get(b), parameters, Model.Response.PREDICTOR, lanes);
                System.arraycopy(
                        lanes[0], 0, out, b * Batch.CAPACITY, batches.get(b).size());
            }
        }
    }

    private void fillGradient(double[] parameters, double[][] out) {
        try (Scratch scratch = Scratch.open()) {
            double[][][] lanes = scratch.columns(1, out.length);
            for (int b = 0; b < batches.size(); b++) {
                model.predictionGradients(batches.get(b), parameters, Model.Response.PREDICTOR, lanes);
                for (int j = 0; j < out.length; j++) {
                    System.arraycopy(
                            lanes[0][j],
                            0,
                            out[j],
                            b * Batch.CAPACITY,
                            batches.get(b).size());
                }
            }
        }
    }
}
