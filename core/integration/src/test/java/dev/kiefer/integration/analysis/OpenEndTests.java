package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.logistic;
import static dev.kiefer.integration.analysis.Problems.nonlinear;
import static dev.kiefer.integration.analysis.Problems.on;
import static dev.kiefer.integration.analysis.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Table;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An end of an interval that the results do not bound is open. The data are made up. */
class OpenEndTests {
    private static final Table EMPTY_BASELINE = table("g,y; a,0; b,4; c,0; d,2");

    /** Each coefficient's ends, with a dot for one that is finite and an arrow for one that is open. */
    private static List<String> ends(FitResult fit) {
        return fit.coefficients().stream()
                .map(each ->
                        (Double.isInfinite(each.lower()) ? "<" : ".") + (Double.isInfinite(each.upper()) ? ">" : "."))
                .toList();
    }

    private static Problem byGroup(ModelSpec model) {
        return Problem.builder()
                .categories("g", "a", "b", "c", "d")
                .model(model)
                .build();
    }

    private static Problem threshold(String predictor, String link) {
        return on(
                0,
                9,
                nonlinear(predictor)
                        .family("binomial")
                        .link(link)
                        .parameter("m", 2)
                        .parameter("s", 0.5));
    }

    @Test
    void anEmptyBaselineLeavesNoContrastBounded() {
        FitResult fit = KIEFER.fit(byGroup(ModelSpec.of("y ~ g").family("poisson")), EMPTY_BASELINE);
        assertThat(fit.separatedTerms()).containsExactly("(Intercept)", "gb", "gc", "gd");
        assertThat(ends(fit)).containsExactly("<.", ".>", "<>", ".>");
    }

    @Test
    void otherwiseOnlyTheEmptyCategoriesAreNamed() {
        FitResult fit = KIEFER.fit(byGroup(ModelSpec.of("y ~ g").family("poisson")), table("g,y; a,3; b,0; c,5; d,0"));
        assertThat(fit.separatedTerms()).containsExactly("gb", "gd");
        assertThat(ends(fit)).containsExactly("..", "<.", "..", "<.");
        Coefficient empty = fit.coefficients().get(1);
        assertThat(empty.upper()).isCloseTo(empty.estimate() + 1.959964 * empty.standardError(), within(1e-5));
    }

    @Test
    void aCurveNamesTheSameTermsAsItsLinearForm() {
        ModelSpec model = nonlinear("log(a) + (g == 'b')*b + (g == 'c')*c + (g == 'd')*d")
                .family("poisson")
                .parameter("a", 1)
                .parameter("b", 0)
                .parameter("c", 0)
                .parameter("d", 0);
        assertThat(KIEFER.fit(byGroup(model), table("g,y; a,3; b,0; c,5; d,0")).separatedTerms())
                .containsExactly("b", "d");
        assertThat(ends(KIEFER.fit(byGroup(model), EMPTY_BASELINE))).containsExactly("<.", ".>", "<>", ".>");
    }

    @ParameterizedTest
    @CsvSource({"(x - m)/s, probit, <.", "s*(x - m), logit, .>", "1/(1 + (m/x)^s), identity, .>"})
    void aThresholdInAGapIsBoundedButItsSteepnessIsNot(String predictor, String link, String steepness) {
        FitResult fit = KIEFER.fit(threshold(predictor, link), table("x,y; 1,0; 1.5,0; 2,0; 2,0; 6,1; 6,1; 7,1; 8,1"));
        assertThat(fit.separatedTerms()).containsExactly("s");
        assertThat(ends(fit)).containsExactly("..", steepness);
        assertThat(fit.coefficients().get(0).lower()).isLessThanOrEqualTo(2);
        assertThat(fit.coefficients().get(0).upper()).isGreaterThanOrEqualTo(6);
    }

