package dev.kiefer.integration.rules;

import static dev.kiefer.integration.Problems.KIEFER;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.formats.TableFiles;
import dev.kiefer.integration.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that cannot be read or cannot hold. */
class RuleErrorsTest {
    private static final String DOSES = """
            factors: {dose: {range: [0, 10], step: 1}, sex: {categories: [f, m]}, heat: {range: [0, 1]}, time: {range: [0, 1]}}
            model: {formula: ~ dose + sex + heat + time}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rules: [count(dose == 0) >= 3]                             | needs a number of runs
            rules: [dose <= 5]                                         | belongs under constraints
            rules: [share(dose == 0) >= 20%]                           | 0.2 for 20%
            rules: [share(dose == 0) <= 20]                            | 0.2 for 20%
            rules: [count(dose == 0)/count(dose > 0) <= 2]             | Multiply both sides by count(dose > 0)
            rules: [mean(dose)^2 <= 9]                                 | 'mean(dose)^2' is not linear
            rules: [sum((dose - mean(dose))^2) >= 9]                   | is not linear
            rules: [mean(dose) <= dose]                                | outside a total
            rules: [shares(dose == 0) >= 0.2]                          | Did you mean 'share'
            rules: [share(dose) >= 0.2]                                | takes a condition
            rules: [mean(dose) < 3]                                    | cannot compare with <
            rules: [mean(dose) <= 3 or mean(dose) >= 7]                | cannot offer a choice
            rules: [mean(log(dose)) <= 1]                              | undefined or infinite at dose = 0
            rules: [share(heat == time) >= 0.2]                        | exact equality between the continuous factors
            rules: [{each: heat, rule: share() <= 0.5}]                | heat, which is continuous
            rules: [{each: sex, rule: mean(dose) + share() <= 4}]      | divided by different numbers of runs
            rules: [share(dose == 0) + share(dose == 1) == 0, mean(dose) <= 2] | can estimate
            include: [{dose: 5}]                                       | Write it as {at:
            include: [{at: {dose: 5.5}}]                               | dose cannot be 5.5
            cross: [sex]                                               | cross needs candidates
            runs: free                                                 | no rule bounds it
            runs: free;rules: [sum(dose) <= 50]                        | no rule bounds it
            runs: free;rules: [sum(60 + dose) <= 150]                  | with 2 runs there are too few
            runs: free;rules: [count() <= 5e5]                          | more than the limit of 100000 runs
            runs: free;rules: [count() + share(dose == 0) <= 20]       | divided by different numbers of runs
            algorithm: wynn;rules: [mean(dose) <= 4]                   | it cannot keep rules
            runs: 8;rules: [{type: spacing, of: sex, least: 1}]        | no distance apart
            """)
    void saysWhatIsWrongAndWhere(String lines, String complaint) {
        assertThatThrownBy(() -> KIEFER.design(Problems.of(DOSES + lines.replace(';', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("problem.yaml:")
                .hasMessageContaining(complaint);
    }

    @Test
    void namesASmallestSetThatClashes() {
        // The last three clash too, and none of them can be dropped, but the first two are fewer.
        String rules = """
                rules:
                  - share(sex == "f") >= 0.7
                  - share(sex == "m") >= 0.4
                  - mean(heat) <= 0.5
                  - share(dose == 1) >= 0.4
                  - share(dose == 2) >= 0.4
                  - share(dose == 3) >= 0.4
                """;

        assertThatThrownBy(() -> KIEFER.design(Problems.of(DOSES + rules)))
                .hasMessageContaining(
                        "the rules 'share(sex == \"f\") >= 0.7' and 'share(sex == \"m\") >= 0.4' cannot hold together.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            runs: 7;rules: [share(x == 0) == 0.5, mean(x) <= 3]                             | the rule 'share(x == 0) == 0.5' cannot hold in this region with 7 whole runs
            runs: 7;max-replicates: 2;rules: [mean(x) <= 3, count(x == 4) >= 3]             | the rules 'count(x == 4) >= 3' and max-replicates cannot hold together with 7 runs
            runs: 7;max-replicates: 2;rules: [{type: distinct, most: 3}, mean(x) <= 3]      | the rules 'distinct (most 3)' and max-replicates cannot hold together
            runs: free;balance: [x];rules: [sum(9 + x) <= 60, count(x == 4) >= 3]           | 'sum(9 + x) <= 60', 'count(x == 4) >= 3' and 'balance of x' cannot hold together
            runs: free;rules: [sum(1 + x) <= 20, mean(x) >= 0, count(x == 4) >= 5]          | 'sum(1 + x) <= 20' and 'count(x == 4) >= 5' cannot hold together with any number
            """)
    void aClashMayBeWithTheRunsOrTheReplicates(String lines, String complaint) {
        assertThatThrownBy(() -> KIEFER.design(Problems.of(
                        "factors: {x: {range: [0, 4], step: 1}}\nmodel: {formula: ~ x}\n" + lines.replace(';', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,price;0,1;1,2;1,3   | rules: [sum(price) <= 9] | differs from an earlier row
            x,price;0,1;1,;2,3    | rules: [sum(price) <= 9] | gives no value
            x,price;0,1;1,two;2,3 | rules: [sum(price) <= 9] | row 3, column price
            x,price;0,1;1,2;2,3   | rules: [sum(prize) <= 9] | the candidates' columns price
            x,left;0,4;1,2.5;2,3  | max-replicates: left     | is not a number of runs
            x,left;0,4;1,2;2,3    | max-replicates: lift     | no column 'lift'
            """)
    void aColumnThatARuleUsesMustBeSound(String rows, String line, String complaint) {
        Table table = TableFiles.parse("settings.csv", rows.replace(';', '\n') + "\n");

        assertThatThrownBy(() -> KIEFER.design(Problems.of(
                        "factors: {x: {levels: [0, 1, 2]}}\nmodel: {formula: ~ x}\ncandidates: settings.csv\nruns: 4\n"
                                + line,
                        table)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
    }
}
