package dev.kiefer.glmm;

import static dev.kiefer.glmm.Models.KIEFER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * REML and Satterthwaite's tests. The figures with many digits are those of lmerTest 3.1.3. Each block is written as its
 * runs x:y, and the whole-plot factor w is 0 and 1 by turns.
 */
class NormalBlocksTest {
    private static final String[] SLOPES = {
        "1:6.6 1:10 3:10.1 3:11.5 4:10.1", "1:17.5 2:15.4 3:15.1 4:15.7", "1:14.2 3:16.2 4:16.3",
        "0:10.2 0:10 4:16.2 4:16.6 4:18.1", "1:9.8 5:11.7", "0:9.8 3:7.5 3:8.1 5:7.7",
        "1:8 2:9.4 2:8.7 4:11.5 5:11.1", "2:12.6 4:13.6 5:16 5:14.2"
    };

    private static FitResult fit(String random, String... blocks) {
        return fit(random, 0, 1, blocks);
    }

    private static FitResult fit(String random, double origin, double unit, String... blocks) {
        List<double[]> rows = new ArrayList<>();
        for (int block = 0; block < blocks.length; block++) {
            for (String run : blocks[block].split(" ", -1)) {
                String[] pair = run.split(":", -1);
                rows.add(new double[] {
                    block, block % 2, origin + Double.parseDouble(pair[0]), unit * Double.parseDouble(pair[1])
                });
            }
        }
        MemoryTable table = MemoryTable.named("data");
        List<String> names = List.of("block", "w", "x", "y");
        for (String name : names) {
            table = table.with(
                    name,
                    rows.stream().mapToDouble(row -> row[names.indexOf(name)]).toArray());
        }
        return KIEFER.fit(
                Problem.builder()
                        .range("w", 0, 1)
                        .range("x", origin, origin + 5)
                        .model(ModelSpec.of(
                                Spec.of("glmm").with("formula", "y ~ w + x").with("random", random)))
                        .build(),
                table);
    }

    private static void assertTerm(FitResult fit, int term, double estimate, double error, double freedom, double p) {
        Coefficient coefficient = fit.coefficients().get(term);
        assertThat(coefficient.estimate()).isCloseTo(estimate, within(1e-6 * error));
        assertThat(coefficient.standardError()).isCloseTo(error, within(1e-6 * error));
        assertThat(fit.termDegreesOfFreedom().get(term)).isCloseTo(freedom, withinPercentage(1e-3));
        assertThat(fit.pValues().get(term)).isCloseTo(p, withinPercentage(1e-2));
    }

    @Test
    void unequalBlocks() {
        FitResult fit = fit(
                "~ 1",
                "0:5.2 0:6.2 1:7.6 3:9.5",
                "4:15.6",
                "1:10.8 2:10.9 5:11.1",
                "0:11.6 2:12.6 2:12.9 4:15.1 4:14.7",
                "1:11.8 5:13.7",
                "0:13.9 1:14.3 4:14.5 5:15",
                "0:11.3 0:11.7 4:12.8");
        assertTerm(fit, 1, 3.317494170, 1.381467682, 5.1718362, 0.059840423);
        assertTerm(fit, 2, 0.474398401, 0.106109929, 14.5702874, 0.000480348);
        assertThat(fit.nuisance().get("block variance")).isCloseTo(2.965365940, within(1e-5));
        assertThat(fit.nuisance().get("dispersion")).isCloseTo(0.703584687, within(1e-6));
        assertThat(fit.warnings()).isEmpty();
    }

    /** The interval reaches t₁₉ = 2.093024 standard errors to each side. */
    @Test
    void aVarianceOfZeroLeavesOrdinaryLeastSquares() {
        FitResult fit = fit(
                "~ 1",
                "2:10.1 2:11.7 2:9.5 3:12.9",
                "2:13.3",
                "1:10.5 4:13.9 5:12.8",
                "1:12.1 2:13.5 5:14.4 5:13.4 5:15.1",
                "0:11.4 3:9.9",
                "2:15.3 2:14.5 2:11.9 4:13.4",
                "1:9.1 4:11.9 4:12.5");
        assertTerm(fit, 1, 2.140621670, 0.512829421, 19, 0.000514814);
        assertThat(fit.coefficients().get(1).upper()).isCloseTo(2.140621670 + 2.093024 * 0.512829421, within(1e-5));
        assertThat(fit.nuisance()).containsEntry("block variance", 0.0);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 1e-6", "2000, 1e6"})
    void randomSlopesInAnyUnits(double origin, double unit) {
        FitResult fit = fit("~ 1 + x", origin, unit, SLOPES);
        assertTerm(fit, 1, 1.899020458 * unit, 2.100260349 * unit, 6.05934806, 0.40041675);
        assertTerm(fit, 2, 0.584743869 * unit, 0.272948613 * unit, 7.60245036, 0.06631556);
    }

    @Test
    void randomSlopesWithACorrelationOfOne() {
        FitResult fit = fit(
                "~ 1 + x",
                "0:9.5 0:10 1:9.6 2:9.1 2:10.5",
                "0:10.8 2:11.5 4:15 5:15",
                "1:10.3 2:11 5:13.7",
                "1:9.8 2:9.9 3:11.1 4:12.4 4:10.8",
                "0:10.7 5:12.7",
                "1:12.9 2:12.8 3:13.6 4:13.1",
                "0:13.1 1:16.5 1:15.6 1:12.7 2:15.7",
                "2:12 3:12 4:14.4 5:11.4");
        assertTerm(fit, 1, -0.356298735, 1.287439023, 7.03654111, 0.78992526);
        assertTerm(fit, 2, 0.587036790, 0.139947687, 14.28427736, 0.000863292);
    }

    /** Without w:x in the model, each block's slope serves as a covariate for w, with a weight that six blocks fix poorly. */
    @Test
    void anEstimateThatLeansOnPoorlyKnownVariancesGetsAWarning() {
        assertThat(fit("~ 1 + x", Arrays.copyOf(SLOPES, 6)).warnings())
                .anyMatch(warning -> warning.matches(".*tests of .*w may reject too readily.*"));
    }

    /** Two blocks for the intercept and w leave x its 6 − 2 − 1 degrees of freedom within blocks. */
    @Test
    void aTermWithTooFewBlocksHasNoTest() {
        FitResult fit = fit("~ 1", "0:1 2:3.5 4:4", "0:11 1:11.5 5:16");
        assertThat(fit.termDegreesOfFreedom().get(1)).isZero();
        assertThat(fit.pValues().get(1)).isEqualTo(1);
        assertThat(fit.coefficients().get(1).upper()).isInfinite();
        assertThat(fit.termDegreesOfFreedom().get(2)).isCloseTo(3, within(1e-6));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("too few blocks to test (Intercept), w:"));
    }

    /** Only the sum of the two variances matters then, so the tests are those of least squares. */
    @Test
    void blocksOfOneRunAreSingleRuns() {
        FitResult fit = fit("~ 1", "0:1", "2:3.5", "4:4", "0:3", "1:1.5", "5:6", "3:2");
        assertThat(fit.termDegreesOfFreedom())
                .allSatisfy(each -> assertThat(each).isCloseTo(4, within(1e-6)));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("too small to measure the block variance"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"~ 1 + w", "~ 1 + x + I(x^2) + I(x^3)"})
    void moreVariancesThanTheBlocksCanSupportStillGiveTests(String random) {
        assertThat(fit(random, SLOPES).termDegreesOfFreedom()).allMatch(each -> each > 1 && each <= 29);
    }
}
