package dev.kiefer.glmm;

import static dev.kiefer.glmm.Models.KIEFER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Spec;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests in a split plot of few blocks, with the whole-plot factor w, and x within blocks. */
class FewBlocksTest {
    private static Problem problem(Spec family, String link, double variance, double... parameters) {
        Spec model = Spec.of("glmm")
                .with("formula", "y ~ w + x")
                .with("family", family)
                .with("link", link)
                .with("block-size", 4)
                .with("variance", variance);
        return Problem.builder()
                .range("w", -1, 1)
                .range("x", -1, 1)
                .model(ModelSpec.of(model).parameters(parameters))
                .build();
    }

    private static SimulationResult simulate(Problem problem, int blocks, int simulations) {
        Design design = Design.tally(IntStream.range(0, blocks)
                .map(block -> 2 * (block % 2) - 1)
                .mapToObj(w -> new double[] {w, -1, w, -1, w, 1, w, 1})
                .toList());
        return KIEFER.simulate(
                problem,
                Plan.of("split plot", design),
                Analysis.defaults().withSimulations(simulations),
                Settings.defaults());
    }

    static List<Arguments> families() {
        return List.of(
                Arguments.of(Spec.of("normal"), "identity", 0, 1),
                Arguments.of(Spec.of("binomial").with("trials", 10), "logit", -1, 1),
                Arguments.of(Spec.of("poisson"), "log", 2, 0.3),
                Arguments.of(Spec.of("gamma").with("dispersion", 0.3), "log", 1, 0.5),
                Arguments.of(Spec.of("negative-binomial").with("size", 3), "log", 2, 0.5));
    }

    /** A z test finds w in about 17% of these experiments. */
    @ParameterizedTest
    @MethodSource("families")
    void sixBlocksHoldTheLevel(Spec family, String link, double intercept, double variance) {
        SimulationResult result = simulate(problem(family, link, variance, intercept, 0, 0), 6, 1500);
        assertThat(result.terms().subList(1, 3))
                .allSatisfy(term -> assertThat(term.power().value()).isBetween(0.03, 0.07));
    }

    /** The t test of the six blocks' effects, were they known, has the noncentrality 0.7 √(6/0.3) and the power 0.654. */
    @Test
    void largeCountsHaveThePowerOfTheWholePlotTTest() {
        SimulationResult.Term term = simulate(problem(Spec.of("poisson"), "log", 0.3, 6, 0.7, 0), 6, 1000)
                .terms()
                .get(1);
        assertThat(term.power().value())
                .isCloseTo(0.654, within(3 * term.power().error()));
        assertThat(term.coverage().value()).isCloseTo(0.95, within(0.02));
    }

    /**
     * Counts in millions show each block's effect. The t test of their logarithms, 1, 2, 3 against 3, 5, 7 times log 2, has
     * a standard error of √(5/3)/2 times log 2 for w, and t₄ = 2.776445. Maximum likelihood's is √(4/6) of that.
     */
    @Test
    void theCorrectionWidensTheIntervalAndLeavesTheStandardError() {
        MemoryTable table = MemoryTable.named("data")
                .with("block", 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6)
                .with("w", -1, -1, -1, -1, -1, -1, 1, 1, 1, 1, 1, 1)
                .with("x", -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1)
                .with("y", 2e5, 2e5, 4e5, 4e5, 8e5, 8e5, 8e5, 8e5, 32e5, 32e5, 128e5, 128e5);
        FitResult fit = KIEFER.fit(problem(Spec.of("poisson"), "log", 1, 10, 0, 0), table);
        Coefficient w = fit.coefficients().get(1);
        double error = Math.sqrt(5.0 / 3) / 2 * Math.log(2);
        assertThat(w.standardError()).isCloseTo(error * Math.sqrt(4.0 / 6), within(1e-3));
        assertThat(w.upper() - w.estimate()).isCloseTo(2.776445 * error, within(1e-3));
        assertThat(fit.termDegreesOfFreedom().get(1)).isCloseTo(4, within(1e-3));
        assertThat(fit.termWidenings().get(1)).isCloseTo(Math.sqrt(6.0 / 4), within(1e-3));
        assertThat(fit.termDegreesOfFreedom().get(2)).isInfinite();
    }

    @Test
    void twoBlocksCannotTestAWholePlotFactor() {
        SimulationResult result = simulate(problem(Spec.of("poisson"), "log", 0.3, 2, 1, 1), 2, 20);
        assertThat(result.terms().get(1).power().value()).isZero();
        assertThat(result.terms().get(2).power().value()).isGreaterThan(0.8);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("too few blocks to test (Intercept), w:"));
    }

    /** With one degree of freedom, a variance is often estimated as zero, and Satterthwaite's test then rejects too readily. */
    @Test
    void aLevelThatIsStillOffGetsAWarning() {
        assertThat(simulate(problem(Spec.of("normal"), "identity", 4, 0, 0, 1), 3, 1000)
                        .warnings())
                .singleElement()
                .asString()
                .contains("does not hold its level", "for w");
    }

    @Test
    void aQuasiFamilyIsDesignedForByQuasiLikelihoodButNotFitted() {
        Problem problem =
                problem(Spec.of("quasibinomial").with("trials", 3).with("dispersion", 2), "logit", 1, 0, 0, 1);
        assertThat(KIEFER.study(problem).first().model().description()).containsEntry("information", "ql");
        assertThatThrownBy(() -> simulate(problem, 6, 10))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a quasi family has no likelihood");
    }
}
