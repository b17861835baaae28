package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Factor;
import dev.kiefer.engine.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What YAML, or R's habits, would turn into another problem without a word. In each row a \ starts a new line. */
class TypingSlipsTest {
    private static final String FACTORS = "factors: {x: {range: [0, 10]}, z: {range: [0, 10]}}";

    /** The lines, first in a problem that is otherwise sound. */
    private static Study study(String lines) {
        return Problems.study(lines.replace('\\', '\n') + "\n"
                + (lines.contains("factors:") ? "" : FACTORS + "\n")
                + (lines.contains("model:") ? "" : "model: {formula: ~ x}\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            constraints:\\  - ! (x > 5 & z > 5) ¦ 2 ¦ Write not in its place
            constraints:\\  - !(x > 5 & z > 5) ¦ 2 ¦ Write not in its place
            constraints: ! x > 5 ¦ 1 ¦ Write not in its place
            constraints: [x > 1, !(z < 5)] ¦ 1 ¦ Write not in its place
            constraints:\\  - x > 1\\  - &x + z <= 5 ¦ 3 ¦ takes &x for an anchor
            constraints:\\  - x > 1\\  - & z <= 5 ¦ 3 ¦ quotes around the whole value
            constraints:\\  * x <= 5 ¦ 2 ¦ quotes around the whole value
            constraints:\\  -x + z <= 5 ¦ 2 ¦ read as a minus sign
            constraints:\\  - x < 5\\   - z < 8 ¦ 3 ¦ Line up the dashes
            constraints: [x in (1, 2)] ¦ 1 ¦ cuts 'x in (1' short
            constraints:\\  - x in (1,000, 2) ¦ 2 ¦ '1,000'
            constraints: [x <= 2,5, z < 3] ¦ 1 ¦ '2,5'
            constants: {top: 1,000} ¦ 1 ¦ thousands with no separator
            constants: {top:5} ¦ 1 ¦ a space after the colon
            constants: {top = 5} ¦ 1 ¦ a space after the colon
            factors: {x: {range: [0, 10], step: 0,5}} ¦ 1 ¦ decimals with a point
            factors: {x: {levels: [10, 100, 1,000]}} ¦ 1 ¦ '1,000'
            factors: {x: {levels: [10,100,1,000]}} ¦ 1 ¦ thousands with no separator
            factors: {x: {levels: [0.5, 250, 2,500]}} ¦ 1 ¦ '2,500'
            factors: {x: {levels: [0,5, 1, 2,25]}} ¦ 1 ¦ '0,5'
            factors: {x: {levels: [-1,5, 0, 2]}} ¦ 1 ¦ '1,5'
            factors: {x: {range: [0,05]}} ¦ 1 ¦ '0,05'
            factors: {x: {levels: [250, 500, 1.000]}} ¦ 1 ¦ is read as 1
            factors: {x: {levels: [-2 -1, 0]}} ¦ 1 ¦ with commas
            factors: {x: {levels: [10, 1 000]}} ¦ 1 ¦ not one number
            factors: {x: {levels: [0, 1-5]}} ¦ 1 ¦ not one number
            factors: {x: {levels: [2024-01-05, 2024-02-07]}} ¦ 1 ¦ not one number
            factors:\\  x:\\    levels:\\      - 1\\       - 5\\      - 9 ¦ 5 ¦ Line up the dashes
            factors:\\  x:\\    categories:\\      - lot #2\\      - control ¦ 4 ¦ starts a comment
            factors:\\  x: {categories: [lot #1, lot #2]} ¦ 2 ¦ starts a comment
            factors: {x: {categories: [oil (hot, fresh), water]}} ¦ 1 ¦ cuts 'oil (hot' short
            model: {formula: ~ x, z} ¦ 1 ¦ cuts off 'z'
            model:\\  formula: ~ log(x + 0,5) ¦ 2 ¦ '0,5'
            model:\\  formula: ~ pmax(x, 2,5) ¦ 2 ¦ '2,5'
            model:\\  formula: cbind(dead, alive) ~ x ¦ 2 ¦ Add family: binomial
            model:\\  formula: dead/total ~ x ¦ 2 ¦ Add family: binomial
            model:\\  type: nonlinear\\  predictor: a*x\\  response: dead/n ¦ 4 ¦ Add family: binomial
            model:\\  formula: ~ I(x/max(x)) ¦ 2 ¦ whole column
            model:\\  formula: ~ I(x - min(x, na.rm = TRUE)) ¦ 2 ¦ whole column
            model:\\  formula: ~ I(x - mean(x)) ¦ 2 ¦ whole column
            model:\\  formula: ~ scale(x) ¦ 2 ¦ coding: centered
            constraints: x <= max(z) ¦ 1 ¦ whole column
            runs: 5\\runs: ~ ¦ 2 ¦ given twice
            """)
    void aSlipIsRefusedAtItsLine(String lines, int line, String words) {
        assertThatThrownBy(() -> study(lines))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("problem.yaml:" + line + ":")
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "constraints:\\  - '! (x > 5 & z > 5)'\\  - x != 3 & !(z > 9) # no corner",
                "constraints:\\  - -x + z <= 5\\  - 2*x\\    - z <= 15\\  - x < 9 #2nd limit",
                "constraints: -x + z <= 5",
                "constraints:\\  - z in (1,2,5) or ifelse(x > 1, 1,0) == 1",
                "constraints: [&cap x + z < 15, *cap]",
                "constants: {top: &top !!float 1 - 0.05, rest: 1-0.05, tiny: 1e-3}",
                "factors: {x: {levels: [1,2,5,10,100]}}",
                "factors: {x: {levels: [0.5,1,2, 4]}}",
                "factors: {x: {levels: [1,2,3, 10,20,30]}}",
                "factors: {x: {levels: [1,2,\\  5,10]}}",
                "factors: {x: {levels: [0.500, 1.000, 2, 2.500]}}",
                "factors: {x: {range: [0,100]}}",
                "factors: {x: {categories: [01,02,10]}}",
                "factors:\\  x:\\    categories:\\      - wild #baseline\\      - R&D\\      - lot#2\\      - Null",
                "model:\\  formula: ~ max(x, 1) + log(z + 1,10) #+ x:z",
                "model:\\  family: normal\\  formula: weight/height ~ x + z",
                "model:\\  formula: ~ 0 + I(x + z)\\  parameters: 2 * pi - 1\\runs: 4"
            })
    void itsInnocentNeighbourIsAccepted(String lines) {
        assertThat(study(lines).warnings()).allMatch(warning -> warning.contains("No model uses the factor"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~", "null", "Null", "NULL"})
    void everyNullMeansThatTheKeyIsNotGiven(String none) {
        Study study = study("runs: %s\\criterion: %1$s\\factors:\\  x: {range: [0, 1], step: %1$s}".formatted(none));
        assertThat(study.runs()).isEmpty();
        assertThat(study.criterionName()).isEqualTo("D");
        assertThat(study.region().factors().get(0).isContinuous()).isTrue();
    }

    @Test
    void aNullRemovesAMergedKey() {
        Study study = study("factors:\\  z: &r {range: [0, 1], step: 0.5}\\  x: {<<: *r, step: ~}");
        assertThat(study.region().factors()).extracting(Factor::isContinuous).containsExactly(false, true);
    }

    @Test
    void aLinkOrResponseThatDoesNotSuitTheFamilyIsQueried() {
        assertThat(study("model: {link: probit, formula: ~ x + z}").warnings())
                .singleElement()
                .asString()
                .contains("Add family: binomial");
        assertThat(study("model: {family: poisson, formula: cases/years ~ x + z}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("offset");
        assertThat(study("model: {link: log, formula: ~ x + z}").warnings()).isEmpty();
        assertThat(study("model: {link: inverse, formula: ~ x + z}").warnings()).isEmpty();
    }
}
