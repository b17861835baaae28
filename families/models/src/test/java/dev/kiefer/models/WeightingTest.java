package dev.kiefer.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.Node;
import dev.kiefer.api.model.Link;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.api.model.Weighting;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.testkit.ProblemContract;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The weight of every pair of built-in family and link. */
class WeightingTest extends ProblemContract {
    private static final List<String> FAMILIES = List.of(
            "normal dispersion 2",
            "binomial",
            "binomial trials 7",
            "poisson",
            "gamma dispersion 0.1",
            "inverse-gaussian",
            "negative-binomial size 3");
    private static final List<String> LINKS = List.of(
            "identity",
            "log",
            "inverse",
            "1/mu^2",
            "sqrt",
            "logit",
            "probit",
            "cloglog",
            "loglog",
            "cauchit",
            "arcsine",
            "power kappa 2",
            "power kappa -0.5",
            "box-cox lambda 0.5",
            "box-cox lambda -1",
            "box-cox lambda 0.001");

    private final Kiefer kiefer = engine();

    @Override
    protected Problem problem() {
        return Problem.builder().range("x", 0, 1).model(ModelSpec.of("~ x")).build();
    }

    /** An extension from "name" or "name option value". */
    private static Node node(String words) {
        String[] parts = words.split(" ", -1);
        return parts.length == 1
                ? Node.of(words)
                : Node.of(Map.of("type", Node.of(parts[0]), parts[1], Node.of(parts[2])));
    }

    private Weighting weighting(String family, String link) {
        Problem problem = problem()
                .with("model", Node.of(Map.of("formula", Node.of("~ x"), "family", node(family), "link", node(link))));
        Univariate model = (Univariate) kiefer.study(problem).first().model();
        return Weighting.of(model.family(), model.link());
    }

    @Property(tries = 6, seed = "1")
    void weightsMatchNumericalDerivatives(@ForAll @DoubleRange(min = 0.01, max = 0.99) double mean) {
        for (String family : FAMILIES) {
            for (String name : LINKS) {
                Weighting weighting = weighting(family, name);
                Link link = weighting.link();
                double step = 1e-5 * Math.min(mean, 1 - mean);
                double slope = 2 * step / (link.predictor(mean + step) - link.predictor(mean - step));
                double weight = slope
                        * slope
                        / (weighting.family().dispersion() * weighting.family().variance(mean));
                assertThat(weighting.root(link.predictor(mean)))
                        .as(family + ", " + name)
                        .isCloseTo(Math.sqrt(weight), withinPercentage(1e-6));
            }
        }
    }

    @Test
    void kernelsMatchTheLogarithmicFormsFarIntoTheTails() {
        for (String family : FAMILIES) {
            for (String name : LINKS) {
                Weighting weighting = weighting(family, name);
                for (double size : new double[] {0.3, 3, 7, 19.9, 20.1, 45, 300, 1300, 1e6, 1e15}) {
                    for (double predictor : new double[] {-size, size}) {
                        double log = weighting.link().logSlope(predictor)
                                - (weighting.family().logVariance(weighting.link(), predictor)
                                                + Math.log(weighting.family().dispersion()))
                                        / 2;
                        String what = family + ", " + name + " at " + predictor;
                        if (weighting.range().strain(predictor) >= 0) {
                            assertThat(weighting.root(predictor)).as(what).isNaN();
                        } else if (Math.abs(log) < 700 && size < 1e15) {
                            assertThat(Math.log(weighting.root(predictor)))
                                    .as(what)
                                    .isCloseTo(
                                            log,
                                            within(1e-9
                                                    + 1e-15
                                                            * Math.abs(weighting
                                                                    .link()
                                                                    .logSlope(predictor))));
                        } else {
                            assertThat(weighting.root(predictor)).as(what).isNotNaN();
                        }
                    }
                }
            }
        }
    }

    /** Leading terms: e^−|η| for the logit, e^η and t² e^−t with t = e^η for cloglog, and φ(η)(η + 1/η − 2/η³) for the probit. */
    @ParameterizedTest
    @CsvSource({
        "binomial, logit, 1399, -1399",
        "binomial, logit, -1399, -1399",
        "binomial, cloglog, -1399, -1399",
        "binomial, loglog, 7, -1082.63315843",
        "binomial, probit, 50, -1247.00651593",
        "poisson, log, 1399, 1399",
        "inverse-gaussian, log, 1399, -1399",
        "negative-binomial size 3, log, 1399, 1.09861229"
    })
    void theRootSurvivesWhereTheWeightWouldNot(String family, String link, double predictor, double logWeight) {
        assertThat(2 * Math.log(weighting(family, link).root(predictor))).isCloseTo(logWeight, within(1e-6));
    }

    @Test
    void onlyLinksThatStabiliseTheVarianceGiveConstantWeights() {
        List<String> constant = FAMILIES.stream()
                .flatMap(family -> LINKS.stream()
                        .filter(link -> weighting(family, link).isConstant())
                        .map(link -> family.split(" ", -1)[0] + " " + link))
                .distinct()
                .toList();
        assertThat(constant)
                .containsExactly(
                        "normal identity",
                        "binomial arcsine",
                        "poisson sqrt",
                        "poisson box-cox lambda 0.5",
                        "gamma log",
                        "inverse-gaussian power kappa -0.5");
    }

    @ParameterizedTest
    @CsvSource({
        "poisson, identity, 0, false",
        "poisson, sqrt, 0, true",
        "poisson, sqrt, -0.1, false",
        "binomial, log, 0, false",
        "binomial, identity, 1, false",
        "binomial, inverse, 0.5, false",
        "gamma, inverse, 0, false",
        "gamma, inverse, -2, false",
        "normal, inverse, -2, true",
        "normal, inverse, 0, false",
        "binomial, arcsine, 1.6, false"
    })
    void anEdgeIsAllowedOnlyWhereTheWeightIsFinite(String family, String link, double predictor, boolean allowed) {
        Weighting weighting = weighting(family, link);
        assertThat(Double.isFinite(weighting.root(predictor))).isEqualTo(allowed);
        assertThat(weighting.objection(predictor).isEmpty()).isEqualTo(allowed);
    }
}
