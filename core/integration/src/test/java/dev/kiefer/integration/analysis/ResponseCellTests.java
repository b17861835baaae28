package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.on;
import static dev.kiefer.integration.analysis.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseCellTests {
    private static FitResult fit(String response, String family, String data) {
        return KIEFER.fit(on(0, 1, ModelSpec.of(response + " ~ x").family(family)), table(data));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y | x,y; 0,0; 0,0; 0,1; 1,0; 1,1; 1,1",
                "y | x,y; 0,no; 0,No; 0,YES; 1,n; 1,y; 1,yes",
                "y | x,Y; 0,FALSE; 0,false; 0,TRUE; 1,0.0; 1,T; 1,1",
                "a/b | x,a,b; 0,1,3; 1,2,3; 1,0,0",
                "cbind(a, b) | x,a,b; 0,1,2; 1,2,1; 0.5,,"
            })
    void everySpellingGivesTheSameEstimates(String response, String data) {
        assertThat(fit(response, "binomial", data).estimates())
                .containsExactly(new double[] {-Math.log(2), Math.log(4)}, within(1e-8));
    }

    @Test
    void aSingleColumnCountsSuccessesInTheFamilysTrials() {
        FitResult fit = KIEFER.fit(
                on(0, 1, ModelSpec.of("y ~ x").family(Spec.of("binomial").with("trials", 3))), table("x,y; 0,1; 1,2"));
        assertThat(fit.coefficients().get(0).standardError()).isCloseTo(Math.sqrt(1 + 0.5), within(1e-8));
    }

    @Test
    void runsNotYetMadeAreLeftOutAndCounted() {
        FitResult fit = fit("y", "poisson", "x,y; 0,2; 1,6; 1,; 0,NA; ,");
        assertThat(fit.runs()).hasSize(2);
        assertThat(fit.warnings()).containsExactly("3 runs have no result yet, and were left out.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "y | binomial | x,y; 0,2 | '2' | more successes",
                "y | binomial | x,y; 0,maybe | 'maybe' | neither yes nor no",
                "y | binomial | x,y; 0,0.5 | '0.5' | not a whole number",
                "a/b | binomial | x,a,b; 0,7,5 | '7' | more successes than the 5 trials",
                "a/b | binomial | x,a,b; 0,-1,5 | '-1' | negative",
                "a/b | binomial | x,a,b; 0,1, | column b | missing",
                "cbind(a, b) | binomial | x,a,b; 0,,4 | column a | missing",
                "y | poisson | x,y; 0,-3 | '-3' | negative",
                "y | gamma | x,y; 0,0 | '0' | column y",
                "y | normal | x,y; 0,high | 'high' | number",
                "y | poisson | x,y,count; 0,3,4 | '4' | unclear"
            })
    void anImpossibleCellIsRefusedWithItsPlace(String response, String family, String data, String cell, String fault) {
        assertThatThrownBy(() -> fit(response, family, data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("in row ")
                .hasMessageContaining(cell)
                .hasMessageContaining(fault);
    }
}
