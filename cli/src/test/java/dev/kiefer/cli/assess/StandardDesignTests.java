package dev.kiefer.cli.assess;

import static dev.kiefer.cli.assess.Desk.at;
import static dev.kiefer.cli.assess.Desk.number;
import static dev.kiefer.cli.assess.Desk.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Node;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The designs that assess builds for a region. */
class StandardDesignTests {
    private final Desk desk;

    StandardDesignTests(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private Node built(String name, String problem) {
        return desk.assess(problem, name, "--against", name);
    }

    @Test
    void aFactorialHasTheFewestLevelsThatEachFactorNeeds() {
        Node design = built("factorial", """
                factors: {a: {range: [0, 6]}, b: {levels: [1, 2, 5, 10]}, c: {range: [1000, 1001]}, kind: {categories: [p, q, r]}}
                model: {formula: ~ a + I(a^2) + I(a^3) + b + I(b^2) + c*kind}
                """);

        assertThat(number(design, "runs")).isEqualTo(4 * 3 * 2 * 3);
        assertThat(settings(design, "a")).containsOnly("0.0", "2.0", "4.0", "6.0");
        assertThat(settings(design, "b")).containsOnly("1.0", "5.0", "10.0");
        assertThat(settings(design, "c")).containsOnly("1000.0", "1001.0");
    }

    @Test
    void aFactorialOnAMixtureIsTheSimplexLattice() {
        Node result = desk.assess("""
                factors: {a: {range: [0, 1]}, b: {range: [0, 1]}, c: {range: [0, 1]}}
                constraints: [a + b + c == 1]
                model: {formula: ~ (a + b + c)^2 - 1}
                """, "factorial");

        // Kiefer (1961): the {3, 2} lattice is D-optimal for Scheffé's quadratic model.
        assertThat(number(result, "runs")).isEqualTo(6);
        assertThat(number(result, "efficiency")).isCloseTo(1, within(1e-5));
    }

    @Test
    void aCentralCompositeIsFaceCentredWithTwoCentrePoints() {
        Node design = built(
                "ccd",
                "factors: {a: {range: [10, 20]}, b: {range: [0, 1]}, kind: {categories: [p, q]}}\nmodel: {formula: '~ quad(a, b) + kind'}");

        assertThat(number(design, "runs")).isEqualTo(2 * (4 + 4 + 2));
        assertThat(at(design, "design").items()).hasSize(2 * 9);
        assertThat(settings(design, "a")).containsOnly("10.0", "15.0", "20.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"factorial", "ccd", "ccd:1.414", "regression"})
    void builtDesignsKeepToTheConstraints(String name) {
        Node result = built(name, Desk.SURFACE + "constraints: [x1 + x2 <= 0.5, x1^2 + x2^2 <= 1.5]");

        assertThat(at(result, "inestimable").items()).isEmpty();
        assertThat(at(result, "design").items()).allSatisfy(unit -> {
            double x1 = number(at(unit, "points").items().get(0), "x1");
            double x2 = number(at(unit, "points").items().get(0), "x2");
            assertThat(Math.max(x1 + x2 - 0.5, x1 * x1 + x2 * x2 - 1.5)).isLessThan(1e-7);
        });
    }

    @Test
    void aFactorialInBlocksConfoundsTheHighestInteraction() {
        Node design = built("factorial", """
                factors: {a: {levels: [-1, 1]}, b: {levels: [-1, 1]}, c: {levels: [-1, 1]}}
                model: {type: glmm, family: poisson, formula: ~ (a + b + c)^2, parameters: [0, 1, 0, 0, 0, 0, 0], block-size: 4, variance: 1}
                """);

        assertThat(at(design, "design").items())
                .hasSize(2)
                .allSatisfy(block -> assertThat(at(block, "points").items().stream()
                                .map(run -> number(run, "a") * number(run, "b") * number(run, "c"))
                                .distinct())
                        .hasSize(1));
    }

    @Test
    void aFactorialInSplitPlotsHoldsTheWholePlotFactor() {
        Node design = built("factorial", """
                factors: {oven: {range: [0, 1]}, time: {range: [0, 1]}}
                model: {type: glmm, family: poisson, formula: ~ oven + time + I(time^2), parameters: [0, 1, 1, 0], block-size: 2, variance: 1, whole-plot: [oven]}
                """);

        assertThat(number(design, "runs")).isEqualTo(12);
        assertThat(at(design, "design").items())
                .allSatisfy(block -> assertThat(at(block, "points").items().stream()
                                .map(run -> number(run, "oven"))
                                .distinct())
                        .hasSize(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: nonlinear, predictor: e0 + top*x/(half + x), parameters: {e0: 0, top: 1, half: 1}",
                "type: variance, formula: ~ x, log-variance: ~ x, parameters: [0, 1, 0, 0.3]",
                "type: transformation, formula: ~ x, parameters: [10, 2], lambda: 0.5, sigma: 0.3",
                "type: multinomial, link: baseline, formulas: [~ x, ~ x], parameters: [1, -0.5, -1, 0.3]",
                "type: choice, alternatives: 2, formula: ~ x + I(x^2) - 1, parameters: [0.5, -0.1]",
                "type: glmm, family: binomial, formula: ~ x, parameters: [-1, 0.5], block-size: 3, variance: 1, information: mql"
            })
    void everyKindOfModelHasAnEstimableFactorialAndADesignForRegression(String model) {
        Node result = desk.assess("factors: {x: {range: [0, 5]}}\nmodel: {" + model + "}", "factorial");

        assertThat(number(result, "efficiency")).isStrictlyBetween(0.0, 1.000001);
        assertThat(number(result, "regressionEfficiency")).isBetween(0.0, 1.000001);
    }

    @Test
    void anInfiniteRangeHasNoFactorial() {
        assertThat(desk.run("assess", Desk.LOGISTIC.replace("10]", ".inf]"), "factorial")
                        .err())
                .contains("problem.yaml:2", "infinite");
    }
}
