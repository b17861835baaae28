package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.*;
import static org.assertj.core.api.Assertions.*;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.ProblemBuilder;
import dev.kiefer.engine.Spec;
import dev.kiefer.engine.TargetEstimate;
import dev.kiefer.formats.ProblemFiles;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference values are from R 4.2.2, by refitting glm with the target held at each value. */
class TargetTests {
    private static final Spec POTENCY = Spec.of("c").with("function", "2^(sexM/`log2(dose)`)");
    private static final ModelSpec EMAX = nonlinear("e0 + emax*x/(ed50 + x)")
            .parameter("e0", 0)
            .parameter("emax", 0.67)
            .parameter("ed50", 25);

    private static Spec dose(String key, double amount) {
        return Spec.of("ED").with("factor", "x").with(key, amount);
    }

    private static Problem with(double lower, double upper, ModelSpec model, Spec target) {
        return Problem.builder()
                .range("x", lower, upper)
                .model(model)
                .target("T", target)
                .build();
    }

    private static TargetEstimate estimate(Problem problem, Table data) {
        return KIEFER.fit(problem, data).targets().get(0);
    }

    private static double[] numbers(TargetEstimate target) {
        return new double[] {target.estimate(), target.lower(), target.upper()};
    }

    private static TargetEstimate ofBudworms(Spec target) {
        return estimate(Assays.budworms("sex + log2(dose)").target("T", target).build(), Assays.BUDWORMS);
    }

    @Test
    void aRelativePotencyHasTheProfileIntervalAndTest() {
        TargetEstimate potency = ofBudworms(POTENCY.with("against", 1.5));
        assertThat(numbers(potency)).containsExactly(new double[] {2.0481555, 1.3245994, 3.2240726}, within(2e-6));
        assertThat(potency.pValue().orElseThrow()).isCloseTo(0.16106058, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"greater, 0.08053029", "less, 0.91946971"})
    void aOneSidedTestTakesOneTail(String side, double expected) {
        assertThat(ofBudworms(POTENCY.with("against", 1.5).with("alternative", side))
                        .pValue()
                        .orElseThrow())
                .isCloseTo(expected, within(1e-6));
    }

    @Test
    void aRatioIsNotTestedUnaskedButACombinationIs() {
        assertThat(ofBudworms(POTENCY).pValue()).isEmpty();
        assertThat(ofBudworms(Spec.of("c").with("function", "sexM")).pValue().orElseThrow())
                .isCloseTo(0.00138402, within(1e-7));
    }

    @Test
    void aMeanHasTheProfileInterval() {
        TargetEstimate mean = ofBudworms(
                Spec.of("mean").with("at", Spec.map().with("sex", "F").with("dose", 2)));
        assertThat(numbers(mean)).containsExactly(new double[] {0.08249341, 0.04037090, 0.14932580}, within(2e-7));
    }

    /** The means are 2 and 6, and the pooled variance is 2.5 on 4 degrees of freedom, whose 97.5% point of t is 2.776445. */
    @Test
    void aDifferenceOfNormalMeansHasStudentsInterval() {
        Spec gain = Spec.of("mean")
                .with("at", Spec.map().with("x", 1))
                .with("minus", Spec.map().with("x", 0));
        double reach = 2.776445 * Math.sqrt(2.5 * 2 / 3);
        assertThat(numbers(
                        estimate(with(0, 1, ModelSpec.of("y ~ x"), gain), table("x,y; 0,1; 0,2; 0,3; 1,4; 1,6; 1,8"))))
                .containsExactly(new double[] {4, 4 - reach, 4 + reach}, within(1e-5));
    }

    @Test
    void anEffectiveDoseIsTheSameHoweverTheCurveIsWritten() {
        Table data = table("x,y,n; 1,1,20; 2,4,20; 4,9,20; 8,13,20; 16,18,20");
        ModelSpec curve = ModelSpec.of(
                        Spec.of("nonlinear").with("predictor", "b*log(x/m)").with("response", "y/n"))
                .family("binomial")
                .parameter("b", 1)
                .parameter("m", 3);
        double[] linear = numbers(
                estimate(with(1, 16, ModelSpec.of("y/n ~ log(x)").family("binomial"), dose("mean", 0.9)), data));
        assertThat(numbers(estimate(with(1, 16, curve, dose("mean", 0.9)), data)))
                .containsExactly(linear, within(1e-4));
        assertThat(numbers(estimate(with(1, 16, curve, Spec.of("c").with("function", "m*9^(1/b)")), data)))
                .containsExactly(linear, within(1e-4));
    }

