package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.model.Model;
import org.junit.jupiter.api.Test;

/** Effects coding is R's contr.sum, with each column named for its category. */
class EffectsCodingTest {

    private static final String FACTORS = "factors: {g: {categories: [a, b, c]}, x: {range: [0, 10]}}";

    private static Model model(String formula, String coding) {
        return Inline.KIEFER
                .study(Inline.problem(FACTORS, "model: {formula: " + formula + ", coding: " + coding + "}"))
                .first()
                .model();
    }

    @Test
    void theLastCategoryHasMinusTheSumOfTheOthers() {
        Model model = model("~ g*x", "effects");

        assertThat(model.parameters()).containsExactly("(Intercept)", "ga", "gb", "x", "ga:x", "gb:x");
        assertThat(model.predict(new double[] {2, 10}, new double[] {1, 2, 3, 0.1, 0.2, 0.3}, Model.Response.PREDICTOR)[
                        0])
                .isCloseTo(1 - 5 + 10 * (0.1 - 0.5), within(1e-12));
    }

    @Test
    void itCombinesWithCentring() {
        assertThat(model("~ g + x", "centered-effects")
                        .predict(new double[] {0, 0}, new double[] {1, 2, 3, 0.5}, Model.Response.PREDICTOR))
                .containsExactly(2.5);
    }

    @Test
    void withoutAnInterceptEveryCategoryKeepsItsMean() {
        assertThat(model("~ g - 1", "effects").parameters()).containsExactly("ga", "gb", "gc");
    }

    @Test
    void differencesFromABaselineAreRefused() {
        Inline.assertRefused(
                "gc is minus their sum",
                FACTORS,
                "model: {formula: ~ g + x, coding: effects, parameters: {(Intercept): 0, gb: 1, gc: 2, x: 1}}");
    }
}
