package dev.kiefer.glmm;

import static dev.kiefer.glmm.Models.blocks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MixedLikelihoodTest {
    private static final double[] THETA = {0.8, 0.4};

    /** Blocks of one to five runs. */
    private static List<Observation> data(Fittable model) {
        RandomGenerator random = new SplittableRandom(3);
        return IntStream.range(0, 6)
                .mapToObj(block -> model.simulate(
                        random.doubles(1 + block % 5, -1, 1)
                                .mapToObj(x -> new double[] {x})
                                .toList(),
                        THETA,
                        random))
                .toList();
    }

    private static double[] truth(Likelihood likelihood) {
        return DoubleStream.concat(Arrays.stream(THETA), Arrays.stream(likelihood.nuisance()))
                .toArray();
    }

    static List<Spec> models() {
        return List.of(
                blocks(5, "binomial", "logit").with("variance", 25),
                blocks(5, "binomial", "cloglog")
                        .with("family", Spec.of("binomial").with("trials", 9))
                        .with("variance", 1),
                blocks(5, "poisson", "log").with("random", "~ x").with("covariance", new double[][] {
                    {0.5, 0.1}, {0.1, 0.3}
                }),
                blocks(5, "gamma", "log")
                        .with("family", Spec.of("gamma").with("dispersion", 0.2))
                        .with("variance", 0.3),
                blocks(5, "normal", "identity").with("variance", 50),
                blocks(5, "normal", "identity").with("random", "~ x").with("covariance", new double[][] {
                    {2, 0.5}, {0.5, 1}
                }));
    }

    @ParameterizedTest
    @MethodSource("models")
    void scoreAndInformationAreDerivativesOfTheValue(Spec spec) {
        Fittable model = (Fittable) Models.of(spec);
        Likelihood likelihood = model.likelihood(data(model));
        double[] at = truth(likelihood);
        double[] score = likelihood.score(at);
        double[][] information = likelihood.information(at);
        for (int j = 0; j < at.length; j++) {
            double[] above = at.clone();
            double[] below = at.clone();
            above[j] += 1e-4;
            below[j] -= 1e-4;
            assertThat(score[j]).isCloseTo((likelihood.value(above) - likelihood.value(below)) / 2e-4, within(2e-5));
            double[] change = likelihood.score(below);
            Columns.addScaled(change, -1, likelihood.score(above), at.length);
            Columns.scale(change, 1 / 2e-4, change, at.length);
            if (likelihood.method().contains("REML")) {
                // Its information leaves out the entries between parameters and variances.
                Arrays.fill(
                        change, j < THETA.length ? THETA.length : 0, j < THETA.length ? at.length : THETA.length, 0);
            }
            assertThat(information[j]).containsExactly(change, within(1e-3));
        }
        assertThat(likelihood.value(likelihood.start(Optional.empty()))).isFinite();
    }

    /** A block of m normal runs has the covariance φ I + σ² J, whose determinant is φ^(m − 1) (φ + m σ²). */
    @Test
    void aNormalResponseHasTheLikelihoodOfTheLinearMixedModel() {
        Fittable model = (Fittable) Models.of(blocks(5, "normal", "identity").with("variance", 50));
        double expected = 0;
        for (Observation block : data(model)) {
            int m = block.points().size();
            double[] residuals = IntStream.range(0, m)
                    .mapToDouble(j -> block.responses().get(j)[0]
                            - THETA[0]
                            - THETA[1] * block.points().get(j)[0])
                    .toArray();
            double sum = Arrays.stream(residuals).sum();
            expected += m * Math.log(2 * Math.PI)
                    + Math.log(1 + 50 * m)
                    + Columns.dot(residuals, residuals, m)
                    - 50 * sum * sum / (1 + 50 * m);
        }
        Likelihood likelihood = model.likelihood(data(model));
        assertThat(likelihood.deviance(truth(likelihood))).isCloseTo(expected, within(1e-8));
    }

    @Test
    void fittedVariancesReplaceStatedOnes() {
        Spec gamma = blocks(2, "gamma", "log");
        Model fitted = ((Fittable) Models.of(gamma))
                .withNuisance(new double[] {-0.5, Math.log(0.2)})
                .orElseThrow();
        Model stated = Models.of(
                gamma.with("family", Spec.of("gamma").with("dispersion", 0.2)).with("variance", 0.25));
        double[] block = {-1, 0.5};
        Models.assertClose(Models.information(fitted, block, THETA), Models.information(stated, block, THETA), 1e-12);
    }

    /** One probit failure has the chance Φ(−η/√(1 + σ²)), which is Φ(−1) here. Its integrand is very skewed. */
    @Test
    void staysAccurateAtALargeVariance() {
        Fittable model = (Fittable) Models.of(blocks(1, "binomial", "probit"));
        Likelihood likelihood = model.likelihood(List.of(Observation.of(new double[] {0}, new double[] {0, 1}, 1)));
        assertThat(Math.exp(likelihood.value(new double[] {-10, 0, Math.sqrt(99)})))
                .isCloseTo(1 - 0.158655253931457, within(1e-9));
    }
}
