package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.Study;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link Model} must do. It is tried at the mean of the problem's prior, and near it. */
public abstract class ModelContract extends ProblemContract {
    private static final int UNITS = 9;

    /** The information of each unit is finite, whatever else is in the batch and whatever was in the columns before. */
    @Test
    public void lanesAreIndependent() {
        Study study = study();
        Model model = study.first().model();
        double[] parameters = study.first().prior().mean();
        assertThat(model.parameters())
                .as("the names of the parameters")
                .doesNotHaveDuplicates()
                .hasSize(parameters.length);
        List<double[]> units = units(study, UNITS, 1);
        double[][][] factor = dirtyColumns(model.rank(), parameters.length);
        model.factor(Batch.of(units.toArray(double[][]::new)), parameters, factor);
        for (int lane = 0; lane < UNITS; lane++) {
            Numerics.assertClose(
                    "the information in lane " + lane,
                    information(factor, lane),
                    information(model, units.get(lane), parameters),
                    1e-9);
        }
    }

    @Test
    public void factorAcrossMatchesFactor() {
        Study study = study();
        Model model = study.first().model();
        double[][] draws =
                IntStream.range(0, UNITS).mapToObj(k -> nearby(study, k)).toArray(double[][]::new);
        for (double[] unit : units(study, 3, 2)) {
            double[][][] factor = dirtyColumns(model.rank(), draws[0].length);
            model.factorAcross(unit, Batch.of(draws), factor);
            for (int lane = 0; lane < UNITS; lane++) {
                Numerics.assertClose(
                        "the information at draw " + lane,
                        information(factor, lane),
                        information(model, unit, draws[lane]),
                        1e-7);
            }
        }
    }

    @Test
    public void predictionGradientsMatchFiniteDifferences() {
        Study study = study();
        Model model = study.first().model();
        double[] parameters = study.first().prior().mean();
        for (Model.Response scale : Model.Response.values()) {
            for (double[] unit : units(study, 3, 3)) {
                double[][] gradients = gradients(model, unit, parameters, scale);
                for (int k = 0; k < gradients.length; k++) {
                    for (int j = 0; j < parameters.length; j++) {
                        DoubleUnaryOperator prediction = along(model, unit, parameters, scale, new int[] {k, j});
                        double step = 1e-5 * (parameters[j] == 0 ? 1 : Math.abs(parameters[j]));
                        double expected = Numerics.derivative(prediction, parameters[j], step);
                        double rounding = 1e-13 * (1 + Math.abs(prediction.applyAsDouble(parameters[j]))) / step;
                        Numerics.assertClose(
                                "the gradient of " + scale + " " + k + " by "
                                        + model.parameters().get(j),
                                gradients[k][j],
                                expected,
                                1e-5 * Math.abs(expected) + rounding);
                    }
                }
            }
        }
    }

    /** For a {@link Univariate} model the information is ∇μ ∇μ′ / (φ V(μ)). */
    @Test
    public void informationOfOneResponseFollowsFromItsMean() {
        Study study = study();
        double[] parameters = study.first().prior().mean();
        if (study.first().model() instanceof Univariate model) {
            for (double[] unit : units(study, UNITS, 4)) {
                double variance = model.family().dispersion()
                        * model.family().variance(model.predict(unit, parameters, Model.Response.MEAN)[0]);
                if (variance > 1e-8) {
                    double[][] expected = Matrices.times(
                            1 / variance, Matrices.gram(gradients(model, unit, parameters, Model.Response.MEAN)));
                    Numerics.assertClose("the information", information(model, unit, parameters), expected, 1e-6);
                }
            }
        }
    }

    @Test
    public void orderWithinAnUnorderedUnitDoesNotMatter() {
        Study study = study();
        Model model = study.first().model();
        double[] parameters = study.first().prior().mean();
        int shift = model.unit().ordered() ? 0 : study.region().factors().size();
        for (double[] unit : units(study, 3, 5)) {
            double[] rotated = IntStream.range(0, unit.length)
                    .mapToDouble(j -> unit[(j + shift) % unit.length])
                    .toArray();
            Numerics.assertClose(
                    "the information of the reordered unit",
                    information(model, rotated, parameters),
                    information(model, unit, parameters),
                    1e-6);
        }
    }

    @Test
    public void placeholderIsOfferedOnlyIfTheParametersDoNotMatter() {
        Study study = study();
        Model model = study.first().model();
        if (model.placeholder().isPresent()) {
            double[] other = nearby(study, UNITS);
            double[] placeholder = model.placeholder().get().clone();
            model.statedParameters().keySet().stream()
                    .mapToInt(model.parameters()::indexOf)
                    .forEach(j -> placeholder[j] = other[j]);
            for (double[] unit : units(study, 3, 6)) {
                Numerics.assertClose(
                        "the information at the placeholder",
                        information(model, unit, placeholder),
                        information(model, unit, other),
                        1e-9);
            }
        }
    }

    @Test
    public void leavesItsArgumentsAloneAndServesManyThreads() {
        Study study = study();
        Model model = study.first().model();
        double[] parameters = study.first().prior().mean();
        List<double[]> units = units(study, 64, 7);
        Batch batch = Batch.of(units.get(0));
        model.factor(batch, parameters, dirtyColumns(model.rank(), parameters.length));
        assertThat(batch.row(0)).as("the unit afterwards").isEqualTo(units.get(0));
        assertThat(parameters)
                .as("the parameters afterwards")
                .isEqualTo(study.first().prior().mean());
        Function<double[], double[][]> information = unit -> information(model, unit, parameters);
        assertThat(units.parallelStream().map(information).toList())
                .as("the information on several threads")
                .containsExactlyElementsOf(units.stream().map(information).toList());
    }

    /** The prior's mean, moved by up to a thousandth for each step. */
    private static double[] nearby(Study study, int steps) {
        RandomGenerator random = new SplittableRandom(steps);
        return Arrays.stream(study.first().prior().mean())
                .map(value -> value * (1 + 1e-3 * steps * random.nextDouble(-1, 1)))
                .toArray();
    }

    /** Prediction {@code which[0]} as a function of parameter {@code which[1]}. */
    private static DoubleUnaryOperator along(
            Model model, double[] unit, double[] parameters, Model.Response scale, int[] which) {
        return value -> {
            double[] moved = parameters.clone();
            moved[which[1]] = value;
            return model.predict(unit, moved, scale)[which[0]];
        };
    }

    private static double[][] gradients(Model model, double[] unit, double[] parameters, Model.Response scale) {
        double[][][] columns = dirtyColumns(model.predictions(scale), parameters.length);
        model.predictionGradients(Batch.of(unit), parameters, scale, columns);
        return lane(columns, 0);
    }

    private static double[][] information(Model model, double[] unit, double[] parameters) {
        double[][][] factor = dirtyColumns(model.rank(), parameters.length);
        model.factor(Batch.of(unit), parameters, factor);
        return information(factor, 0);
    }

    private static double[][] information(double[][][] factor, int lane) {
        return Matrices.gram(lane(factor, lane));
    }

    private static double[][] lane(double[][][] columns, int lane) {
        return Arrays.stream(columns)
                .map(row -> new Batch(row, Batch.CAPACITY).row(lane))
                .toArray(double[][]::new);
    }

    /** The engine reuses columns without clearing them, so these start full of NaN. */
    private static double[][][] dirtyColumns(int rows, int width) {
        double[][][] columns = new double[rows][width][Batch.CAPACITY];
        Arrays.stream(columns).flatMap(Arrays::stream).forEach(column -> Arrays.fill(column, Double.NaN));
        return columns;
    }
}
