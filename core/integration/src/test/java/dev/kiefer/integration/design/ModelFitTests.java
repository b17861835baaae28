package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.MemoryTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits of the models beyond the GLM, against R 4.2.2 and closed forms. */
class ModelFitTests {
    private static final String RANGE = "factors: {x: {range: [0, 8]}}";
    private static final MemoryTable GROWTH = MemoryTable.named("growth")
            .with("x", 1, 2, 3, 4, 5, 6, 7, 8)
            .with("y", 1.3, 2.9, 3.1, 6.4, 7.2, 12.5, 13.1, 21);

    /** Copenhagen tenants' satisfaction by their contact with others (Madsen 1976), as in the housing data of MASS. */
    private static final MemoryTable HOUSING = MemoryTable.named("housing")
            .with("x", 0, 1)
            .with("low", 262, 305)
            .with("medium", 178, 268)
            .with("high", 273, 395);

    private static FitResult fit(String keys, Table data) {
        return Inline.KIEFER.fit(Inline.problem(RANGE, "model: {" + keys + "}"), data);
    }

    @Test
    void proportionalOddsAreThoseOfPolr() {
        FitResult fit = fit(
                "type: multinomial, link: cumulative, formulas: [~ 1, ~ 1], common: ~ x, response: [low, medium, high]",
                HOUSING);
        assertThat(fit.estimates()).containsExactly(new double[] {-0.58042, 0.51309, -0.16506}, within(2e-4));
        // polr inverts the observed information, and Kiefer the expected.
        assertThat(fit.coefficients().get(2).standardError()).isCloseTo(0.0913, within(3e-4));
    }

    @Test
    void saturatedLogitsAreTheObservedOnes() {
        FitResult fit = fit("type: multinomial, formulas: [~ x, ~ x], response: [low, medium, high]", HOUSING);
        assertThat(fit.estimates()[2]).isCloseTo(Math.log(178 / 273.0), within(1e-7));
        assertThat(fit.deviance()).isCloseTo(0, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"baseline", "cumulative", "adjacent", "continuation"})
    void outcomesThatAFactorSortsAreSeparated(String link) {
        String keys = "type: multinomial, link: " + link + ", formulas: [~ 1, ~ 1], common: ~ x";
        MemoryTable runs = MemoryTable.named("runs").with("x", 1, 2, 3, 4, 5, 6);
        assertThat(fit(keys, runs.with("y", 1, 1, 2, 2, 3, 3)).separation()).isTrue();
        assertThat(fit(keys, runs.with("y", 3, 1, 2, 3, 1, 2)).separation()).isFalse();
    }

    @Test
    void aGradeThatNeverOccursIsNamed() {
        assertThatThrownBy(() -> fit(
                        "type: multinomial, link: cumulative, formulas: [~ 1, ~ 1], common: ~ x",
                        MemoryTable.named("runs").with("x", 1, 2, 3, 4, 5, 6).with("y", 1, 3, 1, 3, 1, 3)))
                .hasMessageContaining("No run has had outcome 2");
    }

    @Test
    void theVarianceModelIsThatOfGlsWithVarExp() {
        assertThat(fit("type: variance, formula: ~ x, log-variance: ~ x", GROWTH)
                        .estimates())
                .containsExactly(new double[] {-0.204956, 1.478477, -4.529747, 1.116271}, within(1e-3));
    }

    @Test
    void lambdaIsTheTopOfTheProfileLikelihood() {
        assertThat(fit("type: transformation, formula: ~ x", GROWTH).estimates()[3])
                .isCloseTo(0.2685727, within(1e-6));
    }

    @Test
    void choicesBetweenOnePairGiveItsLogOdds() {
        String keys = "type: choice, alternatives: 2, formula: pick ~ x";
        MemoryTable sets =
                MemoryTable.named("sets").with("set", 1, 1, 2, 2, 3, 3, 4, 4).with("x", 0, 2, 2, 0, 0, 2, 0, 2);
        assertThat(fit(keys, sets.with("pick", "", "1", "1", "0", "0", "1", "1", ""))
                        .estimates())
                .containsExactly(new double[] {Math.log(3) / 2}, within(1e-7));
        assertThatThrownBy(() -> fit(keys, sets.with("pick", 1, 1, 1, 0, 0, 1, 1, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2 chosen rows");
    }

    @Test
    void impossibleResponsesAreRefused() {
        assertThatThrownBy(() -> fit("type: multinomial, formulas: [~ 1, ~ 1]", GROWTH))
                .hasMessageContaining("is not one of the outcomes 1 to 3");
        assertThatThrownBy(() -> fit(
                        "type: transformation, formula: ~ x",
                        MemoryTable.named("runs").with("x", 1, 2).with("y", 1, 0)))
                .hasMessageContaining("is not positive");
    }
}
