package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.Table;
import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.engine.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Fittable} model must do. It draws results at the problem's parameters, and checks that the likelihood is
 * that of those draws: if it is not, intervals and powers are wrong.
 */
public abstract class FittableContract extends ProblemContract {
    private static final int UNITS = 30;

    /** Enough to notice an information that is out by a fifth. */
    private static final int EXPERIMENTS = 2000;

    /** A table of results for the problem, from which its model can be estimated. */
    protected abstract Table results();

    @Test
    public void readsAndFitsResults() {
        assertThat(engine().fit(problem(), results()).coefficients())
                .as("the estimates")
                .allMatch(each -> Double.isFinite(each.estimate()) && each.standardError() > 0);
    }

    @Test
    public void drawsFromTheGivenGeneratorAlone() {
        Draws draws = new Draws(study());
        assertThat(draws.likelihood(1).value(draws.truth))
                .as("the log likelihood of results from one seed")
                .isEqualTo(draws.likelihood(1).value(draws.truth));
    }

    @Test
    public void startsWhereTheLikelihoodIsFinite() {
        Draws draws = new Draws(study());
        Likelihood likelihood = draws.likelihood(2);
        for (Optional<double[]> guess : List.of(Optional.<double[]>empty(), Optional.of(draws.parameters))) {
            double[] start = likelihood.start(guess);
            assertThat(start).as("the start").hasSameSizeAs(draws.truth);
            assertThat(likelihood.value(start))
                    .as("the log likelihood at the start")
                    .isFinite();
            assertThat(likelihood.deviance(start))
                    .as("the deviance at the start")
                    .isFinite();
        }
    }

    @Test
    public void hasTheScoreOfItsValue() {
        Draws draws = new Draws(study());
        Likelihood likelihood = draws.likelihood(3);
        double[] score = likelihood.score(draws.truth);
        double[][] information = likelihood.information(draws.truth);
        for (int j = 0; j < score.length; j++) {
            int coordinate = j;
            double deviation = Math.sqrt(Math.abs(information[j][j]));
            double slope = Numerics.derivative(
                    value -> {
                        double[] moved = draws.truth.clone();
                        moved[coordinate] = value;
                        return likelihood.value(moved);
                    },
                    draws.truth[j],
                    0.01 / deviation);
            Numerics.assertClose("the score of coordinate " + j, score[j], slope, 1e-3 * deviation);
        }
    }

    /** Bartlett's identities: at the truth the score has mean zero, and its variance is the mean information. */
    @Test
    public void isTheLikelihoodOfItsOwnDraws() {
        Draws draws = new Draws(study());
        double[][] scores = new double[draws.parameters.length][EXPERIMENTS];
        double[][] excess = new double[draws.parameters.length][EXPERIMENTS];
        for (int i = 0; i < EXPERIMENTS; i++) {
            Likelihood likelihood = draws.likelihood(i);
            double[] score = likelihood.score(draws.truth);
            double[][] information = likelihood.information(draws.truth);
            for (int j = 0; j < scores.length; j++) {
                scores[j][i] = score[j];
                excess[j][i] = score[j] * score[j] - information[j][j];
            }
        }
        for (int j = 0; j < scores.length; j++) {
            Numerics.assertMean("the score of parameter " + j, scores[j], 0);
            Numerics.assertMean("the squared score of parameter " + j + ", less its information", excess[j], 0);
        }
    }

    /** Experiments on some random units. */
    private static final class Draws {
        private final Fittable model;
        private final List<List<double[]>> points;
        private final double[] parameters;
        private final double[] truth;

        Draws(Study study) {
            assertThat(study.first().model()).as("the model").isInstanceOf(Fittable.class);
            model = (Fittable) study.first().model();

            points = units(study, UNITS, 1).stream().map(study.region()::points).toList();
            parameters = study.first().prior().mean();
            truth = DoubleStream.concat(
                            Arrays.stream(parameters),
                            Arrays.stream(likelihood(0).nuisance()))
                    .toArray();
        }

        Likelihood likelihood(long seed) {
            RandomGenerator random = new SplittableRandom(seed);
            return model.likelihood(points.stream()
                    .map(unit -> model.simulate(unit, parameters, random))
                    .toList());
        }
    }
}