    /** For the Emax curve, an effect Δ needs the dose Δ ed50/(emax − Δ), and a share p of the top dose's needs p h D/(h + (1 − p) D). */
    @Test
    void effectsOverPlaceboHaveTheirClosedForms() {
        double[] truth = {0.1, 0.6, 25};
        ToDoubleFunction<Spec> value = target -> KIEFER.study(with(0, 150, EMAX, target))
                .first()
                .targets()
                .get(0)
                .target()
                .value(truth);
        assertThat(value.applyAsDouble(dose("effect", 0.2))).isCloseTo(12.5, within(1e-9));
        assertThat(value.applyAsDouble(dose("fraction", 0.9))).isCloseTo(0.9 * 25 * 150 / 40, within(1e-9));
        assertThat(value.applyAsDouble(dose("effect", 0.7))).isNaN();
        assertThat(value.applyAsDouble(dose("effect", -0.2))).isNaN();
    }

    /** Dette, Bretz, Pepelyshev and Pinheiro's design for the least effective dose is the c-optimal one for its closed form. */
    @Test
    void aCriterionTakesAnEffectOrTheNameOfATarget() {
        ProblemBuilder problem =
                Problem.builder().range("x", 0, 150).model(EMAX).target("MED", dose("effect", 0.2));
        DesignResult byFunction =
                KIEFER.design(problem.criterion(Spec.of("c").with("function", "0.2*ed50/(emax - 0.2)"))
                        .build());
        DesignResult byEffect =
                KIEFER.design(problem.criterion(dose("effect", 0.2)).build());
        DesignResult byName = KIEFER.design(
                problem.criterion(Spec.of("c").with("target", "MED")).build());
        assertThat(List.of(byEffect.value(), byName.value()))
                .allSatisfy(value -> assertThat(value).isCloseTo(byFunction.value(), withinPercentage(1e-3)));
        assertThat(byEffect.study().first().targets())
                .extracting(NamedTarget::name)
                .containsExactly("target", "MED");
        assertThat(byName.study().first().targets())
                .extracting(NamedTarget::name)
                .containsExactly("MED");
    }

    private static final Table WEAK =
            table("x,y; 0,0.1; 0,-0.2; 0,0.2; 10,0.3; 10,-0.1; 10,0.2; 50,0.4; 50,0.1; 50,0.3;"
                    + " 150,0.2; 150,0.5; 150,0.3");

