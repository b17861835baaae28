package dev.kiefer.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Table;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.MemoryTable;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTests {
    private static Prior normal(double[]... covariance) {
        return Written.prior("normal", Map.of("mean", Written.list(1, 2), "covariance", Written.rows(covariance)));
    }

    private static Prior points(double... weights) {
        return Written.prior(
                "points",
                Map.of(
                        "values",
                        Written.rows(new double[][] {{0, 1}, {4, 2}, {9, 9}}),
                        "weights",
                        Written.list(weights)));
    }

    @ParameterizedTest
    @CsvSource({
        "uniform, 2 1, wrong way round",
        "uniform, 1, '{uniform: [lo, hi]}'",
        "normal, 0 -1, sd is negative",
        "lognormal, 0 40, overflows",
        "truncated-normal, 0 1 2 2, empty",
        "truncated-normal, 0 1 50 60, standard deviations",
        "truncated-normal, 0 1, 4 numbers"
    })
    void refusesBadArguments(String name, String arguments, String message) {
        double[] numbers = Arrays.stream(arguments.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThatThrownBy(() -> Written.marginal(name, numbers))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aHalfNormalHasTheMeanOfTheTextbooks() {
        assertThat(Written.marginal("truncated-normal", 0, 2, 0, Double.POSITIVE_INFINITY)
                        .mean())
                .isCloseTo(2 * Math.sqrt(2 / Math.PI), within(1e-12));
    }

    @Test
    void keepsACovarianceWhateverItsUnits() {
        double[][] covariance =
                normal(new double[] {1e12, 0.9}, new double[] {0.9, 1e-12}).covariance();
        assertThat(covariance[0][1]).isCloseTo(0.9, within(1e-12));
        assertThat(covariance[1][1]).isCloseTo(1e-12, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2, 2, 1, not positive definite",
        "1, 1, 1, 1, not positive definite",
        "1, 0, 0, -1, variance of b",
        "1, 0.5, 0, 1, not symmetric"
    })
    void refusesABadCovariance(double aa, double ab, double ba, double bb, String message) {
        assertThatThrownBy(() -> normal(new double[] {aa, ab}, new double[] {ba, bb}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesACovarianceOfTheWrongSize() {
        assertThatThrownBy(() -> normal(new double[] {1})).hasMessageContaining("1 by 1, but the model has 2");
    }

    @Test
    void scalesWeightsAndDropsPointsThatHaveNone() {
        assertThat(points(3, 1, 0).points().orElseThrow().weights())
                .containsExactly(new double[] {0.75, 0.25}, within(1e-15));
    }

    @Test
    void refusesBadWeights() {
        assertThatThrownBy(() -> points(1, 1)).hasMessageContaining("2 weights for 3");
        assertThatThrownBy(() -> points(1, -1, 1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> points(0, 0, 0)).hasMessageContaining("every weight");
    }

    @Test
    void findsTheColumnsOfDrawsByName() {
        Table table = MemoryTable.named("posterior.csv")
                .with("chain", 1, 2)
                .with("b", 10, 20)
                .with("a", 0, 4)
                .with("weight", 1, 3);
        assertThat(Written.draws(table).mean()).containsExactly(new double[] {3, 17.5}, within(1e-14));
    }

    @Test
    void refusesBadDraws() {
        MemoryTable table = MemoryTable.named("posterior.csv").with("a", 0, 4);
        assertThatThrownBy(() -> Written.draws(table)).hasMessageContaining("no column 'b'");
        assertThatThrownBy(() -> Written.draws(table.with("b", 1, 2).with("weight", 1, -1)))
                .hasMessageContaining("is negative");
        assertThatThrownBy(() ->
                        Written.draws(MemoryTable.named("long.csv").with("a", new double[DrawsFile.MOST_DRAWS + 1])))
                .hasMessageContaining("limit on draws");
    }
}
