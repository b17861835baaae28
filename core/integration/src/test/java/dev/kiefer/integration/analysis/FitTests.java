package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.logistic;
import static dev.kiefer.integration.analysis.Problems.nonlinear;
import static dev.kiefer.integration.analysis.Problems.on;
import static dev.kiefer.integration.analysis.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.Table;
import dev.kiefer.api.model.Link;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference values are from glm and nls in R 4.2.2, run to a tolerance far below their default. */
class FitTests {
    /** Bliss (1935). */
    private static final Table BEETLES = table(
            "x,exposed,killed; 1.6907,59,6; 1.7242,60,13; 1.7552,62,18; 1.7842,56,28; 1.8113,63,52; 1.8369,59,53; 1.8610,62,61; 1.8839,60,60");

    private static final Table GROWTH = table(
            "x,y,n,t; 1,2.1,0,10; 2,2.4,2,12; 3,4.3,1,7; 4,4.9,5,15; 5,9.2,4,9; 6,10.1,11,20; 7,17.5,9,11; 8,20.9,25,30");

    private static void assertLast(FitResult fit, double estimate, double error, double deviance) {
        Coefficient last = fit.coefficients().get(fit.coefficients().size() - 1);
        assertThat(last.estimate()).isCloseTo(estimate, withinPercentage(1e-4));
        assertThat(last.standardError()).isCloseTo(error, withinPercentage(1e-4));
        assertThat(fit.deviance()).isCloseTo(deviance, withinPercentage(1e-4));
        assertThat(fit.separation()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"logit, 34.2703257, 2.91214007, 11.2322311", "cloglog, 22.04116982, 1.799355191, 3.446438733"})
    void beetlesAgreeWithR(String link, double slope, double error, double deviance) {
        assertLast(
                KIEFER.fit(
                        on(
                                1.6,
                                2,
                                ModelSpec.of("killed/exposed ~ x")
                                        .family("binomial")
                                        .link(link)),
                        BEETLES),
                slope,
                error,
                deviance);
    }

    @ParameterizedTest
    @CsvSource({
        "y ~ x, inverse-gaussian, log, 0.3454059218, 0.02300327823, 0.019771134752",
        "y ~ x, normal, log, 0.3299499041, 0.02687112095, 7.958861829",
        "y ~ x, gamma, identity, 1.881197745, 0.3272448104, 0.6228337491",
        "n ~ x, poisson, sqrt, 0.5757377225, 0.07715167498, 7.862170629",
        "n ~ x + offset(log(t)), poisson, log, 0.3015399515, 0.07309449849, 3.304969931"
    })
    void otherFamiliesAgreeWithR(
            String formula, String family, String link, double slope, double error, double deviance) {
        Problem problem = Problem.builder()
                .range("x", 1, 8)
                .range("t", 1, 50)
                .model(ModelSpec.of(formula).family(family).link(link))
                .build();
        assertLast(KIEFER.fit(problem, GROWTH), slope, error, deviance);
    }

    /** Three functions of the complementary log-log, with none of the built-in link's care for the tails. */
    private record PlainLink() implements Link, Plugin {
        @Override
        public double predictor(double mean) {
            return Math.log(-Math.log(1 - mean));
        }

        @Override
        public double mean(double predictor) {
            return 1 - Math.exp(-Math.exp(predictor));
        }

        @Override
        public double slope(double predictor) {
            return Math.exp(predictor - Math.exp(predictor));
        }

        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public List<Extension<?>> extensions() {
            return List.of(Extension.of(Link.class, "plain", "a link from outside", given -> this));
        }
    }

    @Test
    void anOutsideLinkIsFittedWithNoMoreCode() {
        Kiefer extended = Kiefer.builder().plugin(new PlainLink()).build();
        assertLast(
                extended.fit(
                        on(
                                1.6,
                                2,
                                ModelSpec.of("killed/exposed ~ x")
                                        .family("binomial")
                                        .link("plain")),
                        BEETLES),
                22.04116982,
                1.799355191,
                3.446438733);
        assertThat(extended.fit(on(0, 9, logistic().link("plain")), table("x,y; 1,0; 2,0; 3,1; 9,1"))
                        .separation())
                .isTrue();
    }

