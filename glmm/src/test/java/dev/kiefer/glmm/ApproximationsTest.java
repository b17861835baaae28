package dev.kiefer.glmm;

import static dev.kiefer.glmm.Models.assertClose;
import static dev.kiefer.glmm.Models.blocks;
import static dev.kiefer.glmm.Models.gee;
import static dev.kiefer.glmm.Models.information;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.fit.Fittable;
import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.fit.Observation;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Batch;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximationsTest {
    private static final double[] BLOCK = {-0.9, 0.2, 0.7};
    private static final double[] THETA = {0.6, 1.5};
    private static final double[][] ROWS = {{1, -0.9}, {1, 0.2}, {1, 0.7}};
    private static final double[][] COVARIANCE = {{1.2, -0.3}, {-0.3, 0.6}};

    private static double[][] at(Spec model) {
        return information(Models.of(model), BLOCK, THETA);
    }

    private static Spec withSlopes(Spec model) {
        return model.with("random", "~ 1 + x").with("covariance", COVARIANCE);
    }

    @ParameterizedTest
    @CsvSource({
        "binomial, logit, exact",
        "binomial, cloglog, exact",
        "binomial, log, exact",
        "binomial, cauchit, ql",
        "poisson, log, ql",
        "gamma, log, ql",
        "gamma, inverse, ql",
        "poisson, sqrt, ql",
        "inverse-gaussian, 1/mu^2, mql",
        "binomial, loglog, mql",
        "poisson, log, gee",
        "binomial, loglog, gee"
    })
    void becomesTheGlmWithoutBlockEffects(String family, String link, String name) {
        double[] theta = {link.equals("log") ? -1 : 1, 0.5};
        for (double small : new double[] {0, 1e-10}) {
            Model model = Models.of(blocks(3, family, link)
                    .with("variance", small)
                    .with("information", name.equals("gee") ? gee(small, "exchangeable") : Spec.of(name)));
            double[][] roots = Arrays.stream(BLOCK)
                    .mapToObj(x -> {
                        double[][][] factor = new double[1][2][1];
                        model.predictive().factor(Batch.of(new double[] {x}), theta, factor);
                        return new Batch(factor[0], 1).row(0);
                    })
                    .toArray(double[][]::new);
            assertClose(information(model, BLOCK, theta), Matrices.gram(roots), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ql", "mql", "exact"})
    void isTheLinearMixedModelForANormalResponse(String name) {
        double[][] variance = Matrices.times(ROWS, Matrices.times(COVARIANCE, Matrices.transpose(ROWS)));
        IntStream.range(0, 3).forEach(j -> variance[j][j] += 2);
        Spec model = withSlopes(blocks(3, "normal", "identity"))
                .with("family", Spec.of("normal").with("dispersion", 2))
                .with("information", name);
        assertClose(at(model), Models.sandwich(ROWS, variance), 1e-12);
        assertThat(Models.of(model).placeholder()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"exchangeable, 0.6", "exchangeable, -0.45", "ar1, 0.6", "ar1, -0.8"})
    void geeInvertsItsWorkingCorrelation(String structure, double correlation) {
        double[][] rows = new double[3][];
        double[][] matrix = new double[3][3];
        for (int i = 0; i < 3; i++) {
            double root = Math.exp((THETA[0] + THETA[1] * BLOCK[i]) / 2);
            rows[i] = new double[] {root, root * BLOCK[i]};
            for (int j = 0; j < 3; j++) {
                matrix[i][j] =
                        Math.pow(correlation, structure.equals("ar1") ? Math.abs(i - j) : Math.min(1, Math.abs(i - j)));
            }
        }
        Spec model = blocks(3, "poisson", "log").with("information", gee(correlation, structure));
        assertClose(at(model), Models.sandwich(rows, matrix), 1e-12);
        assertThat(Models.of(model).unit().ordered()).isEqualTo(structure.equals("ar1"));
    }

    /** Box-Cox with a tiny λ is the log link in all but form, so it takes the route by quadrature. */
    @ParameterizedTest
    @ValueSource(strings = {"poisson", "gamma", "normal"})
    void quadratureMatchesTheClosedFormOfTheLogLink(String family) {
        Spec plain = blocks(3, family, "log").with("information", "ql");
        double[][] three = {{0.1, 0.01, 0}, {0.01, 0.05, -0.02}, {0, -0.02, 0.08}};
        for (Spec model : List.of(
                plain.with("variance", 0.2),
                plain.with("random", "~ x").with("covariance", Matrices.times(0.1, COVARIANCE)),
                plain.with("random", "~ x + I(x^2)").with("covariance", three))) {
            assertClose(at(model.with("link", Spec.of("box-cox").with("lambda", 1e-8))), at(model), 1e-4);
        }
    }

    /** For one probit run, P = Φ(η/s) with s² = 1 + σ², so the information about η is u(η/s)/s². */
    @ParameterizedTest
    @CsvSource({"ql, 0.5", "ql, 400", "exact, 0.5", "exact, 9", "exact, 400"})
    void staysAccurateAtLargeVariances(String name, double variance) {
        Model model = Models.of(
                blocks(1, "binomial", "probit").with("variance", variance).with("information", name));
        for (double scaled : new double[] {-3, 0.2, 4}) {
            double expected =
                    information(model.predictive(), new double[1], new double[] {scaled, 0})[0][0] / (1 + variance);
            assertThat(information(model, new double[1], new double[] {scaled * Math.sqrt(1 + variance), 0})[0][0])
                    .isCloseTo(expected, withinPercentage(1e-6));
        }
    }

    /** A random term that is constant but not the intercept takes the route through every outcome. */
    @ParameterizedTest
    @CsvSource({"1, 0.3", "1, 100", "4, 4"})
    void totalsGiveTheSameAsAllOutcomes(int trials, double variance) {
        Spec model = blocks(3, "binomial", "logit")
                .with("family", Spec.of("binomial").with("trials", trials))
                .with("variance", variance)
                .with("information", "exact");
        assertClose(at(model), at(model.with("random", "~ 0 + I(x^0)")), 1e-8);
    }

    @Test
    void exactIsTheCovarianceOfTheScore() {
        for (Spec spec : List.of(
                blocks(3, "binomial", "logit").with("variance", 4), withSlopes(blocks(3, "binomial", "cloglog")))) {
            Model model = Models.of(spec.with("information", "exact"));
            Fittable fittable = (Fittable) model;
            List<double[]> points =
                    Arrays.stream(BLOCK).mapToObj(x -> new double[] {x}).toList();
            RandomGenerator random = new SplittableRandom(1);
            Map<String, double[]> byOutcome = new HashMap<>();
            double[][] scores = new double[100_000][];
            for (int i = 0; i < scores.length; i++) {
                Observation block = fittable.simulate(points, THETA, random);
                scores[i] = byOutcome.computeIfAbsent(
                        Arrays.deepToString(block.responses().toArray()), outcome -> {
                            Likelihood likelihood = fittable.likelihood(List.of(block));
                            return Arrays.copyOf(
                                    likelihood.score(DoubleStream.concat(
                                                    Arrays.stream(THETA), Arrays.stream(likelihood.nuisance()))
                                            .toArray()),
                                    2);
                        });
            }
            assertClose(
                    Matrices.times(1.0 / scores.length, Matrices.gram(scores)), information(model, BLOCK, THETA), 0.02);
        }
    }

    /** Under ar1 the runs on either side of an absent one are two steps apart. */
    @ParameterizedTest
    @ValueSource(strings = {"mql", "ql", "exact", "auto", "exchangeable", "ar1"})
    void anAbsentRunLeavesASmallerBlock(String name) {
        boolean isGee = name.equals("exchangeable") || name.equals("ar1");
        Spec effects = name.equals("auto")
                ? blocks(3, "binomial", "logit").with("variance", 2)
                : withSlopes(blocks(3, "binomial", "logit"));
        Spec model = effects.with("information", isGee ? gee(0.5, name) : Spec.of(name));
        Spec smaller = model.with("block-size", 2)
                .with("information", isGee ? gee(name.equals("ar1") ? 0.25 : 0.5, name) : Spec.of(name));
        assertClose(
                information(Models.of(model), new double[] {-0.9, Double.NaN, 0.7}, THETA),
                information(Models.of(smaller), new double[] {-0.9, 0.7}, THETA),
                1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mql", "ql", "exact"})
    void runsFarInTheTailsAddNothing(String name) {
        for (String link : List.of("logit", "probit", "cloglog")) {
            Spec model = blocks(3, "binomial", link).with("variance", 1).with("information", name);
            assertClose(
                    information(Models.of(model), new double[] {-1e6, 0.5, 1e6}, THETA),
                    information(Models.of(model.with("block-size", 1)), new double[] {0.5}, THETA),
                    1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4, binomial, logit, exact",
        "13, binomial, logit, ql",
        "4, binomial, probit, ql",
        "4, poisson, log, ql",
        "4, gamma, inverse, mql"
    })
    void namesItsDefault(int size, String family, String link, String name) {
        assertThat(Models.of(blocks(size, family, link).with("variance", 1)).description())
                .containsEntry("information", name);
    }
}
