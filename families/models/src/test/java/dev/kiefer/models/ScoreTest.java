package dev.kiefer.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ties each model's information, likelihood, simulation and divergence to each other. */
class ScoreTest {
    private static final int DRAWS = 20_000;

    @ParameterizedTest
    @MethodSource("dev.kiefer.models.Samples#withOwnLaws")
    void informationIsTheCovarianceOfTheScore(ModelSpec spec) {
        Study.Member member = Samples.member(spec);
        Fittable model = (Fittable) member.model();
        double[] parameters = member.prior().mean();
        List<double[]> points = Samples.points(member.model(), 2.6);
        RandomGenerator random = new SplittableRandom(1);
        assertCovariance(
                Samples.information(member.model(), Samples.unit(points), parameters),
                () -> model.likelihood(List.of(model.simulate(points, parameters, random)))
                        .score(parameters));
    }

    @ParameterizedTest
    @MethodSource("dev.kiefer.models.Samples#nonlinear")
    void soItIsForAFamily(ModelSpec spec) {
        Study.Member member = Samples.member(spec);
        Univariate model = (Univariate) member.model();
        double[] parameters = member.prior().mean();
        double[] unit = {2.6};
        RandomGenerator random = new SplittableRandom(2);
        assertCovariance(Samples.information(model, unit, parameters), () -> {
            double response = model.family().draw(model.predict(unit, parameters, Model.Response.MEAN)[0], random);
            return differences(
                    at -> -model.family().deviance(response, model.predict(unit, at, Model.Response.MEAN)[0]) / 2,
                    parameters);
        });
    }

    /** Each element must be within five of its own standard errors. */
    private static void assertCovariance(double[][] expected, Supplier<double[]> score) {
        double[][] scores = Stream.generate(score).limit(DRAWS).toArray(double[][]::new);
        for (int i = 0; i < expected.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                double squares = 0;
                for (double[] one : scores) {
                    sum += one[i] * one[j] / DRAWS;
                    squares += Math.pow(one[i] * one[j] - expected[i][j], 2) / DRAWS;
                }
                assertThat(sum)
                        .as("element %d, %d", i, j)
                        .isCloseTo(expected[i][j], within(5 * Math.sqrt(squares / DRAWS) + 1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.kiefer.models.Samples#withOwnLaws")
    void scoreIsTheSlopeOfTheLikelihoodWhichStartsSomewherePossible(ModelSpec spec) {
        Study.Member member = Samples.member(spec);
        Fittable model = (Fittable) member.model();
        double[] parameters = member.prior().mean();
        RandomGenerator random = new SplittableRandom(3);
        Likelihood likelihood = model.likelihood(IntStream.range(0, 300)
                .mapToObj(k -> model.simulate(Samples.points(member.model(), 1 + k / 150.0), parameters, random))
                .toList());
        assertThat(likelihood.score(parameters))
                .containsExactly(differences(likelihood::value, parameters), within(1e-4));
        assertThat(likelihood.value(likelihood.start(Optional.empty()))).isFinite();
    }

    @ParameterizedTest
    @MethodSource("dev.kiefer.models.Samples#withOwnLaws")
    void divergenceIsTheMeanLogLikelihoodRatio(ModelSpec spec) {
        Study.Member member = Samples.member(spec);
        Fittable model = (Fittable) member.model();
        double[] truth = member.prior().mean();
        double[] rival = moved(truth);
        List<double[]> points = Samples.points(member.model(), 2.6);
        RandomGenerator random = new SplittableRandom(4);
        double[] ratios = Stream.generate(() -> model.likelihood(List.of(model.simulate(points, truth, random))))
                .limit(DRAWS)
                .mapToDouble(one -> one.value(truth) - one.value(rival))
                .toArray();
        double divergence = divergence(member.model(), Samples.unit(points), truth, rival);
        double error = Math.sqrt(Arrays.stream(ratios)
                        .map(ratio -> Math.pow(ratio - divergence, 2))
                        .sum())
                / DRAWS;
        assertThat(Arrays.stream(ratios).average().orElseThrow()).isCloseTo(divergence, within(4 * error));
        assertThat(divergence).isGreaterThan(8 * error);
    }

    @ParameterizedTest
    @MethodSource("dev.kiefer.models.Samples#all")
    void divergenceHasItsGradientAndCurvesAsTheInformation(ModelSpec spec) {
        Study.Member member = Samples.member(spec);
        Model model = member.model();
        double[] truth = member.prior().mean();
        double[] unit = Samples.unit(Samples.points(model, 1.7));
        double[][] gradient = new double[truth.length][1];
        model.divergence(model).from(Batch.of(unit), truth).gradient(moved(truth), gradient);
        assertThat(new Batch(gradient, 1).row(0))
                .containsExactly(differences(at -> divergence(model, unit, truth, at), moved(truth)), within(1e-6));

        double[] step = IntStream.range(0, truth.length)
                .mapToDouble(j -> 1e-6 * Math.cos(j))
                .toArray();
        double[] near = IntStream.range(0, truth.length)
                .mapToDouble(j -> truth[j] + step[j])
                .toArray();
        double quadratic =
                Columns.dot(step, Matrices.times(Samples.information(model, unit, truth), step), step.length) / 2;
        assertThat(divergence(model, unit, truth, near)).isCloseTo(quadratic, withinPercentage(0.05));
    }

    private static double[] moved(double[] parameters) {
        return IntStream.range(0, parameters.length)
                .mapToDouble(j -> parameters[j] * (j % 2 == 0 ? 1.3 : 0.9))
                .toArray();
    }

    private static double divergence(Model model, double[] unit, double[] truth, double[] rival) {
        double[] out = new double[1];
        model.divergence(model).from(Batch.of(unit), truth).fill(rival, out);
        return out[0];
    }

    private static double[] differences(ToDoubleFunction<double[]> function, double[] at) {
        return IntStream.range(0, at.length)
                .mapToDouble(j -> {
                    double[] above = at.clone();
                    double[] below = at.clone();
                    above[j] += 1e-6;
                    below[j] -= 1e-6;
                    return (function.applyAsDouble(above) - function.applyAsDouble(below)) / 2e-6;
                })
                .toArray();
    }
}
