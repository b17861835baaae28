package dev.kiefer.cli.assess;

import static dev.kiefer.cli.assess.Desk.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Node;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The efficiencies in Atkinson and Woods, "Designs for Generalized Linear Models", as recomputed independently. */
class PublishedEfficiencyTests {
    private static final String INSULATION = """
            factors: {x1: {range: [-1, 1], step: 0.01}, x2: {range: [-1, 1], step: 0.01}}
            model:
              family: gamma
              link: {type: power, kappa: 0.5}
              formula: ~ quad(x1, x2)
              parameters: [3.7, -0.46, -0.65, -0.19, -0.45, -0.57]
            runs: 9
            """;

    private static final String BLOCKS = """
            factors: {x: {range: [-1, 1]}}
            model: {type: glmm, family: poisson, formula: ~ x + I(x^2), parameters: [0, 5, 1], block-size: 2, %s}
            """;

    private final Desk desk;

    PublishedEfficiencyTests(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 1.5434, 0.7452",
        "0.5, 0.7717, 0.4152",
        "1, 3.0868, 0.5756",
        "1, 0.7717, 0.7452",
        "2, 3.0868, 0.0572",
        "2, 1.5434, 0.5756"
    })
    void aLogisticDesignForTheWrongSlope(String slope, String point, double efficiency) {
        Node result = desk.assess(Desk.LOGISTIC, desk.table("x", "-" + point, point), "--set", "slope=" + slope);
        assertThat(number(result, "efficiency")).isCloseTo(efficiency, within(6e-5));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.97397", "1, 0.74172", "2, 0.37959"})
    void theThreeLevelFactorialForTheSecondOrderLogisticModel(String gamma, double efficiency) {
        assertThat(number(desk.assess(Desk.SURFACE, "factorial", "--set", "gamma=" + gamma), "efficiency"))
                .isCloseTo(efficiency, within(1e-5));
    }

    @Test
    void otherDesignsUnderTheGammaModelG1() {
        String g2 = desk.table(
                "x1,x2", "-1,-1", "-1,1", "1,-1", "1,1", "-1,0", "-0.01,-1", "0.07,0.09", "0.08,1", "1,0.09");
        assertThat(number(desk.assess(INSULATION, g2), "efficiency")).isCloseTo(0.97320, within(1e-5));
        assertThat(number(desk.assess(INSULATION, "factorial"), "efficiency")).isCloseTo(0.96349, within(1e-5));
    }

    /** The paper prints 0.87 and 0.90, which lack the power 1/p. */
    @Test
    void eachBlockDesignUnderTheOtherApproximation() {
        String quasi = BLOCKS.formatted("variance: 0.5, information: ql");
        String estimating = BLOCKS.formatted("information: {type: gee, correlation: 0.5}");
        desk.json("design", quasi, "--out", desk.path("ql.json"));
        desk.json("design", estimating, "--out", desk.path("gee.json"));

        assertThat(number(desk.assess(quasi, desk.path("gee.json")), "efficiency"))
                .isCloseTo(0.954, within(1e-3));
        assertThat(number(desk.assess(estimating, desk.path("ql.json")), "efficiency"))
                .isCloseTo(0.967, within(1e-3));
    }

    /** Theorem 4. The median of 10,000 draws has a standard error of about 0.002. */
    @ParameterizedTest
    @CsvSource({"2, 0.930", "5, 0.853", "10, 0.795", "20, 0.750"})
    void theMinimallySupportedPoissonDesignAgainstLocalOptima(int alpha, double median) {
        String problem = """
                constants: {a: %d}
                factors: {x1: &unit {range: [-1, 1]}, x2: *unit, x3: *unit, x4: *unit, x5: *unit}
                model:
                  family: poisson
                  formula: ~ x1 + x2 + x3 + x4 + x5
                  parameters: [0, &up {uniform: [1, 1 + a]}, &down {uniform: [-1 - a, -1]}, *up, *down, *up]
                """.formatted(alpha);
        double b = (alpha - 2.0) / (alpha + 2);
        String design = desk.table(
                "x1,x2,x3,x4,x5",
                b + ",-1,1,-1,1",
                "1," + -b + ",1,-1,1",
                "1,-1," + b + ",-1,1",
                "1,-1,1," + -b + ",1",
                "1,-1,1,-1," + b,
                "1,-1,1,-1,1");
        Node result = desk.assess(problem, design, "--draws", "10000");

        assertThat(number(result, "distribution", "median")).isCloseTo(median, within(0.005));
        assertThat(number(result, "distribution", "max")).isLessThanOrEqualTo(1);
        assertThat(number(result, "distribution", "draws")).isEqualTo(10_000);
    }

    /** The paper's own design is better than the central composite for 85% of draws, with a median of 1.75. */
    @Test
    void theFoodDesignBeatsTheCentralCompositeByMoreThanThePapersDoes() {
        String food = """
                factors: {x1: &x {range: [-1.2782, 1.2782]}, x2: *x, x3: *x}
                model:
                  family: binomial
                  formula: ~ quad(x1, x2, x3)
                  parameters: [&any {uniform: [-2, 2]}, &up {uniform: [2, 6]}, *up, *any, *any, *any, *any, *any, *any, *any]
                runs: 16
                """;
        Node result = desk.assess(food, "optimum", "--against", "ccd:1.2782", "--draws", "10000");

        assertThat(Desk.settings(Desk.at(result, "against"), "x1"))
                .hasSize(15)
                .containsOnly("-1.2782", "-1.0", "0.0", "1.0", "1.2782");
        assertThat(number(result, "distribution", "shareAboveOne")).isGreaterThan(0.87);
        assertThat(number(result, "distribution", "median")).isGreaterThan(1.8);
    }

    /** Cox's result: as the effects vanish, the optimal design becomes that of ordinary regression. */
    @Test
    void theRegressionDesignIsNearlyOptimalOnlyForSmallEffects() {
        assertThat(number(desk.assess(Desk.SURFACE, "regression", "--set", "gamma=0.05"), "efficiency"))
                .isBetween(0.998, 1.0);
        assertThat(number(desk.assess(Desk.SURFACE, "factorial", "--set", "gamma=2"), "regressionEfficiency"))
                .isLessThan(0.4);
    }
}
