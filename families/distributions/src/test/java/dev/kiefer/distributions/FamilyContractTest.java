package dev.kiefer.distributions;

import dev.kiefer.api.model.Family;
import dev.kiefer.testkit.FamilyContract;
import java.util.List;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("families")
class FamilyContractTest extends FamilyContract {
    private final Family family;

    FamilyContractTest(Family family) {
        this.family = family;
    }

    static List<Family> families() {
        return List.of(
                new Normal(2.5),
                new Binomial(1),
                new Binomial(20),
                new Binomial(1000),
                new QuasiBinomial(1, 1),
                new QuasiBinomial(20, 3),
                new QuasiBinomial(5, 4.99),
                new QuasiBinomial(5, 5),
                new Poisson(),
                new QuasiPoisson(1),
                new QuasiPoisson(4),
                new NegativeBinomial(3),
                new Gamma(0.1),
                new Gamma(2),
                new InverseGaussian(0.05));
    }

    @Override
    protected Family family() {
        return family;
    }
}
