package dev.kiefer.optimizers;

import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.testkit.OptimizerContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Each algorithm, on an approximate design (no runs) or an exact one of a logistic curve. */
@ParameterizedClass
@CsvSource({
    "newton, 0, 0.999999",
    "perturbation, 6, 0.99999",
    "theorem, 0, 0.999999",
    "cluster, 0, 0.95",
    "wynn, 0, 0.99",
    "multiplicative, 0, 0.99",
    "exchange, 0, 0.99",
    "exchange, 6, 0.99",
    "annealing, 6, 0.99"
})
class OptimizerContractTest extends OptimizerContract {
    private final String algorithm;
    private final int runs;
    private final double efficiency;

    OptimizerContractTest(String algorithm, int runs, double efficiency) {
        this.algorithm = algorithm;
        this.runs = runs;
        this.efficiency = efficiency;
    }

    @Override
    protected Problem problem() {
        ModelSpec curve = ModelSpec.of("~ x").family("binomial").parameter("(Intercept)", 0.5);
        ModelSpec model = algorithm.equals("cluster")
                ? curve.parameter("x", Spec.marginal("uniform", 1, 1.5))
                : curve.parameter("x", 1);
        Problem problem = Problem.builder()
                .range("x", -5, 5)
                .model(model)
                .algorithm(algorithm)
                .build();
        return runs > 0 ? problem.withRuns(runs) : problem;
    }

    @Override
    protected double promisedEfficiency() {
        return efficiency;
    }
}
