package dev.kiefer.glmm;

import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.testkit.ModelContract;
import java.util.List;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("models")
class GlmmContractTest extends ModelContract {
    private final Spec model;

    GlmmContractTest(Spec model) {
        this.model = model;
    }

    static List<Spec> models() {
        Spec slopes = Models.blocks(3, "binomial", "probit")
                .with("random", "~ 1 + x")
                .with("covariance", new double[][] {{1, 0.2}, {0.2, 0.5}});
        return List.of(
                Models.blocks(4, "binomial", "logit").with("variance", 2),
                Models.blocks(3, "gamma", "log").with("variance", 0.3),
                Models.blocks(3, "poisson", "log").with("information", Models.gee(0.4, "ar1")),
                slopes.with("information", "mql"),
                slopes.with("information", "ql"),
                slopes.with("information", "exact"));
    }

    @Override
    protected Problem problem() {
        return Models.problem(model, 0.4, 1.5);
    }
}
