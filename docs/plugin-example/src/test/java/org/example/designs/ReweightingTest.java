package org.example.designs;

import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.testkit.OptimizerContract;

class ReweightingTest extends OptimizerContract {
    @Override
    protected Problem problem() {
        return Problem.builder()
                .steps("dose", 0, 10, 0.5)
                .model(ModelSpec.of("~ dose").family("binomial").parameters(-4, 1))
                .algorithm("reweighting")
                .build();
    }

    @Override
    protected double promisedEfficiency() {
        return 0.999;
    }
}
