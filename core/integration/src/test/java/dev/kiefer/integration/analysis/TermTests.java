package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.*;
import static org.assertj.core.api.Assertions.*;

import dev.kiefer.api.Table;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Question;
import dev.kiefer.engine.Residual;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Spec;
import dev.kiefer.engine.TermTest;
import dev.kiefer.formats.ProblemFiles;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests of whole terms, AIC and residuals. The reference values are from R 4.2.2 and lmerTest; the blocks are made up. */
class TermTests {
    private static final String LOAVES =
            "block,oven,x,y,k; 1,a,-1,9.1,1; 1,a,0,10.4,2; 1,a,1,10.9,4; 2,b,-1,11.8,3; 2,b,0,12.1,3;"
                    + " 2,b,1,13.9,9; 3,c,-1,10.2,0; 3,c,0,11.6,2; 3,c,1,11.5,2; 4,a,-1,8.0,2; 4,a,0,9.3,5; 4,a,1,10.8,7;"
                    + " 5,b,-1,12.9,8; 5,b,0,14.2,9; 5,b,1,14.4,19; 6,c,-1,9.4,1; 6,c,0,9.9,1; 6,c,1,11.1,5";

    private static FitResult ofLoaves(String family, String formula, String data) {
        return KIEFER.fit(
                Problem.builder()
                        .categories("oven", "a", "b", "c")
                        .range("x", -1, 1)
                        .model(ModelSpec.of(Spec.of("glmm").with("formula", formula))
                                .family(family))
                        .build(),
                table(data));
    }

    @Test
    void aTermIsTestedWithoutThoseThatContainIt() {
        FitResult fit = KIEFER.fit(Assays.budworms("sex*log2(dose)").build(), Assays.BUDWORMS);
        assertThat(fit.tests()).extracting(TermTest::name).containsExactly("sex", "log2(dose)", "sex:log2(dose)");
        assertThat(fit.tests().stream().mapToDouble(TermTest::statistic).toArray())
                .containsExactly(new double[] {10.226968, 112.041549, 1.763337}, within(1e-5));
        assertThat(fit.factorTests().get(0).statistic()).isCloseTo(10.226968 + 1.763337, within(1e-5));
        assertThat(fit.overall().orElseThrow().degreesOfFreedom()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "gamma, 37.989924, 1429.290576, -2.535827",
        "normal, 79.518402, 23.552423, 2.538753",
        "inverse-gaussian, 61.574852, 73.458590, -2.769742"
    })
    void anEstimatedDispersionGivesRsFTestAicAndResiduals(String family, double aic, double f, double residual) {
        FitResult fit = KIEFER.fit(Assays.clotting(family), Assays.CLOTTING);
        assertThat(fit.aic().orElseThrow()).isCloseTo(aic, within(1e-5));
        assertThat(fit.tests().get(0).statistic()).isCloseTo(f, withinPercentage(1e-3));
        assertThat(fit.tests().get(0).denominatorDegreesOfFreedom()).hasValue(7);
        assertThat(fit.residuals().get(0).value()).isCloseTo(residual, within(1e-5));
    }

    @Test
    void countsHaveRsAicAndAQuasiFamilyHasNone() {
        Table counts = table("x,y; 1,0; 2,2; 3,1; 4,6; 5,9; 6,21");
        Function<Spec, OptionalDouble> aic =
                family -> KIEFER.fit(on(1, 6, ModelSpec.of("y ~ x").family(family)), counts)
                        .aic();
        assertThat(aic.apply(Spec.of("poisson")).orElseThrow()).isCloseTo(24.147504, within(1e-5));
        assertThat(aic.apply(Spec.of("negative-binomial").with("size", 4)).orElseThrow())
                .isCloseTo(28.079100, within(1e-5));
        assertThat(aic.apply(Spec.of("quasipoisson"))).isEmpty();
        FitResult shares = KIEFER.fit(Assays.budworms("sex + log2(dose)").build(), Assays.BUDWORMS);
        assertThat(shares.aic().orElseThrow()).isCloseTo(42.867465, within(1e-5));
        assertThat(shares.residuals().get(5).value()).isCloseTo(1.572053, within(1e-5));
    }

    @Test
    void aSplitPlotHasTheTestsAndAicOfLmer() {
        TermTest oven = ofLoaves("normal", "y ~ oven + x", LOAVES).tests().get(0);
        assertThat(oven.statistic()).isCloseTo(12.83388, within(1e-4));
        assertThat(oven.denominatorDegreesOfFreedom().orElseThrow()).isCloseTo(3, within(1e-5));
        assertThat(oven.pValue()).isCloseTo(0.033853, within(1e-6));
        assertThat(ofLoaves("normal", "y ~ oven + x", LOAVES.replace("10.4", ""))
                        .aic()
                        .orElseThrow())
                .isCloseTo(37.637448, within(1e-4));
        assertThat(ofLoaves("poisson", "k ~ x", LOAVES).aic().orElseThrow()).isCloseTo(80.581113, within(1e-4));
    }

    @Test
    void aTermOfSeveralOutcomesIsTestedInAllItsLogits() {
        Function<String, FitResult> fit = terms -> KIEFER.fit(
                on(
                        0,
                        3,
                        ModelSpec.of(Spec.of("multinomial")
                                .with("formulas", List.of(terms, terms))
                                .with("response", "cbind(a, b, c)"))),
                table("x,a,b,c; 0,12,5,3; 1,8,7,5; 2,5,7,8; 3,2,6,12"));
        FitResult whole = fit.apply("~ x");
        TermTest test = whole.tests().get(0);
        assertThat(test.degreesOfFreedom()).isEqualTo(2);
        assertThat(test.statistic()).isCloseTo(fit.apply("~ 1").deviance() - whole.deviance(), within(1e-6));
    }

