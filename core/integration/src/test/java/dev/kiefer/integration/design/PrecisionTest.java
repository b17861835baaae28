package dev.kiefer.integration.design;

import static dev.kiefer.integration.design.DiagnosticsTest.at;
import static dev.kiefer.integration.design.DiagnosticsTest.each;
import static dev.kiefer.integration.design.Inline.KIEFER;
import static dev.kiefer.integration.design.Inline.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.DiagnosticOptions;
import dev.kiefer.engine.Precision;
import dev.kiefer.report.Report;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrecisionTest {
    private static final String DOSE = "factors: {x: {range: [-5, 5], units: mg}}";
    private static final String TWO_DOSES =
            "targets: {ED50: {type: ED, factor: x, mean: 0.5}, ED90: {type: ED, factor: x, mean: 0.9}}";

    private static List<Precision> targets(Design design, String... entries) {
        return DiagnosticsTest.scored(problem(entries), design, DiagnosticOptions.defaults())
                .targets();
    }

    private static String words(DesignResult result) {
        return Report.of(result).text().replaceAll("\\s+", " ");
    }

    /** MASS's dose.p, on a fit to responses that equal their means. */
    @Test
    void anEffectiveDoseMatchesR() {
        Precision found = targets(
                        DiagnosticsTest.UNBALANCED,
                        DiagnosticsTest.DOSE_AND_GROUP,
                        DiagnosticsTest.ADDITIVE,
                        "targets: {ED90: {type: ED, factor: x, mean: 0.9, at: {g: a}}}")
                .get(0);

        assertThat(found.value()).isCloseTo(8.39444916, within(1e-6));
        assertThat(found.standardError()).isCloseTo(0.94741660, within(1e-6));
        assertThat(found.margin()).isCloseTo(1.959964 * 0.94741660, within(1e-5));
    }

    /** All n runs at the ED50 give it the variance 4/(n β²), and say nothing of the slope. */
    @Test
    void aSingularOptimumEstimatesOnlyItsOwnTarget() {
        DesignResult result = KIEFER.design(problem(
                DOSE,
                "model: {family: binomial, formula: ~ x, parameters: [-1, 2]}",
                "criterion: {type: ED, factor: x, mean: 0.5}",
                TWO_DOSES));

        assertThat(result.targets().get(0).standardError()).isCloseTo(0.1, within(1e-6));
        assertThat(words(result))
                .contains(
                        "With 100 runs", "the ED50 (about 0.5 mg) to within ±0.20 mg", "The ED90 cannot be estimated");
    }

    /** Five runs at each end leave eight degrees of freedom, for which t is 2.306. */
    @Test
    void aLinearTargetNeedsNoParametersAndUsesStudentsT() {
        DesignResult result = KIEFER.design(problem(
                DOSE,
                "model: {family: {type: normal, dispersion: 4}, formula: ~ x}",
                "targets: {slope: {type: c, vector: [0, 1]}, crossing: {type: ED, factor: x, mean: 1}}",
                "runs: 10"));

        assertThat(result.targets().get(0).margin()).isCloseTo(2.306004 * 2 / Math.sqrt(250), within(1e-6));
        assertThat(result.targets().get(1).standardError()).isNaN();
        assertThat(words(result)).contains("standard deviation of 2", "crossing depends on the parameters");
    }

    /** Runs at 0 alone give the ED50 the standard error 2/(β√n), which falls with the slope. */
    @Test
    void aPriorGivesTheMedianAndTheSpread() {
        Precision found = targets(
                        each(100, at(0)),
                        DOSE,
                        "model: {family: binomial, formula: ~ x, parameters: [0, {uniform: [1, 3]}]}",
                        TWO_DOSES)
                .get(0);

        assertThat(found.standardError()).isCloseTo(0.2 / 2, within(1e-6));
        assertThat(found.margin(0.95) / found.margin()).isCloseTo(2 / 1.1, within(0.01));
    }

    @Test
    void eachModelHasItsOwnPrecision() {
        List<Precision> found = targets(
                each(100, at(0)),
                DOSE,
                "models: [{family: binomial, formula: ~ x, parameters: [0, 1]},"
                        + " {name: probit, family: binomial, link: probit, formula: ~ x, parameters: [0, 1]}]",
                TWO_DOSES);

        assertThat(found.get(0).standardError()).isCloseTo(0.2, within(1e-6));
        assertThat(found.get(2).model().name()).isEqualTo("probit");
        assertThat(found.get(2).standardError()).isCloseTo(Math.sqrt(Math.PI / 2) / 10, within(1e-6));
    }

    /** Each of 100 respondents answers one of two versions, so each set is answered 50 times. */
    @Test
    void aSurveyCountsItsRespondents() {
        DesignResult result = KIEFER.design(problem(
                "factors: {price: {levels: [1, 2, 3]}, speed: {levels: [1, 2, 3]}}",
                "model: {type: choice, alternatives: 2, formula: ~ price + speed, parameters: [-1, 0.5]}",
                "targets: {worth: {type: c, function: -speed/price}}",
                "runs: 4",
                "versions: 2"));
        Precision once = result.targets().get(0);

        assertThat(once.inSurvey().orElseThrow().standardError())
                .isCloseTo(once.standardError() / Math.sqrt(50), within(1e-9));
        assertThat(words(result)).contains("With 100 respondents");
    }
}