    @Test
    void theNegativeBinomialAgreesWithR() {
        assertLast(
                KIEFER.fit(
                        on(
                                1,
                                8,
                                ModelSpec.of("n ~ x")
                                        .family(Spec.of("negative-binomial").with("size", 3))),
                        GROWTH),
                0.5027629585,
                0.1344849441,
                3.066052202);
    }

    @Test
    void nearlyCollinearTermsKeepTheirDigits() {
        Table years = MemoryTable.named("years")
                .with("x", 2001, 2002, 2003, 2004, 2005, 2006, 2007, 2008)
                .with("n", 0, 2, 1, 5, 4, 11, 9, 25);
        assertLast(
                KIEFER.fit(on(2001, 2008, ModelSpec.of("n ~ x + I(x^2)").family("poisson")), years),
                -2.643602302e-3,
                4.005149222e-2,
                6.516358678);
    }

    /** The clotting times of McCullagh and Nelder (1989). */
    @Test
    void anEstimatedDispersionIsPearsonsAndBringsStudentsT() {
        FitResult fit = KIEFER.fit(
                on(5, 100, ModelSpec.of("y ~ log(x)").family("gamma")),
                table("x,y; 5,118; 10,58; 15,42; 20,35; 30,27; 40,25; 60,21; 80,19; 100,18"));
        assertLast(fit, 0.0153431149, 0.000414959643, 0.0167297152);
        assertThat(fit.nuisance().get(FitResult.DISPERSION)).isCloseTo(0.00244603624, withinPercentage(1e-4));
        Coefficient slope = fit.coefficients().get(1);
        assertThat((slope.upper() - slope.estimate()) / slope.standardError()).isCloseTo(2.364624, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "100, -1", "0.01, 2", "0, 0"})
    void aNonlinearFitAgreesWithNlsEvenFromAPoorStart(double a, double b) {
        assertLast(
                KIEFER.fit(on(1, 8, nonlinear("a*exp(b*x)").parameter("a", a).parameter("b", b)), GROWTH),
                0.3299499038,
                0.02687112028,
                7.958861829);
    }

    @ParameterizedTest
    @CsvSource({"normal, identity", "gamma, identity"})
    void resultsWithNoNoiseAreFittedExactly(String family, String link) {
        FitResult fit = KIEFER.fit(
                on(0, 9, ModelSpec.of("y ~ x").family(family).link(link)), table("x,y; 1,0.4; 2,0.7; 3,1.0; 7,2.2"));
        assertThat(fit.estimates()).containsExactly(new double[] {0.1, 0.3}, within(1e-9));
    }

    /** In a saturated model, Firth's method adds a half to each cell of the table (Firth, 1993). */
    @Test
    void separatedDataGetFirthsEstimates() {
        FitResult fit = KIEFER.fit(on(0, 1, logistic()), table("x,y; 0,0; 0,0; 0,1; 1,1; 1,1; 1,1; 1,1"));
        assertThat(fit.separatedTerms()).containsExactly("x");
        assertThat(fit.method()).contains("Firth");
        assertThat(fit.estimates())
                .containsExactly(
                        new double[] {Math.log(1.5 / 2.5), Math.log(4.5 / 0.5) - Math.log(1.5 / 2.5)}, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"logit", "probit", "cloglog", "loglog", "cauchit"})
    void separationIsFoundUnderEveryLinkAndOverlapIsNotMistakenForIt(String link) {
        Problem problem = on(0, 9, logistic().link(link));
        assertThat(KIEFER.fit(problem, table("x,y; 1,0; 2,0; 3,0; 3,1; 4,1; 9,1"))
                        .separation())
                .isTrue();
        assertThat(KIEFER.fit(problem, table("x,y; 1,0; 2,0; 3.01,0; 3,1; 4,1; 9,1"))
                        .separation())
                .isFalse();
    }

