package dev.kiefer.criteria;

import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.testkit.UncertaintyContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

@ParameterizedClass
@CsvSource({"average, D", "average, A", "maximin, D", "minimax, A"})
class UncertaintyContractTest extends UncertaintyContract {
    private final String uncertainty;
    private final String criterion;

    UncertaintyContractTest(String uncertainty, String criterion) {
        this.uncertainty = uncertainty;
        this.criterion = criterion;
    }

    @Override
    protected Problem problem() {
        Spec prior = Spec.of("points").with("values", new double[][] {{0, 1}, {1, 1.5}, {-1, 2}});
        return Problem.builder()
                .range("x", -3, 3)
                .model(ModelSpec.of("~ x").family("binomial").prior(prior))
                .criterion(criterion)
                .uncertainty(uncertainty)
                .build();
    }
}
