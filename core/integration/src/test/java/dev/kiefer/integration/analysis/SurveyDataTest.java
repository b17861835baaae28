package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.Coefficient;
import dev.kiefer.engine.FitResult;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Answers to choice sets, as survey programs save them. */
class SurveyDataTest {

    /** With one attribute of two levels and an opt-out, the only set has three outcomes, and the estimates are log ratios of counts. */
    private static Problem problem(boolean hasOptOut) {
        return Problem.builder()
                .levels("x", 0, 1)
                .model(ModelSpec.of(Spec.of("choice")
                        .with("formula", "y ~ x")
                        .with("alternatives", 2)
                        .with("opt-out", hasOptOut)))
                .build();
    }

    /** Seven people answer set 1: one takes x = 0, four take x = 1, and two take neither. Their rows are given with ? for the response. */
    private static String answers(String header, String... rows) {
        int[] choices = {0, 1, 1, 2, 1, 2, 1};
        StringBuilder text = new StringBuilder(header);
        for (int person = 0; person < choices.length; person++) {
            for (int row = 0; row < rows.length; row++) {
                text.append(';')
                        .append(rows[row].replace("#", "p" + person).replace("?", row == choices[person] ? "1" : "0"));
            }
        }
        return text.toString();
    }

    static Stream<String> layouts() {
        return Stream.of(
                answers("respondent,set,x,y", "#,1,0,?", "#,1,1,?", "#,1,,?"),
                answers("Resp_ID,set,x,y", "#,1,0,?", ",1,1,?", ",1,NA,?"),
                answers("id,version,set,opt.out,x,y", "#,1,1,0,0,?", "#,1,1,0,1,?", "#,1,1,1,0,?"),
                answers("version,set,x,y", "#,1,0,?", "#,1,1,?", "#,1,,?"),
                answers("respondent,set,x,y", "#,1,0,?", "#,1,1,?"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheLogRatiosOfTheCounts(String answers) {
        List<Coefficient> fitted = KIEFER.fit(problem(true), table(answers)).coefficients();

        assertThat(fitted).extracting(Coefficient::name).containsExactly("x", "(opt-out)");
        assertThat(fitted.get(0).estimate()).isCloseTo(Math.log(4), within(1e-6));
        assertThat(fitted.get(1).estimate()).isCloseTo(Math.log(2), within(1e-6));
        assertThat(fitted.get(1).standardError()).isCloseTo(Math.sqrt(1 + 1.0 / 2), within(1e-6));
    }

    @Test
    void anIdThatIsNotNeededIsIgnored() {
        FitResult fit = KIEFER.fit(problem(false), table("id,set,x,y;1,1,0,1;2,1,1,0;3,2,0,0;4,2,1,1;5,3,0,0;6,3,1,1"));

        assertThat(fit.coefficients().get(0).estimate()).isCloseTo(Math.log(2), within(1e-6));
    }

    @Test
    void repeatedSetsNeedARespondent() {
        assertThatThrownBy(
                        () -> KIEFER.fit(problem(true), table(answers("who,set,x,y", "#,1,0,?", "#,1,1,?", "#,1,,?"))))
                .hasMessageContaining("column called respondent");
    }

    @Test
    void anOptOutThatTheModelLacksIsNamed() {
        assertThatThrownBy(() -> KIEFER.fit(
                        problem(false), table(answers("id,set,opt-out,x,y", "#,1,0,0,?", "#,1,0,1,?", "#,1,1,,?"))))
                .hasMessageContaining("opt-out: true");
    }
}
