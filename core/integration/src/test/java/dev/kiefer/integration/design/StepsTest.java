package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.Certificate;
import dev.kiefer.engine.DesignResult;
import org.junit.jupiter.api.Test;

/** A step has no slope, and may lie between any points that are tried, but it is never taken for a straight line. */
class StepsTest {
    private static final String SQUARE = "factors: {x: {range: [0, 1]}, y: {range: [0, 1]}}";

    @Test
    void noTheoremIsClaimedForAnOffsetWithAStep() {
        DesignResult result = Inline.design(
                "factors: {x: {range: [0, 10]}}",
                "model: {family: poisson, formula: '~ x + offset(5*(x >= 5.6 & x <= 6.5))', parameters: [0, 1]}");
        assertThat(result.certificate().basis()).isEqualTo(Certificate.Basis.SEARCHED);
        assertThat(Inline.support(result)).containsExactly(new double[] {6.5, 10}, within(1e-5));
    }

    @Test
    void aNarrowNotchInAConstraintIsKept() {
        DesignResult result = Inline.design(
                SQUARE,
                "constraints: ['y <= 1 - 0.5*(abs(x - 0.5) < 0.002)']",
                "model: {formula: ~ x*y + I(x^2) + I(x^2):y}");
        assertThat(result.design().units()).noneMatch(unit -> Math.abs(unit[0] - 0.5) < 0.00199 && unit[1] > 0.5);
    }

    @Test
    void theAveragePredictionIsOverTheRegionUnderAStep() {
        String model = "model: {formula: ~ x + y}, criterion: I";
        double byPlanes = Inline.design(SQUARE, "constraints: ['y <= 0.3 or x >= 0.5']", model)
                .value();
        assertThat(Inline.design(SQUARE, "constraints: ['y <= ifelse(x >= 0.5, 1, 0.3)']", model)
                        .value())
                .isCloseTo(byPlanes, within(1e-5));
    }
}