    @Test
    void aGroupOfZeroCountsIsSeparated() {
        FitResult fit = KIEFER.fit(on(0, 1, ModelSpec.of("y ~ x").family("poisson")), table("x,y; 0,3; 0,4; 1,0; 1,0"));
        assertThat(fit.separatedTerms()).containsExactly("x");
        assertThat(fit.estimates())
                .containsExactly(new double[] {Math.log(7.5 / 2), Math.log(0.5 / 7.5)}, within(1e-7));
    }

    @Test
    void aCurveWithNoPlateauIsRefusedAsNotConverged() {
        Problem problem =
                on(0, 9, nonlinear("top*x/(half + x)").parameter("top", 5).parameter("half", 2));
        assertThatThrownBy(() -> KIEFER.fit(problem, table("x,y; 1,1; 2,2; 3,3; 4,4; 5,5")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did not converge");
    }

    /** The estimates are those of R's optim on the penalised likelihood. */
    @Test
    void aSeparatedNonlinearModelGetsFirthsEstimates() {
        Problem problem = on(
                0,
                9,
                nonlinear("b*(x - m)").family("binomial").parameter("b", 1).parameter("m", 2));
        FitResult fit = KIEFER.fit(problem, table("x,y; 1,0; 2,0; 3,1; 4,1; 6,1"));
        assertThat(fit.separatedTerms()).contains("b");
        assertThat(fit.estimates()).containsExactly(new double[] {2.6544241, 2.5021802}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"b*(x - m), logit", "b*(x - m), cloglog", "b*log(x/m), probit", "1/(1 + (m/x)^b), identity"})
    void aCurveIsSeparatedExactlyWhenItsLinearFormIs(String predictor, String link) {
        Problem problem = on(
                1,
                9,
                nonlinear(predictor)
                        .family("binomial")
                        .link(link)
                        .parameter("b", 1)
                        .parameter("m", 2));
        assertThat(KIEFER.fit(problem, table("x,y; 1,0; 2,0; 3,0; 3,1; 4,1; 9,1"))
                        .separation())
                .isTrue();
        assertThat(KIEFER.fit(problem, table("x,y; 1,0; 2,0; 3.1,0; 3,1; 4,1; 9,1"))
                        .separation())
                .isFalse();
    }

    /** The results lie on 3 sin(1.8 x), but the peak of the likelihood nearest to this start is at w = 1.05. */
    @Test
    void aCurveIsFittedAtItsHighestPeak() {
        double[] settings =
                IntStream.rangeClosed(1, 40).mapToDouble(i -> i / 4.0).toArray();
        Table data = MemoryTable.named("waves")
                .with("x", settings)
                .with(
                        "y",
                        Arrays.stream(settings).map(x -> 3 * Math.sin(1.8 * x)).toArray());
        assertThat(KIEFER.fit(
                                on(
                                        0,
                                        10,
                                        nonlinear("a*sin(w*x)")
                                                .parameter("a", 1)
                                                .parameter("w", 1)),
                                data)
                        .estimates())
                .containsExactly(new double[] {3, 1.8}, within(1e-6));
    }

    @Test
    void termsThatTheRunsCannotTellApartAreNamed() {
        assertThatThrownBy(
                        () -> KIEFER.fit(on(-1, 1, ModelSpec.of("y ~ x + I(x^2)")), table("x,y; -1,1; -1,2; 1,3; 1,5")))
                .hasMessageContaining("cannot tell apart the effects of (Intercept) and I(x^2)");
    }

    @Test
    void aRowAtWhichATermIsUndefinedIsNamed() {
        assertThatThrownBy(() -> KIEFER.fit(on(1, 9, ModelSpec.of("y ~ log(x)")), table("x,y; 1,1; 0,2; 2,3; 3,5")))
                .hasMessageContaining("log(x)")
                .hasMessageContaining("x = 0");
    }
}
