package dev.kiefer.engine.internal.read;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The equations "prediction at point i = target i" in a model's parameters. A vector of knowns holds the targets, and then
 * the values of the parameters that are held fixed.
 */
final class GuessEquations {
    private static final int MOST_STEPS = 200;

    /** An eigenvalue of the scaled J′J below this share of the largest belongs to a direction that the guesses leave open. */
    private static final double OPEN = 1e-22;

    private final Model model;
    private final Model.Response scale;
    private final List<double[]> points;
    private final int[] held;
    private final int[] free;

    GuessEquations(Model model, Model.Response scale, List<double[]> points, int[] held) {
        this.model = model;
        this.scale = scale;
        this.points = List.copyOf(points);
        this.held = held.clone();
        this.free = IntStream.range(0, model.parameters().size())
                .filter(j -> Arrays.binarySearch(held, j) < 0)
                .toArray();
    }

    List<double[]> points() {
        return points;
    }

    List<String> names() {
        return model.parameters();
    }

    int unknowns() {
        return free.length;
    }

    boolean isLinear() {
        return model instanceof Univariate linked && linked.isLinear();
    }

    double[] residuals(double[] knowns, double[] parameters) {
        double[] residuals = new double[points.size()];
        Arrays.setAll(residuals, i -> knowns[i] - model.predict(points.get(i), parameters, scale)[0]);
        return residuals;
    }

    /** The root of the sum of squared residuals, as a share of that of the targets; infinite where the model is undefined. */
    double miss(double[] knowns, double[] parameters) {
        double[] residuals = residuals(knowns, parameters);
        double size = Columns.dot(knowns, knowns, residuals.length);
        double miss = Math.sqrt(Columns.dot(residuals, residuals, residuals.length) / (size > 0 ? size : 1));
        return Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
    }

    /** Least squares by Gauss-Newton steps, each halved until it gains. A linear model needs one, and a second for rounding. */
    double[] descend(double[] knowns, double[] start) {
        double[] parameters = start.clone();
        for (int k = 0; k < held.length; k++) {
            parameters[held[k]] = knowns[points.size() + k];
        }
        double miss = miss(knowns, parameters);
        for (int iteration = 0; iteration < MOST_STEPS && miss > 1e-15 && Double.isFinite(miss); iteration++) {
            double[] from = parameters;
            double[] step = linearised(from)
                    .map(local -> local.step(residuals(knowns, from)))
                    .orElse(new double[free.length]);
            double before = miss;
            for (double length = 1; length > 1e-9 && miss == before; length /= 2) {
                double[] trial = from.clone();
                for (int k = 0; k < free.length; k++) {
                    trial[free[k]] += length * step[k];
                }
                double trialMiss = miss(knowns, trial);
                if (trialMiss < miss) {
                    parameters = trial;
                    miss = trialMiss;
                }
            }
            if (miss > before * (1 - 1e-12)) {
                break;
            }
        }
        return parameters;
    }

    /** How many more independent guesses are needed, near these parameters. */
    int shortfall(double[] parameters) {
        return linearised(parameters).map(local -> free.length - local.rank).orElse(free.length);
    }

    /** The parameters that can change without changing any prediction. */
    List<String> undetermined(double[] parameters) {
        Optional<Linearised> local = linearised(parameters);
        return IntStream.range(0, free.length)
                .filter(k -> local.isEmpty() || local.get().isOpen(k))
                .mapToObj(k -> names().get(free[k]))
                .toList();
    }

    private Optional<Linearised> linearised(double[] parameters) {
        double[][] columns = new double[free.length][points.size()];
        double[][][] gradient = new double[model.predictions(scale)][parameters.length][1];
        for (int i = 0; i < points.size(); i++) {
            model.predictionGradients(Batch.of(points.get(i)), parameters, scale, gradient);
            for (int k = 0; k < free.length; k++) {
                columns[k][i] = gradient[0][free[k]][0];
            }
        }
        return free.length > 0 && Double.isFinite(Matrices.inner(columns, columns))
                ? Optional.of(new Linearised(columns))
                : Optional.empty();
    }

    /** The Jacobian J, with columns scaled to length one so that the factors' units do not matter. */
    private static final class Linearised {
        private final double[][] columns;
        private final double[] scales;
        private final Matrices.Spectrum spectrum;
        private final int rank;

        Linearised(double[][] columns) {
            this.columns = columns;
            scales = new double[columns.length];
            for (int k = 0; k < scales.length; k++) {
                double length = Math.sqrt(Columns.dot(columns[k], columns[k], columns[k].length));
                scales[k] = length > 0 ? 1 / length : 0;
                Columns.scale(columns[k], scales[k], columns[k], columns[k].length);
            }
            spectrum = Matrices.eigenOfGram(Matrices.transpose(columns));
            rank = (int) Arrays.stream(spectrum.values())
                    .filter(value -> value > OPEN * spectrum.values()[0])
                    .count();
        }

        // (J′J)⁺ J′r = Σ v v′J′r / λ
        double[] step(double[] residuals) {
            double[] slope = Matrices.times(columns, residuals);
            double[] step = new double[scales.length];
            for (int k = 0; k < rank; k++) {
                double[] direction = spectrum.vectors()[k];
                Columns.addScaled(
                        step,
                        Columns.dot(direction, slope, step.length) / spectrum.values()[k],
                        direction,
                        step.length);
            }
            Columns.multiply(step, step, scales, step.length);
            return step;
        }

        boolean isOpen(int parameter) {
            return IntStream.range(rank, scales.length)
                    .anyMatch(k -> Math.abs(spectrum.vectors()[k][parameter]) > 1e-6);
        }
    }
}
