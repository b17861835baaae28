package dev.kiefer.criteria;

import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.testkit.CriterionContract;
import java.util.List;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("criteria")
class CriterionContractTest extends CriterionContract {
    private final Spec criterion;

    CriterionContractTest(Spec criterion) {
        this.criterion = criterion;
    }

    static List<Spec> criteria() {
        ModelSpec rival = ModelSpec.of("~ x");
        return List.of(
                Spec.of("D"),
                Spec.of("Ds").with("of", List.of("x", "I(x^2)")),
                Spec.of("A"),
                Spec.of("E"),
                Spec.of("G"),
                Spec.of("I"),
                Spec.of("c").with("function", "-x/(2*`I(x^2)`)"),
                Spec.of("ED").with("factor", "x").with("mean", 0.4),
                Spec.of("T").with("rival", rival),
                Spec.of("KL").with("rival", rival.link("cloglog")),
                Spec.of("DT").with("rival", rival),
                Spec.of("compound")
                        .adding("of", Spec.map().with("criterion", "D").with("weight", 2))
                        .adding("of", Spec.map().with("criterion", "A").with("weight", 1)));
    }

    @Override
    protected Problem problem() {
        return Problem.builder()
                .range("x", -2, 2)
                .model(ModelSpec.of("~ x + I(x^2)").family("binomial").parameters(0.3, 1.2, -0.25))
                .criterion(criterion)
                .build();
    }
}
