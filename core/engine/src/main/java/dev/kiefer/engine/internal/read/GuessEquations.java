package dev.kiefer.engine.internal.read;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.DampedNewton;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.internal.Lazy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The equations "prediction at point i = target i" in a model's parameters. A vector of knowns holds the targets, and then
 * the values of the parameters that are held fixed.
 */
final class GuessEquations {
    /** Enough for a start that is powers of ten out; a search that needs more is better begun afresh. */
    private static final int MOST_STEPS = 200;

    /** The share of a target, or of a sum of squares, that is only rounding. */
    private static final double ROUNDING = 1e-15;

    /** The share that rounding may reach after the cancellation of large terms. */
    private static final double CANCELLATION = 1e-12;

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

    /** Least squares by Gauss-Newton steps. A linear model needs one, and a second for rounding. */
    double[] descend(double[] knowns, double[] start) {
        double[] parameters = start.clone();
        for (int k = 0; k < held.length; k++) {
            parameters[held[k]] = knowns[points.size() + k];
        }
        return DampedNewton.maximise(new SumOfSquares(knowns, parameters), MOST_STEPS)
                .end()
                .parameters;
    }

    /** Minus half the sum of the squared residuals, as a function of the free parameters. */
    private final class SumOfSquares implements DampedNewton.Iterate<SumOfSquares> {
        private final double[] knowns;
        private final double[] parameters;
        private final double[] residuals;
        private final double squares;
        private final Supplier<Optional<Linearised>> jacobian;

        SumOfSquares(double[] knowns, double[] parameters) {
            this.knowns = knowns;
            this.parameters = parameters;
            residuals = residuals(knowns, parameters);
            squares = Columns.dot(residuals, residuals, residuals.length);
            jacobian = new Lazy<>(() -> linearised(parameters));
        }

        @Override
        public double value() {
            return -squares / 2;
        }

        @Override
        public double[] gradient() {
            return jacobian.get().map(local -> local.gradient(residuals)).orElse(new double[free.length]);
        }

        @Override
        public Optional<double[]> step(double damping) {
            return squares <= error(ROUNDING)
                    ? Optional.empty()
                    : jacobian.get().map(local -> local.step(residuals, damping));
        }

        @Override
        public SumOfSquares moved(double[] step, double length) {
            double[] trial = parameters.clone();
            for (int k = 0; k < free.length; k++) {
                trial[free[k]] += length * step[k];
            }
            return new SumOfSquares(knowns, trial);
        }

        @Override
        public boolean isConverged(double decrement, double previous) {
            return Math.min(squares, decrement) <= error(ROUNDING)
                    || (decrement < resolution() && decrement >= previous);
        }

        @Override
        public double resolution() {
            return error(CANCELLATION);
        }

        /** How much of the sum is explained by relative errors of some size in it and in the targets. */
        private double error(double share) {
            double size = Columns.dot(knowns, knowns, residuals.length);
            return share * (squares + share * (size > 0 ? size : 1));
        }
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

        /** J′r, in the parameters' own units. */
        double[] gradient(double[] residuals) {
            double[] slope = Matrices.times(columns, residuals);
            Arrays.setAll(slope, k -> scales[k] > 0 ? slope[k] / scales[k] : 0);
            return slope;
        }

        // (J′J + damping)⁺ J′r = Σ v v′J′r / (λ + damping)
        double[] step(double[] residuals, double damping) {
            double[] slope = Matrices.times(columns, residuals);
            double[] step = new double[scales.length];
            for (int k = 0; k < rank; k++) {
                double[] direction = spectrum.vectors()[k];
                Columns.addScaled(
                        step,
                        Columns.dot(direction, slope, step.length) / (spectrum.values()[k] + damping),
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
