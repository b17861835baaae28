package dev.kiefer.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiefer.api.Extension;
import dev.kiefer.api.standard.StandardDesign;
import dev.kiefer.engine.Comparison;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.PluginException;
import dev.kiefer.engine.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardDesignPluginTest {
    private static final Problem CURVE = Problems.curve("logit").build();

    @ParameterizedTest
    @ValueSource(strings = {"factorial", "ccd", "CCD:1.0", "ccd:1.4140"})
    @SuppressWarnings("deprecation")
    void thePlansOfTheFirstReleaseAreThoseOfThePlugins(String word) {
        Plan released = Plan.named(word).orElseThrow();
        Plan provided = Problems.KIEFER.plan(word).orElseThrow();

        assertThat(provided.name()).isEqualTo(released.name());
        assertThat(Problems.KIEFER
                        .assess(CURVE, Comparison.of(released).against(provided))
                        .efficiency())
                .isEqualTo(1);
    }

    @Test
    void aKeyThatIsLeftBlankDoesNotStopAStandardDesign() {
        Problem problem = Problems.of("{constants: , factors: {x: {range: [-1, 1]}}, model: {formula: ~ x}}");

        assertThat(Problems.KIEFER
                        .assess(
                                problem,
                                Comparison.of(Problems.KIEFER.plan("factorial").orElseThrow()))
                        .design()
                        .runs())
                .isEqualTo(2);
    }

    @Test
    void aDesignWhoseRunsDoNotFitIsNamed() {
        Kiefer kiefer = Problems.with(Extension.of(
                StandardDesign.class, "mine", "under test", options -> experiment -> List.of(new double[] {0, 1})));

        assertThatThrownBy(() ->
                        kiefer.assess(CURVE, Comparison.of(kiefer.plan("mine").orElseThrow())))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("the design 'mine'", "does not fit the factors");
    }
}