    @Test
    void anEd50IsNeverNegativeThoughWaldsLimitIs() {
        FitResult fit = KIEFER.fit(with(0, 150, EMAX, Spec.of("c").with("function", "ed50")), WEAK);
        TargetEstimate ed50 = fit.targets().get(0);
        assertThat(ed50.estimate() - 2 * ed50.standardError()).isNegative();
        assertThat(numbers(ed50)).endsWith(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Test
    void aDoseThatTheFitNeverReachesStillHasALowerLimit() {
        TargetEstimate beyond = estimate(with(0, 150, EMAX, dose("effect", 0.45)), WEAK);
        assertThat(beyond.estimate()).isNaN();
        assertThat(beyond.lower()).isBetween(1.0, 150.0);
        assertThat(beyond.upper()).isInfinite();
        assertThat(estimate(with(0, 150, EMAX, dose("effect", 5)), WEAK).lower())
                .isNaN();
    }

    @Test
    void aFarEstimateKeepsTheLimitThatTheRunsGive() {
        FitResult fit = KIEFER.fit(
                with(1, 16, ModelSpec.of("y/n ~ log(x)").family("binomial"), dose("mean", 0.9)),
                table("x,y,n; 1,2,6; 2,2,6; 4,1,6; 8,3,6; 16,2,6"));
        TargetEstimate far = fit.targets().get(0);
        assertThat(far.estimate()).isGreaterThan(1e9);
        assertThat(far.lower()).isBetween(16.0, 200.0);
        assertThat(far.upper()).isInfinite();
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("outside the runs' range of x, 1 to 16"))
                .anyMatch(warning -> warning.contains("do not show that x has any effect"));
    }

    @Test
    void separatedResultsBoundAThresholdBeyondTheirGap() {
        TargetEstimate threshold = estimate(
                with(0, 10, logistic(), dose("mean", 0.5)), table("x,y; 1,0; 2,0; 3,0; 4,0; 6,1; 7,1; 8,1; 9,1"));
        assertThat(threshold.lower()).isBetween(2.0, 4.0);
        assertThat(threshold.upper()).isCloseTo(10 - threshold.lower(), within(1e-3));
    }

    @Test
    void oneOutcomeGivesOnlyALimit() {
        ModelSpec curve = nonlinear("(x - m)/s")
                .family("binomial")
                .link("probit")
                .parameter("m", 2)
                .parameter("s", 0.5);
        FitResult fit =
                KIEFER.fit(with(0, 9, curve, dose("mean", 0.5)), table("x,y; 1,0; 2,0; 2,0; 3,0; 3,0; 3.5,0; 3.5,0"));
        TargetEstimate threshold = fit.targets().get(0);
        assertThat(threshold.estimate()).isNaN();
        assertThat(threshold.lower()).isCloseTo(fit.coefficients().get(0).lower(), within(1e-3));
        assertThat(threshold.upper()).isInfinite();
    }

    @Test
    void resultsWithNoScatterGiveAnIntervalOfNoWidth() {
        assertThat(numbers(
                        estimate(with(0, 4, ModelSpec.of("y ~ x"), dose("mean", 4)), table("x,y; 0,1; 1,3; 2,5; 4,9"))))
                .containsExactly(new double[] {1.5, 1.5, 1.5}, within(1e-7));
    }

    @Test
    void eachModelMayHaveItsOwnExpression() {
        Problem problem = Problem.builder()
                .range("x", 0, 150)
                .units("x", "mg")
                .target("half", dose("fraction", 0.5).with("against", 20))
                .model(ModelSpec.of("y ~ x").name("line"))
                .model(EMAX.target("half", Spec.of("c").with("function", "ed50")))
                .build();
        List<FitResult> fits = KIEFER.fit(problem, WEAK).models();
        assertThat(fits.get(0).targets().get(0).estimate()).isCloseTo(75, within(1e-6));
        assertThat(fits.get(0).targets().get(0).target().units()).contains("mg");
        assertThat(fits.get(1).targets().get(0).estimate())
                .isEqualTo(fits.get(1).estimates()[2]);
        assertThat(fits.get(1).targets().get(0).target().against()).hasValue(20);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "targets: [a] | each target needs a name",
                "targets: {T: {type: EDD}} | Did you mean 'ED'",
                "targets: {T: {type: ED, factor: x}} | the key mean is missing",
                "targets: {T: {type: ED, factor: x, mean: 0.5, effect: 0.1}} | both mean and effect",
                "targets: {T: {type: ED, factor: x, effect: 20}} | 0.2 for 20 percentage points",
                "targets: {T: {type: ED, factor: x, mean: 0.5, alternative: less}} | Add against",
                "targets: {T: {type: mean}} | needs a setting of the factor x",
                "targets: {T: {type: mean, at: {x: 1}, minus: {x: 1}}} | the same settings",
                "criterion: {type: c, target: T} | the problem has no targets",
                "title: [a] | a single value"
            })
    void aBadTargetIsRefusedWithItsCause(String line, String message) {
        Problem problem = ProblemFiles.parse(
                "p.yaml", "factors: {x: {range: [0, 9]}}\nmodel: {family: binomial, formula: y ~ x}\n" + line);
        assertThatThrownBy(() -> KIEFER.study(problem))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTargetThatOnlyOneModelHasIsRefused() {
        Problem problem = Problem.builder()
                .range("x", 0, 150)
                .model(ModelSpec.of("y ~ x"))
                .model(EMAX.target("half", Spec.of("c").with("function", "ed50")))
                .build();
        assertThatThrownBy(() -> KIEFER.study(problem)).hasMessageContainingAll("model 1", "no target half");
    }

    /** The first results are fitted best by a curve with a pole between the doses 10 and 25. The second have no other fit. */
    @Test
    void aCurveWithAPoleBetweenTheRunsIsNotPreferred() {
        Problem problem = with(0, 150, EMAX, dose("effect", 0.3));
        FitResult fit = KIEFER.fit(
                problem, table("x,y; 0,0.1; 0,0; 10,-0.2; 10,-0.1; 25,0.8; 25,0.7; 50,0.4; 50,0.5; 150,0.4; 150,0.3"));
        assertThat(fit.estimates()[2]).isPositive();
        assertThat(fit.warnings()).noneMatch(warning -> warning.contains("infinite"));
        assertThat(KIEFER.fit(
                                problem,
                                table(
                                        "x,y; 0,0.1; 0,0; 10,0.7; 10,0.6; 25,0.5; 25,0.6; 50,0.5; 50,0.4; 150,0.4; 150,0.5"))
                        .warnings())
                .anyMatch(warning -> warning.startsWith("The fitted curve is infinite at x = "));
    }

    private static final ModelSpec PROBIT = nonlinear("(x - m)/s")
            .family("binomial")
            .link("probit")
            .parameter("m", 22)
            .parameter("s", 2);

    /** The limits are from R, by refitting glm with the predictor at the setting as an offset. */
    @ParameterizedTest
    @CsvSource({"26, 0.920", "30, 0.99948"})
    void aProbabilityThatRoundsToOneStillHasItsLowerLimit(double setting, double expected) {
        FitResult fit = KIEFER.fit(
                with(10, 40, PROBIT, Spec.of("mean").with("at", Spec.map().with("x", setting))),
                table("x,y; 20,0; 21,0; 22,0; 23,1; 24,1; 25,1"));
        assertThat(1 - fit.targets().get(0).lower()).isCloseTo(1 - expected, withinPercentage(2));
        assertThat(fit.targets().get(0).upper()).isInfinite();
        assertThat(fit.residuals()).isEmpty();
    }

    @Test
    void aTargetMayBeAFunctionOfEarlierOnes() {
        Function<String, Spec> half = sex -> Spec.of("ED")
                .with("factor", "dose")
                .with("mean", 0.5)
                .with("at", Spec.map().with("sex", sex));
        Problem problem = Assays.budworms("sex + log2(dose)")
                .target("females", half.apply("F"))
                .target("the males", half.apply("M"))
                .target("ratio", Spec.of("c").with("function", "females/`the males`"))
                .build();
        assertThat(numbers(KIEFER.fit(problem, Assays.BUDWORMS).targets().get(2)))
                .containsExactly(numbers(ofBudworms(POTENCY)), within(1e-5));
    }

    @Test
    void aCurveThatTurnsBackDoesNotTakeItsLimitFromItsSecondCrossing() {
        TargetEstimate dose = estimate(
                with(0, 100, ModelSpec.of("y/n ~ x + I(x^2)").family("binomial"), dose("effect", 0.15)),
                table("x,y,n; 0,12,50; 5,14,50; 10,12,50; 25,15,50; 50,21,50; 100,22,50"));
        assertThat(dose.lower()).isBetween(5.0, dose.estimate());
        assertThat(dose.upper()).isInfinite();
    }

    @Test
    void aRatioWhoseDenominatorMayBeZeroSaysThatItsLimitIsNotAll() {
        FitResult fit = KIEFER.fit(
                with(-1, 1, ModelSpec.of("y ~ x + I(x^2)"), Spec.of("c").with("function", "-x/(2*`I(x^2)`)")),
                table("x,y; -1,1; -1,2; 0,5; 0,6; 1,7; 1,9"));
        assertThat(fit.targets().get(0).upper()).isInfinite();
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("far beyond its one limit"));
    }

    @Test
    void aPoleThatFitsWorseThanAnEndlessClimbIsNoFit() {
        ModelSpec curve = ModelSpec.of(Spec.of("nonlinear")
                        .with("predictor", "e0 + emax*x/(ed50 + x)")
                        .with("response", "y/n"))
                .family("binomial")
                .parameter("e0", -1.7)
                .parameter("emax", 1.6)
                .parameter("ed50", 15);
        assertThatThrownBy(() -> KIEFER.fit(
                        on(0, 100, curve), table("x,y,n; 0,8,50; 5,8,50; 10,9,50; 25,10,50; 50,13,50; 100,27,50")))
                .hasMessageContaining("did not converge");
    }
}
