package dev.kiefer.models;

import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.testkit.ModelContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("dev.kiefer.models.Samples#all")
class ModelTypesTest extends ModelContract {
    private final ModelSpec model;

    ModelTypesTest(ModelSpec model) {
        this.model = model;
    }

    @Override
    protected Problem problem() {
        return Samples.problem(model);
    }
}
