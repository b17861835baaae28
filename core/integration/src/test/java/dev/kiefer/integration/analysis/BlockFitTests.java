package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static dev.kiefer.integration.analysis.Problems.on;
import static dev.kiefer.integration.analysis.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.Table;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits of blocks whose variance is at an end of its range: zero, or without bound. */
class BlockFitTests {
    private static Spec blocks() {
        return Spec.of("glmm").with("formula", "y ~ x");
    }

    private static Problem binary(String link) {
        return on(-2, 2, ModelSpec.of(blocks()).family("binomial").link(link));
    }

    /** Each word is a block: its successes in two runs at x = −2, and in two at x = 2. */
    private static Table results(String words) {
        StringBuilder rows = new StringBuilder("block,x,y");
        String[] blocks = words.split(" ", -1);
        for (int block = 0; block < blocks.length; block++) {
            for (int run = 0; run < 4; run++) {
                boolean success = run % 2 < blocks[block].charAt(run / 2) - '0';
                rows.append(";" + block + "," + (run < 2 ? -2 : 2) + "," + (success ? 1 : 0));
            }
        }
        return table(rows.toString());
    }

    /** A steep enough curve with large enough effects explains every block, though no curve alone does. */
    @ParameterizedTest
    @ValueSource(strings = {"logit", "probit", "cloglog"})
    void resultsThatBlockEffectsPredictPerfectlyAreSeparated(String link) {
        FitResult fit = KIEFER.fit(binary(link), results("00 00 02 02 02 22 22"));
        assertThat(fit.separation()).isTrue();
        assertThat(fit.estimates()[1]).isBetween(0.5, 5.0);
        assertThat(KIEFER.fit(binary(link), results("00 01 02 02 12 22 22")).separation())
                .isFalse();
    }

    @Test
    void firthsFitConvergesWhereOnlyItsPenaltyHoldsTheVarianceDown() {
        assertThat(KIEFER.fit(binary("logit"), results("02 02 02 02 02 12 12 12 12 12 22 22"))
                        .method())
                .contains("Firth");
        assertThat(KIEFER.fit(binary("logit"), results("02 02 02 02 12 12 12 12 12 22 22 22"))
                        .method())
                .contains("Firth");
    }

    /** The likelihood has no curvature at a variance of zero. The estimates are those of 8 and 20 successes in 24. */
    @Test
    void aFlatMaximumAtZeroVarianceIsAFit() {
        FitResult fit = KIEFER.fit(binary("logit"), results("01 01 02 02 02 02 11 12 12 12 21 22"));
        assertThat(fit.nuisance()).containsEntry("block variance", 0.0);
        assertThat(fit.estimates()).containsExactly(new double[] {Math.log(2.5) / 2, Math.log(10) / 4}, within(1e-5));
    }

    @Test
    void termsThatCannotBeToldApartAreNamedWithoutABlockSize() {
        assertThatThrownBy(() ->
                        KIEFER.fit(on(0, 1, ModelSpec.of(blocks())), table("block,x,y; 1,1,1; 1,1,2; 2,1,4; 2,1,3")))
                .hasMessageContaining("cannot tell apart the effects of (Intercept) and x");
    }

    /**
     * The k = 4 blocks of m = 2 have equal means and residuals of ±1, so φ is 8/6. With two parameters, a variance v
     * lowers the restricted log likelihood by ((k − 2)/2) log(1 + m v/φ), which is ½ at v = φ (√e − 1)/2.
     */
    @Test
    void furtherBlocksAreNotDesignedForAVarianceOfZero() {
        Problem problem = on(0, 1, ModelSpec.of(blocks().with("block-size", 2))).withRuns(4);
        Table data = table("block,x,y; 1,0,1; 1,0,3; 2,0,3; 2,0,1; 3,1,4; 3,1,6; 4,1,6; 4,1,4");
        DesignResult next = KIEFER.next(problem, data, DEFAULTS, SETTINGS).design();

        assertThat(KIEFER.fit(problem, data).nuisance()).containsEntry("block variance", 0.0);
        assertThat(Double.parseDouble(next.study().first().model().description().get("variance")))
                .isCloseTo(8.0 / 6 * Math.expm1(0.5) / 2, within(1e-5));
        assertThat(next.warnings()).anyMatch(warning -> warning.contains("chosen for 0.432"));
        assertThat(next.design().units()).containsExactly(new double[] {0, 1});
    }
}
