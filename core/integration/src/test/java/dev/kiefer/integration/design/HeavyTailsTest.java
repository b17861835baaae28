package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.InputException;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Settings;
import dev.kiefer.integration.Problems;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lognormal slope reaches 10⁵, where the weights of a logistic model underflow, yet log det M has a finite mean. */
class HeavyTailsTest {

    private static DesignResult design(String factor, String more) {
        return Problems.KIEFER.design(
                Problems.of("factors:\n  x: " + factor
                        + "\nmodel: {family: binomial, formula: ~ x, parameters: [-1, {lognormal: [0, 2]}]}\n" + more),
                Settings.defaults());
    }

    /** By the Cauchy-Binet formula, det M is the sum over pairs of w u w′ u′ (x − x′)². It is summed in logarithms. */
    private static double logDeterminant(Design design, double slope) {
        DoubleStream.Builder pairs = DoubleStream.builder();
        for (int i = 0; i < design.size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(logWeight(design, i, slope)
                        + logWeight(design, j, slope)
                        + 2 * Math.log(Math.abs(design.unit(i)[0] - design.unit(j)[0])));
            }
        }
        double[] terms = pairs.build().toArray();
        double largest = DoubleStream.of(terms).max().orElseThrow();
        return largest
                + Math.log(DoubleStream.of(terms)
                        .map(term -> Math.exp(term - largest))
                        .sum());
    }

    private static double logWeight(Design design, int unit, double slope) {
        double size = Math.abs(slope * design.unit(unit)[0] - 1);
        return Math.log(design.weight(unit)) - size - 2 * Math.log1p(Math.exp(-size));
    }

    @ParameterizedTest
    @CsvSource({
        "'{range: [-2, 2]}', '', 0.9999",
        "'{range: [0, 4], step: 0.25}', '', 0.9999",
        "'{range: [0, 4], step: 0.25}', 'runs: 8', 0.9"
    })
    void theValueIsThePriorMean(String factor, String more, double leastBound) {
        DesignResult result = design(factor, more);
        double mean = 0;
        for (int step = -900; step <= 900; step++) {
            double z = step / 100.0;
            mean += Math.exp(-z * z / 2)
                    / Math.sqrt(2 * Math.PI)
                    / 100
                    * logDeterminant(result.design(), Math.exp(2 * z));
        }

        assertThat(result.value())
                .isCloseTo(mean, within(5 * result.valueError().orElseThrow()));
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThan(leastBound);
    }

    /** A variance grows as the exponential of the slope, which has no finite mean. */
    @Test
    void aMeanThatIsInfiniteIsStillRefused() {
        assertThatThrownBy(() -> design("{range: [1, 4], step: 0.25}", "criterion: A"))
                .isInstanceOf(InputException.class);
    }
}
