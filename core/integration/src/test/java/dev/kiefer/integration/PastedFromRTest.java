package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.model.Model;
import dev.kiefer.engine.Study;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The texts are laid out as R 4 prints the coefficients of a fit of this formula. */
class PastedFromRTest {
    private static final double[] VALUES = {-1.6568, -0.1238, 0.3729, 0.3131, 0.024, -0.0333, -0.147};

    private static final String DPUT = """
            c(`(Intercept)` = -1.6568, strainB = -0.1238, `strainwild type` = 0.3729,
            dose = 0.3131, `I(dose^2)` = 0.024, `strainB:dose` = -0.0333,
            `strainwild type:dose` = -0.147
            )
            """;
    private static final String PRINT = """
                     (Intercept)              strainB      strainwild type
                         -1.6568              -0.1238               0.3729
                            dose            I(dose^2)         strainB:dose
                          0.3131               0.0240              -0.0333
            strainwild type:dose
                         -0.1470
            """;
    private static final String SUMMARY = """
                                 Estimate Std. Error z value Pr(>|z|)
            (Intercept)           -1.6568     0.1445  -11.47  < 2e-16 ***
            strainB               -0.1238     0.5986   -0.21   0.8361
            strainwild type        0.3729     0.2059    1.81   0.0701 .
            dose                   0.3131     0.0273   11.47   <2e-16 ***
            I(dose^2)              0.0240     0.0244    0.99   0.3242
            strainB:dose          -0.0333     0.1277   -0.26   0.7944
            strainwild type:dose  -0.1470     0.1226   -1.20   0.2302
            ---
            Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
            """;

    private static String problem(String categories, String parameters) {
        return """
                factors:
                  strain: {categories: [%s]}
                  dose: {range: [0, 10]}
                model:
                  parameters: %s
                  family: binomial
                  formula: ~ strain*dose + I(dose^2)
                """.formatted(categories, parameters);
    }

    static Stream<String> pastings() {
        return Stream.of(
                        DPUT,
                        DPUT.replace('`', '"'),
                        PRINT,
                        "> coef(fit)\n" + PRINT,
                        "Coefficients:\n" + PRINT,
                        SUMMARY,
                        "Coefficients:\n" + SUMMARY,
                        "c(-1.6568, -0.1238, 0.3729, 0.3131, 0.024, -0.0333, -0.147)",
                        "[1] -1.6568 -0.1238  0.3729  0.3131\n[5]  0.0240 -0.0333 -0.1470",
                        """
                        structure(c(-1.6568, -0.1238, 0.3729, 0.3131, 0.024, -0.0333, -0.147), .Names = c("(Intercept)",
                        "strainB", "strainwild type", "dose", "I(dose^2)", "strainB:dose", "strainwild type:dose"))
                        """)
                .flatMap(text -> Stream.of(text, "\n" + text, "\n" + text.indent(4), "|\n" + text.indent(4)));
    }

    @ParameterizedTest
    @MethodSource("pastings")
    void everyUsualPastingGivesTheSameValues(String pasted) {
        assertThat(Problems.study(problem("A, B, wild type", pasted))
                        .first()
                        .prior()
                        .mean())
                .containsExactly(VALUES);
    }

    @Test
    void theLinesAfterAPastingKeepTheirNumbers() {
        assertThatThrownBy(() -> Problems.study(problem("A, B, wild type", "\n" + PRINT) + "runs: 2.5"))
                .hasMessageStartingWith("problem.yaml:15:");
    }

    @Test
    void anotherBaselineIsRefusedWithTheOrderThatMatches() {
        assertThatThrownBy(() -> Problems.study(problem("wild type, A, B", DPUT)))
                .hasMessageContainingAll("took A as the baseline of strain", "{categories: [A, wild type, B]}")
                .hasMessageNotContaining("Did you mean");
        Study.Member matched = Problems.study(problem("A, wild type, B", DPUT)).first();
        assertThat(matched.model().predict(new double[] {1, 1}, matched.prior().mean(), Model.Response.PREDICTOR))
                .containsExactly(new double[] {-1.6568 + 0.3729 + 0.3131 + 0.024 - 0.147}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c(x = 1, strain.L = 2, strain.Q = 3) | contr.treatment
            c(x = 1, strain1 = 2, strain2 = 3) | contr.treatment
            c(strainA = 1, strainB = 2, strainC = 3) | A is the baseline of strain
            c(1, NA, 3) | could not estimate
            c(1, dose = 2) | Name every one
            c(-1,5, 0,3) | decimals with a point
            """)
    void whatCannotBeMatchedIsExplained(String pasted, String words) {
        assertThatThrownBy(() -> Problems.study(problem("A, B, C", pasted))).hasMessageContaining(words);
    }

    @Test
    void aListThatMeetsCategoriesShowsWhichNameGotWhichValue() {
        assertThat(Problems.study(problem("wild, A", "[1, 2, 3, 4, 5]")).findings())
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.values()).contains(entry("strainA", 2.0), entry("strainA:dose", 5.0)));
        assertThat(Problems.study(problem("A, B, wild type", DPUT)).findings()).isEmpty();
    }
}
