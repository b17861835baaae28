package dev.kiefer.glmm;

import dev.kiefer.api.Table;
import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.testkit.FittableContract;

class GlmmFittableTest extends FittableContract {
    @Override
    protected Problem problem() {
        return Problem.builder()
                .range("x", -1, 1)
                .model(ModelSpec.of(Spec.of("glmm")
                                .with("formula", "y ~ x")
                                .with("block-size", 2)
                                .with("variance", 0.5))
                        .family("poisson")
                        .parameters(1, 0.5))
                .build();
    }

    @Override
    protected Table results() {
        return MemoryTable.named("results")
                .with("block", 1, 1, 2, 2, 3, 3)
                .with("x", -1, 1, -1, 1, -1, 1)
                .with("y", 1, 3, 5, 12, 2, 4);
    }
}