    @Test
    void separationAtABoundaryIsAResultToo() {
        ModelSpec model = nonlinear("c + (1 - c)*plogis(b*log(x/m))")
                .family(Spec.of("binomial").with("trials", 20))
                .link("identity")
                .parameter("c", 0.05)
                .parameter("b", 2)
                .parameter("m", 3);
        FitResult fit = KIEFER.fit(on(0, 9, model), table("x,y; 0,0; 1,0; 2,0; 4,9; 8,20"));
        assertThat(fit.separatedTerms()).containsExactly("b");
        assertThat(ends(fit)).containsExactly("..", ".>", "..");
        assertThat(fit.coefficients().get(0).lower()).isZero();
    }

    /** The limit is R's uniroot of the profile at a chance of 0.05. Mirrored results have the mirrored limit. */
    @ParameterizedTest
    @CsvSource({"(x - m)/s, 0", "s*(x - m), 0", "(x - m)/s, 1", "s*(x - m), 1"})
    void oneOutcomeGivesAThresholdOnlyOneLimit(String predictor, int outcome) {
        double[] x = Arrays.stream(new double[] {1, 1.5, 2, 2.5, 3, 3, 3.5})
                .map(at -> outcome == 0 ? at : 5 - at)
                .toArray();
        Table data = MemoryTable.named("shots")
                .with("x", x)
                .with("y", Arrays.stream(x).map(at -> outcome).toArray());
        FitResult fit = KIEFER.fit(threshold(predictor, "probit"), data);
        Coefficient threshold = fit.coefficients().get(0);
        assertThat(ends(fit)).containsExactly(outcome == 0 ? ".>" : "<.", "<>");
        assertThat(outcome == 0 ? threshold.lower() : 5 - threshold.upper()).isCloseTo(3.039073, within(1e-4));
        assertThat(threshold.standardError()).isInfinite();
        assertThat(fit.pValues()).allMatch(chance -> chance.isNaN());
    }

    /** With n counts of zero, the mean is below −log(0.05)/n. */
    @ParameterizedTest
    @CsvSource({"log, -0.2891057", "identity, 0.7489331"})
    void countsOfZeroHaveTheExactUpperLimit(String link, double limit) {
        FitResult fit = KIEFER.fit(
                on(0, 9, ModelSpec.of("y ~ 1").family("poisson").link(link)), table("x,y; 1,0; 2,0; 3,0; 4,0"));
        assertThat(fit.coefficients().get(0).upper()).isCloseTo(limit, within(1e-5));
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("one outcome") && warning.contains("below 0.749"));
    }

    @Test
    void aLineThroughOneOutcomeIsFreeToTurn() {
        FitResult fit = KIEFER.fit(on(0, 9, logistic()), table("x,y; 1,1; 2,1; 3,1; 4,1; 5,1"));
        assertThat(ends(fit)).containsExactly("<>", "<>");
        assertThat(fit.warnings()).singleElement().asString().contains("no failure in 5 trials", "above 0.549");
    }

    @Test
    void aPlateauThatIsBarelyInSightIsOpenAbove() {
        Problem problem =
                on(0, 20, nonlinear("top*x/(half + x)").parameter("top", 5).parameter("half", 2));
        FitResult flat = KIEFER.fit(problem, table("x,y; 1,1.3; 2,1.8; 4,4.5; 8,7.4; 16,15.1"));
        assertThat(ends(flat)).containsExactly(".>", ".>");
        assertThat(flat.separation()).isFalse();
        assertThat(flat.warnings()).singleElement().asString().contains("do not bound top from above");

        FitResult clear = KIEFER.fit(problem, table("x,y; 1,1.7; 2,2.4; 4,3.4; 8,3.9; 16,4.5"));
        assertThat(ends(clear)).containsExactly("..", "..");
        assertThat(clear.warnings()).isEmpty();
    }

    @Test
    void anOutcomeThatACategoryNeverHasIsOpenInAMultinomialFit() {
        Problem problem = byGroup(ModelSpec.of(
                Spec.of("multinomial").with("response", "cbind(p, q, r)").with("formulas", List.of("~ g", "~ 1"))));
        FitResult fit = KIEFER.fit(problem, table("g,p,q,r; a,3,4,5; b,0,2,3; c,2,2,2; d,1,2,3"));
        assertThat(ends(fit)).containsExactly("..", "<.", "..", "..", "..");
        assertThat(fit.residualDegreesOfFreedom()).hasValue(3);
    }
}
