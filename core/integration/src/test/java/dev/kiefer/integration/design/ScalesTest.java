package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Settings;
import dev.kiefer.integration.Problems;
import dev.kiefer.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose informative part is a tiny share of the range. */
class ScalesTest {

    private static final String TWO_SITES = """
            model:
              type: nonlinear
              predictor: base + a*DOSE/(k + DOSE) + b*DOSE/(l + DOSE)
              parameters: {base: 0, a: 0.08, k: 3.0e-12, b: 1, l: 2.0e-5}
            """;

    private static DesignResult design(String range, String rest) {
        return Problems.KIEFER.design(
                Problems.of("factors:\n  x: {range: [" + range + "]}\n" + rest), Settings.defaults());
    }

    private static String curve(String predictor, String parameters) {
        return "model: {type: nonlinear, predictor: '" + predictor + "', parameters: {" + parameters + "}}\n";
    }

    /** On a long range the optimum is 0, k and the far end, where |G| is a/(4k), so det M is its square over 27. */
    @ParameterizedTest
    @CsvSource({"0.2, 1e10", "3e-9, 50", "40, 1e22"})
    void anEmaxCurveIsSampledAtItsMidpoint(double k, double top) {
        DesignResult result = design("0, " + top, curve("base + a*x/(k + x)", "base: 0, a: 2, k: " + k));

        assertThat(result.value()).isCloseTo(Math.log(Math.pow(2 / (4 * k), 2) / 27), within(3e-6));
        assertThat(result.design().unit(1)[0]).isCloseTo(k, withinPercentage(0.1));
    }

    /** The D-optimal cubic has the ends and ±1/√5 of the half range, here on the scale of the logarithm. */
    @ParameterizedTest
    @ValueSource(ints = {12, 100})
    void aPolynomialInTheLogarithmHasLegendresPoints(int decades) {
        DesignResult result =
                design("1e-" + decades + ", 1e" + decades, "model: {formula: ~ log(x) + I(log(x)^2) + I(log(x)^3)}");

        assertThat(result.design().units().stream()
                        .mapToDouble(unit -> Math.log10(unit[0]) / decades)
                        .toArray())
                .containsExactly(new double[] {-1, -1 / Math.sqrt(5), 1 / Math.sqrt(5), 1}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"criterion: D", "criterion: A", "criterion: G", "criterion: {type: Ds, of: [k, l]}", "runs: 7"})
    void twoScalesGiveTheAnswerOfTheSameProblemInLogarithms(String aim) {
        DesignResult plain = design("0, 0.01", TWO_SITES.replace("DOSE", "x") + aim);
        DesignResult logarithmic = design("-70, log(0.01)", TWO_SITES.replace("DOSE", "exp(x)") + aim);

        assertThat(plain.value()).isCloseTo(logarithmic.value(), withinPercentage(1e-3));
    }

    @Test
    void distinctRunsAreSpacedByTheirOwnScales() {
        DesignResult result = design("0, 0.01", TWO_SITES.replace("DOSE", "x") + "runs: 10\nmax-replicates: 1");

        assertThat(result.design().size()).isEqualTo(10);
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThan(0.98);
    }

    @ParameterizedTest
    @ValueSource(strings = {"base + a*plogis((x - m)/s)", "base + a*exp(-((x - m)/s)^2)"})
    void aSliverInsideTheRangeIsFoundAndShown(String predictor) {
        String model = curve(predictor, "base: 0, a: 1, m: 612.3, s: 2.0e-6");
        DesignResult wide = design("0, 1000", model);

        assertThat(wide.value()).isCloseTo(design("612.2998, 612.3002", model).value(), within(1e-5));
        assertThat(Report.of(wide).text()).contains("612.29999", "612.30000");
    }

    /** With half the runs at each of two points, det M is μ₁ μ₂ (x₂ − x₁)² / 4. The window's near end is its best. */
    @ParameterizedTest
    @ValueSource(strings = {"x >= 120 & x <= 120.001", "x > start & x < start + 0.001", "x/8 >= 15 & x/8 <= 15.1"})
    void aWindowIsUsed(String window) {
        DesignResult result = design(
                "0, 1000",
                "constants: {start: 120}\nmodel: {family: poisson, formula: '~ x + offset(4*(" + window
                        + "))', parameters: [0, 0.001]}");

        assertThat(result.value()).isCloseTo(4 + 0.12 + 1 + Math.log(880 * 880 / 4.0), within(1e-5));
    }

    @Test
    void theAverageVarianceOfADecayScalesWithTheRange() {
        String rest = curve("a*exp(-k*x)", "a: 1, k: 2") + "criterion: I";

        assertThat(1e9 * design("0, 1e9", rest).value())
                .isCloseTo(50 * design("0, 50", rest).value(), withinPercentage(1e-3));
    }

    /** The dose that gives half the effect is best estimated there, with the variance 1/slope², which is (4k/a)². */
    @Test
    void anEffectiveDoseHasItsTrueSlope() {
        DesignResult result = design(
                "0, 1e9", curve("a*x/(k + x)", "a: 1, k: 1.0e-12") + "criterion: {type: ED, factor: x, mean: 0.5}");

        assertThat(result.value()).isCloseTo(16e-24, withinPercentage(1e-3));
    }

    @Test
    void aConstraintIsKeptOnItsOwnScale() {
        String model = curve("base + a*x/(k + x)", "base: 0, a: 1, k: 1.0e-6");

        assertThat(design("0, 1e9", model + "constraints: [x <= 1.0e-5]").value())
                .isCloseTo(design("0, 1e-5", model).value(), within(1e-5));
    }

    @Test
    void aControlIsAtZeroExactly() {
        DesignResult result = design(
                "0, 100",
                "constraints: [x == 0 or x >= 0.1]\nmodel: {formula: '~ I(x > 0) + I(ifelse(x > 0, log(x), 0))'}");

        assertThat(result.design().units().stream().mapToDouble(unit -> unit[0]).toArray())
                .containsExactly(new double[] {0, 0.1, 100}, within(1e-6));
        assertThat(result.design().unit(0)[0]).isZero();
    }

    @Test
    void aLogarithmThatMayNearZeroHasNoBestDesign() {
        assertThatThrownBy(() -> design("0, 10", "constraints: [x > 0]\nmodel: {formula: ~ log(x)}"))
                .hasMessageContaining("without bound as x nears 0");
    }

    @Test
    void aSmallDoseBesideAHugeOneIsNotShownAsZero() {
        DesignResult result = design("0, 1e10", curve("base + a*x/(k + x)", "base: 0, a: 2, k: 0.25") + "runs: 3");

        assertThat(Report.of(result).text()).containsPattern(" 0\\.25 ");
        assertThat(Report.of(result).html()).contains(">0.25<");
    }
}
