package dev.kiefer.integration.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.region.Design;
import dev.kiefer.engine.DesignResult;
import dev.kiefer.engine.Settings;
import dev.kiefer.integration.Problems;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two peaks against a rival with one, which passes through any two runs if it stands between them and is high enough. */
class DistantRivalsTest {

    private static DesignResult design(double width, String more) {
        String problem = """
                factors:
                  x: {range: [0, 10]}
                model:
                  type: nonlinear
                  predictor: a*exp(-(x - 2.5)^2/WIDTH) + b*exp(-(x - 8)^2/WIDTH)
                  parameters: {a: 1, b: 1.4}
                criterion:
                  type: T
                  rival: {type: nonlinear, predictor: h*exp(-(x - m)^2/WIDTH), parameters: {h: 1, m: 2.5}}
                """;
        return Problems.KIEFER.design(Problems.of(problem.replace("WIDTH", "" + width) + more), Settings.defaults());
    }

    /** T by its definition: the best height is a least squares fit, and the place is tried on a fine grid. */
    private static double lackOfFit(Design design, double width) {
        double[] x = design.units().stream().mapToDouble(unit -> unit[0]).toArray();
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= 200_000; step++) {
            double place = -5 + step * 1e-4;
            double nearest = Arrays.stream(x)
                    .map(value -> Math.pow(value - place, 2))
                    .min()
                    .orElseThrow();
            double[] sums = new double[3];
            for (int i = 0; i < x.length; i++) {
                double mean =
                        Math.exp(-Math.pow(x[i] - 2.5, 2) / width) + 1.4 * Math.exp(-Math.pow(x[i] - 8, 2) / width);
                double shape = Math.exp((nearest - Math.pow(x[i] - place, 2)) / width);
                sums[0] += design.weight(i) * mean * mean;
                sums[1] += design.weight(i) * mean * shape;
                sums[2] += design.weight(i) * shape * shape;
            }
            least = Math.min(least, sums[0] - sums[1] * sums[1] / sums[2]);
        }
        return least;
    }

    @ParameterizedTest
    @CsvSource({"0.4, '', 0.999999", "4, '', 0.9999", "9, '', 0.999999", "9, 'runs: 5', 0.85"})
    void theValueHoldsAgainstEveryRival(double width, String more, double leastBound) {
        DesignResult result = design(width, more);

        assertThat(result.value()).isCloseTo(lackOfFit(result.design(), width), within(1e-6));
        assertThat(result.certificate().efficiencyAtLeast()).isGreaterThan(leastBound);
    }

    @Test
    void theSpeckThatRulesOutTheDistantRivalComesWithAWarning() {
        DesignResult result = design(0.4, "");

        assertThat(result.design().size()).isGreaterThan(2);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("Do not round them away"));
    }
}
