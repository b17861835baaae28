package dev.kiefer.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Kiefer;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Criteria whose optimum is singular or has a kink, against values known from theory. */
class KinkedCriteriaTest {
    private static final Kiefer KIEFER = Kiefer.create();

    private static DesignResult polynomial(String formula, Spec criterion) {
        DesignResult result = KIEFER.design(Problem.builder()
                .range("x", -1, 1)
                .model(ModelSpec.of(formula))
                .criterion(criterion)
                .build());
        assertThat(result.certificate().efficiencyAtLeast()).isBetween(0.999999, 1.0);
        return result;
    }

    /** Pukelsheim and Studden (1993): the reciprocal of the sum of squares of the Chebyshev coefficients 4 and −3. */
    @Test
    void smallestEigenvalueOfACubic() {
        assertThat(polynomial("~ x + I(x^2) + I(x^3)", Spec.of("E")).value()).isCloseTo(1.0 / 25, within(1e-7));
    }

    @Test
    void aRepeatedEigenvalueIsCertified() {
        assertThat(polynomial("~ x", Spec.of("E")).value()).isCloseTo(1, within(1e-6));
    }

    /** Kiefer and Wolfowitz (1960): the largest variance at the optimum is the number of parameters. */
    @Test
    void worstPredictionEqualsTheNumberOfParameters() {
        assertThat(polynomial("~ x + I(x^2) + I(x^3)", Spec.of("G")).value()).isCloseTo(4, within(4e-6));
    }

    /** D would run an end twice, for a largest variance of 3; the midpoint gives 2.5. */
    @Test
    void worstPredictionIsOptimisedForItself() {
        DesignResult result = KIEFER.design(Problem.builder()
                .range("x", -1, 1)
                .model(ModelSpec.of("~ x"))
                .criterion("G")
                .runs(3)
                .build());
        assertThat(result.value()).isCloseTo(2.5, within(1e-5));
        assertThat(result.certificate().efficiencyAtLeast()).isBetween(0.79, 0.8 + 1e-6);
    }

    /** The mean at a point inside the region is best estimated by running only there. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1 / Math.PI})
    void interpolationNeedsOnePoint(double x) {
        DesignResult result = polynomial("~ x + I(x^2)", Spec.of("c").with("vector", new double[] {1, x, x * x}));
        assertThat(result.value()).isCloseTo(1, within(1e-6));
        assertThat(result.design().size()).isEqualTo(1);
        assertThat(result.design().unit(0)[0]).isCloseTo(x, within(1e-6));
        assertThat(result.warnings()).singleElement().asString().contains("singular", "compound");
    }

    @Test
    void theSlopeOfAQuadraticNeedsOnlyTheEnds() {
        DesignResult result = polynomial("~ x + I(x^2)", Spec.of("Ds").with("of", List.of("x")));
        assertThat(result.value()).isCloseTo(0, within(1e-6));
        assertThat(result.design().units()).containsExactly(new double[] {-1}, new double[] {1});
    }
}
