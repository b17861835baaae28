package dev.kiefer.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Sample;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussRuleTests {
    private static Sample rule(int size, Marginal... marginals) {
        return new AutomaticRule().rule(Priors.independent(marginals), size, new SplittableRandom(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 64})
    void agreesWithTheLegendreRuleOfHipparchus(int size) {
        var reference = new LegendreRuleFactory().getRule(size);
        GaussRule rule = GaussRule.of(new Uniform(-1, 1), size);
        for (int i = 0; i < size; i++) {
            assertThat(rule.node(i)).isCloseTo(reference.getFirst()[i], within(1e-13));
            assertThat(rule.weight(i)).isCloseTo(reference.getSecond()[i] / 2, within(1e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 24, 64, 1024})
    void averagesFunctionsOfANormalVariable(int size) {
        assertThat(Priors.average(rule(size, new Normal(1, 0.5)), x -> Math.exp(x[0])))
                .isCloseTo(Math.exp(1.125), within(1e-8));
        assertThat(Priors.average(rule(size, new Lognormal(new Normal(0, 0.5))), x -> 1 / x[0]))
                .isCloseTo(Math.exp(0.125), within(1e-8));
    }

    // E exp Z = exp(1/2) P(lo − 1 < Z < hi − 1) / P(lo < Z < hi).
    @ParameterizedTest
    @CsvSource({"-1, 2", "0, Infinity", "-Infinity, -3", "-100, 100", "12, Infinity", "0.5, 0.6"})
    void averagesOverATruncatedNormal(double lower, double upper) {
        Marginal marginal = new TruncatedNormal(new Normal(0, 1), lower, upper);
        double exact = Math.exp(0.5)
                * Normal.STANDARD.probability(lower - 1, upper - 1)
                / Normal.STANDARD.probability(lower, upper);
        for (int size : new int[] {12, 64, 256}) {
            Sample rule = rule(size, marginal);
            assertThat(Priors.average(rule, x -> Math.exp(x[0]))).isCloseTo(exact, withinPercentage(1e-5));
            assertThat(rule.mean()[0]).isCloseTo(marginal.mean(), within(1e-8));
            assertThat(rule.vectors()).allMatch(x -> x[0] > lower && x[0] < upper);
        }
    }

    // A logistic curve is narrow beside a wide prior, and its density integrates to one.
    @Test
    void largerRulesResolveWhatIsNarrowBesideThePrior() {
        ToDoubleFunction<double[]> bump = x -> 1 / (2 + 2 * Math.cosh(x[0] - 3));
        assertThat(Priors.average(rule(1024, new Uniform(-200, 200)), bump))
                .isCloseTo(1.0 / 400, withinPercentage(1e-6));
        assertThat(Priors.average(rule(1024, new Normal(3, 60)), bump))
                .isCloseTo(Normal.STANDARD.density(0) / 60, withinPercentage(0.1));
    }

    @Test
    void leavesOutNodesThatWeighNothing() {
        Sample rule = rule(4096, new Normal(0, 1), new Normal(0, 1));
        assertThat(rule.size()).isLessThan(3000);
        assertThat(Priors.average(rule, x -> x[0] * x[0] * x[1] * x[1])).isCloseTo(1, within(1e-6));
    }

    @Test
    void spendsNoNodesOnAFixedSource() {
        Sample rule = rule(64, new Uniform(3, 3), new Uniform(0, 1), new Normal(2, 0), new Uniform(0, 1));
        assertThat(rule.size()).isEqualTo(64);
        assertThat(Priors.average(rule, x -> x[0] * x[2] * Math.pow(x[1] * x[3], 15)))
                .isCloseTo(6.0 / 256, within(1e-13));
    }

    @Test
    void refusesTooManySources() {
        assertThatThrownBy(
                        () -> new GaussProduct(Location.NOWHERE).rule(Priors.unitCube(11), 64, new SplittableRandom(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sobol");
    }
}
