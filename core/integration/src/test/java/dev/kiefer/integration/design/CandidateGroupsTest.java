package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.integration.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups of four from 300 candidates are too many to list, so they are searched by walks that have a formula of their own. */
class CandidateGroupsTest {

    private static final String FACTORS = """
            factors: {a: {range: [0, 1]}, b: {range: [0, 1]}, c: {range: [0, 1]}, d: {range: [0, 1]}}
            candidates: list
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: choice, alternatives: 4, formula: ~ ., parameters: [2, -1, 0.5, 0]}",
                "{type: choice, alternatives: 4, opt-out: true, formula: ~ ., parameters: [2, -1, 0.5, 0, 1]}",
                "{type: choice, alternatives: 4, better: {a: higher, b: lower, c: higher, d: ignore}, formula: ~ ., parameters: [2, -1, 0.5, 0]}",
                "{type: choice, alternatives: 4, formula: ~ ., parameters: [2, -1, 0.5, 0]}\nrules: [mean(a) <= 0.3]",
                "{type: glmm, family: poisson, block-size: 4, variance: 0.5, formula: ~ ., parameters: [1, 1, -1, 0.5, 0]}",
                "{type: glmm, family: normal, block-size: 4, variance: 2, formula: ~ .}"
            })
    void noSwapOfOneCandidateBeatsTheCertificate(String model) {
        DesignResult result = Problems.KIEFER.design(Problems.of(FACTORS + "model: " + model, list()));
        Region region = result.study().region();
        Space space = region.space(result.study().unit());

        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThanOrEqualTo(0.999999);
        for (double[] unit : result.design().units()) {
            for (int run = 0; run < 4; run++) {
                double[] swapped = result.sensitivity()
                        .at(space.replacements(unit, run, region.candidates().orElseThrow()));
                assertThat(Arrays.stream(swapped).max().orElseThrow()).isLessThan(1.000002);
            }
        }
    }

    private static MemoryTable list() {
        Random random = new Random(1);
        MemoryTable list = MemoryTable.named("list");
        for (String factor : List.of("a", "b", "c", "d")) {
            list = list.with(factor, random.doubles(300).toArray());
        }
        return list;
    }
}
