package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.engine.DesignResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an error tells the user to write must work, and must be said of the right model. */
class RemediesTest {
    private static DesignResult design(String yaml) {
        return Problems.KIEFER.design(Problems.of(yaml));
    }

    /** The part of a problem's remedy that a pattern captures. */
    private static String suggestion(String yaml, String pattern) {
        String remedy =
                catchThrowableOfType(InputException.class, () -> design(yaml)).remedy();
        Matcher found = Pattern.compile(pattern).matcher(remedy);
        assertThat(found.find()).as(remedy).isTrue();
        return found.group(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bs(x, df = 4) | natural | 5
            s(log(x)) | natural | 5
            bs(x - 3) | centered | 5
            ns(x, 2) | natural | 3
            """)
    void aSplineIsSpeltOut(String spline, String coding, int parameters) {
        String problem = "factors: {x: {range: [20, 80]}}\nmodel:\n  coding: " + coding + "\n  formula: ~ ";
        DesignResult result = design(problem + suggestion(problem + spline, "knot at \\S+ is (.*\\))[,.]"));
        assertThat(result.design().size()).isEqualTo(parameters);
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThan(0.999);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a + b + c)*oven", "(a + b + c)*oven - 1", "0 + a + b + c + oven"})
    void aMixtureCanBeCrossedWithACategory(String formula) {
        String problem = """
                factors: {a: {range: [0, 1]}, b: {range: [0, 1]}, c: {range: [0, 1]}, oven: {categories: [gas, coal, wood]}}
                constraints: a + b + c == 1
                model:
                  formula: ~\s""";
        assertThat(design(problem + suggestion(problem + formula, "category, write ~ (.*?);"))
                        .design()
                        .size())
                .isEqualTo(9);
        assertThat(design(problem + suggestion(problem + formula, "only, write ~ (.*)\\."))
                        .study()
                        .first()
                        .model()
                        .parameters())
                .hasSize(5);
    }

    @Test
    void aControlAtDoseZeroGetsAMeanOfItsOwn() {
        String problem = "factors: {dose: {range: [0, 10]}}\nmodel:\n  formula: ~ ";
        String terms = suggestion(problem + "log(dose)", " by (.*), and give");
        assertThat(design(problem.replace("]}", "], step: 0.1}") + terms)
                        .design()
                        .units())
                .extracting(unit -> unit[0])
                .containsExactly(0.0, 0.1, 10.0);
    }

    /** Far above its median the curve is one to every digit, which is no impossible mean. */
    @Test
    void aCurveWrittenWithPnormHasTheDesignOfTheProbitLink() {
        String problem =
                "factors: {x: {range: [-100, 100]}}\nmodel: {type: nonlinear, family: binomial, parameters: {m: 3, s: 2}, ";
        assertThat(design(problem + "link: identity, predictor: 'pnorm(x, m, sd = s)'}")
                        .value())
                .isCloseTo(
                        design(problem + "link: probit, predictor: (x - m)/s}").value(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {formula: ~ y}
            {formula: ~ x, parameters: [1]}
            {formula: ~ log(x)}
            {formula: ~ x + I(2*x)}
            {formula: ~ x, weight: -1}
            {formula: ~ x, family: poisson, link: identity, parameters: [1, -3]}
            """)
    void aRefusalNamesItsModel(String second) {
        assertThatThrownBy(() -> design("factors: {x: {range: [0, 1]}}\nmodels:\n- {formula: ~ x}\n- " + second))
                .hasMessageStartingWith("problem.yaml:4: in model 2, ");
        assertThatThrownBy(() -> design("factors: {x: {range: [0, 1]}}\nmodels: [{formula: ~ x}, " + second + "]"))
                .hasMessageStartingWith("problem.yaml:2: in model 2, ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{formula: ~ x, family: binomial}]", "{formula: ~ x + I(x^2)}]\nruns: 2"})
    void soDoesOneAboutItsParametersOrRuns(String rest) {
        assertThatThrownBy(() -> design("factors: {x: {range: [0, 1]}}\nmodels: [{formula: ~ x}, " + rest))
                .hasMessageContaining("in model 2, ");
    }

    @Test
    void aWarningNamesItsModelByItsPlaceInTheList() {
        assertThat(design("factors: {x: {range: [0, 1]}}\nmodels: [{formula: ~ x, weight: 0}, {formula: ~ x^2}]")
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Model 1: This model has weight zero"),
                        second -> assertThat(second).contains("Model 2: In a formula"));
    }
}
