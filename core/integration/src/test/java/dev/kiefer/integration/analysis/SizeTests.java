package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.DEFAULTS;
import static dev.kiefer.integration.analysis.Problems.KIEFER;
import static dev.kiefer.integration.analysis.Problems.SETTINGS;
import static dev.kiefer.integration.analysis.Problems.logistic;
import static dev.kiefer.integration.analysis.Problems.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.SizeResult;
import dev.kiefer.engine.Spec;
import org.junit.jupiter.api.Test;

class SizeTests {
    private static SizeResult size(Problem problem, String term, double power) {
        return KIEFER.size(problem, term, power, DEFAULTS, SETTINGS);
    }

    /** R's power.t.test(delta = 1, power = 0.8) asks for 16.7 runs in each group. */
    @Test
    void twoNormalGroupsNeedWhatTheTTestNeeds() {
        Problem problem = Problem.builder()
                .categories("group", "A", "B")
                .model(ModelSpec.of("y ~ group").parameters(0, 1))
                .build();
        SizeResult result = size(problem, "group", 0.8);
        assertThat(result.term()).isEqualTo("groupB");
        assertThat(result.runs()).isBetween(33, 35);
        assertThat(result.power().value()).isGreaterThanOrEqualTo(0.8);
        assertThat(result.tried())
                .filteredOn(step -> step.runs() < result.runs())
                .isNotEmpty()
                .allMatch(step -> step.power().value() < 0.8);
    }

    @Test
    void aHugeEffectStillLeavesADegreeOfFreedom() {
        assertThat(size(on(0, 1, ModelSpec.of("y ~ x").parameters(0, 1000)), "x", 0.8)
                        .runs())
                .isEqualTo(3);
    }

    @Test
    void theAnswerIsThePowerOfTheExactDesignUnderAPriorToo() {
        Problem problem =
                on(-1, 1, logistic().prior(Spec.of("points").with("values", new double[][] {{0, 0.4}, {0.5, 0.8}})));
        SizeResult result = size(problem, "x", 0.9);
        Design design = KIEFER.design(problem.withRuns(result.runs())).design();
        assertThat(KIEFER.simulate(problem, Plan.of("optimum", design), DEFAULTS, SETTINGS)
                        .terms()
                        .get(1)
                        .power())
                .isEqualTo(result.power());
        assertThat(result.power().value()).isBetween(0.9, 0.92);
    }

    @Test
    void aPowerThatCannotBeReachedIsRefusedWithTheReason() {
        assertThatThrownBy(() -> size(on(-1, 1, logistic().parameters(1, 0)), "x", 0.8))
                .hasMessageContaining("x is zero");
        assertThatThrownBy(() -> size(on(-1, 1, logistic().parameters(0, 1e-4)), "x", 0.8))
                .hasMessageContaining("it would take about 3.14e+09 runs");
        assertThatThrownBy(() -> size(
                        on(-1, 1, logistic().prior(Spec.of("points").with("values", new double[][] {{0, 0}, {0, 1}}))),
                        "x",
                        0.8))
                .hasMessageContaining("never passes 0.525");
        assertThatThrownBy(() -> size(on(-1, 1, logistic().parameters(0, 1)), "x", 1))
                .hasMessageContaining("no number of runs");
        assertThatThrownBy(() -> size(on(-1, 1, logistic().parameters(0, 1)), "z", 0.8))
                .hasMessageContaining("unknown term 'z'");
    }

    @Test
    void aRegionWithTooFewSettingsIsNamedAsTheReason() {
        Problem problem = Problem.builder()
                .levels("x", -1, 0, 1)
                .model(logistic().parameters(0, 1))
                .maxReplicates(2)
                .build();
        assertThatThrownBy(() -> size(problem, "x", 0.8)).hasMessageContaining("the power was not reached");
    }
}
