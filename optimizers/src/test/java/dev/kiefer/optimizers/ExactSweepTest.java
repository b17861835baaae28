package dev.kiefer.optimizers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Settings;
import dev.kiefer.engine.Sweep;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExactSweepTest {
    @Test
    void followingTheLastStepLosesNothingToAFreshSearch() {
        Kiefer kiefer = Kiefer.create();
        ModelSpec model = ModelSpec.of("~ x + y")
                .family("binomial")
                .parameter("(Intercept)", 1)
                .parameter("x", "slope")
                .parameter("y", "2*slope");
        Problem problem = Problem.builder()
                .constant("slope", 0)
                .range("x", -1, 1)
                .range("y", -1, 1)
                .model(model)
                .runs(5)
                .build();
        List<Double> slopes = List.of(0.0, 1.0, 3.0);
        Sweep sweep = kiefer.sweep(problem, "slope", slopes, Settings.defaults());
        for (int step = 0; step < slopes.size(); step++) {
            DesignResult followed = sweep.steps().get(step).result();
            assertThat(followed.design().total()).isEqualTo(5);
            assertThat(followed.value())
                    .isGreaterThan(kiefer.design(problem.withConstant("slope", slopes.get(step)))
                                    .value()
                            - 1e-5);
        }
    }
}
