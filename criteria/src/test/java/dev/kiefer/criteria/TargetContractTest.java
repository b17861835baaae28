package dev.kiefer.criteria;

import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.testkit.TargetContract;
import java.util.List;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("targets")
class TargetContractTest extends TargetContract {
    private final Spec target;

    TargetContractTest(Spec target) {
        this.target = target;
    }

    static List<Spec> targets() {
        Spec dose = Spec.of("ED").with("factor", "x");
        Spec mean = Spec.of("mean").with("at", Spec.map().with("x", 1));
        return List.of(
                dose.with("mean", 0.4),
                dose.with("effect", 0.3),
                dose.with("fraction", 0.8),
                mean,
                mean.with("minus", Spec.map().with("x", -1)),
                Spec.of("c").with("vector", new double[] {1, 0, 2}),
                Spec.of("c").with("function", "x*exp(first)"),
                Spec.of("c").with("function", "-x/(2*`I(x^2)`)"));
    }

    @Override
    protected Problem problem() {
        return Problem.builder()
                .range("x", -2, 2)
                .model(ModelSpec.of("~ x + I(x^2)").family("binomial").parameters(0.3, 1.2, -0.25))
                .target("first", Spec.of("ED").with("factor", "x").with("mean", 0.6))
                .target("T", target)
                .build();
    }
}