    @Test
    void theOverallTestIsAgainstOneMeanHoweverTheModelIsWritten() {
        double expected = KIEFER.fit(Assays.budworms("sex + log2(dose)").build(), Assays.BUDWORMS)
                .overall()
                .orElseThrow()
                .pValue();
        ModelSpec curve = ModelSpec.of(Spec.of("nonlinear")
                        .with("predictor", "b*log(dose/m) + s*(sex == 'M')")
                        .with("response", "dead/n"))
                .family("binomial")
                .parameter("b", 1)
                .parameter("m", 8)
                .parameter("s", 1);
        assertThat(List.of(
                        Assays.budworms("0 + sex + log2(dose)").build(),
                        Problem.builder()
                                .categories("sex", "F", "M")
                                .range("dose", 1, 32)
                                .model(curve)
                                .build()))
                .allSatisfy(problem -> assertThat(KIEFER.fit(problem, Assays.BUDWORMS)
                                .overall()
                                .orElseThrow()
                                .pValue())
                        .isCloseTo(expected, withinPercentage(1e-3)));
    }

    /** The separated model has a deviance of zero, so the statistic is the other's: −2 log of (1/2)⁸. */
    @Test
    void separatedResultsHaveALikelihoodRatioThoughWaldsTestFails() {
        FitResult fit = KIEFER.fit(on(0, 10, logistic()), table("x,y; 1,0; 2,0; 3,0; 4,0; 6,1; 7,1; 8,1; 9,1"));
        assertThat(fit.tests().get(0).statistic()).isCloseTo(16 * Math.log(2), within(1e-5));
        assertThat(fit.aic().orElseThrow()).isCloseTo(4, within(1e-5));
    }

    @Test
    void aSlipStandsOutWithItsRowEvenInAnUnfinishedBlock() {
        List<Residual> residuals = ofLoaves(
                        "poisson", "k ~ x", LOAVES.replace("8.0,2", "8.0,").replace("9.9,1", "9.9,40"))
                .residuals();
        Residual furthest = Collections.max(residuals, Comparator.comparingDouble(Residual::value));
        assertThat(furthest.standsOut()).isTrue();
        assertThat(furthest.line()).isEqualTo(table(LOAVES).location(16).line());
    }

    @Test
    void aRunStandsOutByChanceInAboutOneExperimentInTwenty() {
        RandomGenerator random = new SplittableRandom(1);
        Problem problem = on(0, 11, ModelSpec.of("y ~ x"));
        MemoryTable runs = MemoryTable.named("data")
                .with("x", IntStream.range(0, 12).asDoubleStream().toArray());
        long alarms = Stream.generate(() -> runs.with(
                        "y",
                        DoubleStream.generate(random::nextGaussian).limit(12).toArray()))
                .limit(1000)
                .filter(data -> KIEFER.fit(problem, data).residuals().stream().anyMatch(Residual::standsOut))
                .count();
        assertThat(alarms).isBetween(29L, 71L);
    }

    @Test
    void modelsAreAllFittedAndWeighedAndOneWithNoFitIsLeftOut() {
        Problem problem = Assays.budworms("log2(dose)")
                .model(ModelSpec.of("dead/n ~ factor(sex) + I(sex == 'M')")
                        .family("binomial")
                        .name("doubled"))
                .model(ModelSpec.of("dead/n ~ sex + log2(dose)")
                        .family("binomial")
                        .name("both"))
                .build();
        FitResult fit = KIEFER.fit(problem, Assays.BUDWORMS);
        assertThat(fit.coefficients()).hasSize(2);
        assertThat(fit.modelWeights()).containsOnlyKeys("model 1", "both");
        assertThat(fit.modelWeights().get("both")).isCloseTo(1 / (1 + Math.exp(1 - 10.226968 / 2)), within(1e-6));
        assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith("There is no fit of doubled"));
    }

    @Test
    void countsAreNotWeighedAgainstADensity() {
        Problem problem = Problem.builder()
                .range("x", 5, 100)
                .model(ModelSpec.of("y ~ log(x)").family("poisson"))
                .model(ModelSpec.of("y ~ log(x)").family("gamma"))
                .build();
        assertThat(KIEFER.fit(problem, Assays.CLOTTING).modelWeights()).isEmpty();
    }

    /** Without its limit at Wald's statistic, the corrected likelihood ratio rejects in nearly 9% of these experiments. */
    @Test
    void aWholePlotTermOfThreeCategoriesHoldsItsLevelInSixBlocks() {
        Problem problem = ProblemFiles.parse("p.yaml", """
                factors: {w: {categories: [a, b, c]}, x: {levels: [-1, 1]}}
                model: {type: glmm, family: {type: binomial, trials: 10}, formula: y ~ w + x, parameters: [0, 0, 0, 0],
                  variance: 0.5, block-size: 4, whole-plot: [w]}
                runs: 24
                """);
        SimulationResult result = KIEFER.simulate(
                problem, new Plan.Optimum(), Question.about("w"), DEFAULTS.withSimulations(1200), SETTINGS);
        assertThat(result.tests().get(0).power().value()).isCloseTo(0.05, within(0.019));
    }
}
