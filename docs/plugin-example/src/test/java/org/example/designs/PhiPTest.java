package org.example.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.testkit.CriterionContract;
import org.junit.jupiter.api.Test;

class PhiPTest extends CriterionContract {
    @Override
    protected Problem problem() {
        return quadratic(2);
    }

    /** The A-optimal design for a quadratic on [−1, 1] has weights 1/4, 1/2, 1/4, and trace M⁻¹ = 8. */
    @Test
    void isTheMeanVarianceWhenThePowerIsOne() {
        DesignResult result = engine().design(quadratic(1));
        assertThat(result.value()).isCloseTo(8.0 / 3, within(1e-5));
    }

    private static Problem quadratic(double p) {
        return Problem.builder()
                .range("x", -1, 1)
                .model(ModelSpec.of("~ x + I(x^2)"))
                .criterion(Spec.of("phi-p").with("p", p))
                .build();
    }
}
