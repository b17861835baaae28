package dev.kiefer.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.model.Family;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevianceTest {
    @Test
    void isFiniteAtTheEdgesOfTheResponse() {
        assertThat(new Binomial(1).deviance(0, 0.25)).isCloseTo(-2 * Math.log(0.75), within(1e-15));
        assertThat(new Binomial(1).deviance(1, 1)).isZero();
        assertThat(new Poisson().deviance(0, 3)).isEqualTo(6);
        assertThat(new NegativeBinomial(2).deviance(0, 3)).isCloseTo(4 * Math.log(2.5), within(1e-14));
    }

    /** Near the mean the deviance is (y − μ)²/V(μ), which discrimination between close models depends on. */
    @Test
    void doesNotCancelNearTheMean() {
        double gap = 0x1p-30;
        for (Family family : FamilyContractTest.families()) {
            assertThat(family.deviance(0.25 + gap, 0.25))
                    .isCloseTo(gap * gap / family.variance(0.25), withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 7, 150})
    void theGammaNormalizerCompletesTheDensity(double shape) {
        Family gamma = new Gamma(1 / shape);
        double density = shape * Math.log(shape * 1.7 / 2) - shape * 1.7 / 2 - Math.log(1.7) - LogGamma.value(shape);
        assertThat(gamma.logNormalizer(1 / shape)
                        - shape * gamma.deviance(1.7, 2) / 2
                        - Math.log(2 * Math.PI * gamma.variance(1.7)) / 2)
                .isCloseTo(density, within(1e-11));
    }

    @Test
    void refusesImpossibleResponses() {
        assertThat(new Poisson().objection(2.5))
                .hasValueSatisfying(words -> assertThat(words).contains("whole number"));
        assertThat(new Gamma(1).objection(0)).isPresent();
        assertThat(new InverseGaussian(1).objection(0)).isPresent();
        assertThat(new NegativeBinomial(1).objection(0)).isEmpty();
    }
}
