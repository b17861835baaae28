package dev.kiefer.api.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiefer.api.Node;
import dev.kiefer.api.region.Factor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionCallTest {
    private static final double[] NONE = {};

    private static Expression parse(String text) {
        return Expression.parse(Node.of(text), Scope.of(List.of(Factor.range("x", -50, 50)), Map.of()));
    }

    /** The values are R's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pnorm(x) | -37 | 5.7255712225245771e-300
            pnorm(x) | -10 | 7.6198530241605269e-24
            pnorm(x) | -2.01 | 2.2215594429431489e-02
            pnorm(x) | -1.99 | 2.3295467750211827e-02
            pnorm(x) | 1.5 | 9.3319279873114191e-01
            pnorm(x, 1, 10) | -2 | 3.8208857781104733e-01
            pnorm(sd = 2, x, lower.tail = F) | 20 | 7.6198530241605269e-24
            qnorm(x) | 1e-300 | -3.7047096299361201e+01
            qnorm(x) | 1e-10 | -6.3613409024040557
            qnorm(x) | 0.4999 | -2.5066283008800752e-04
            qnorm(x, mean = 1) | 0.9 | 2.2815515655446008
            qnorm(x, 0, 2, FALSE) | 0.025 | 3.9199279690801076
            plogis(x, 1, scale = 2) | 3 | 0.7310585786300049
            """)
    void valuesAndSlopesAreAccurateFarIntoTheTails(String text, double x, double expected) {
        Expression expression = parse(text);
        assertThat(expression.evaluate(new double[] {x}, NONE)).isCloseTo(expected, withinPercentage(1e-10));
        double step = 1e-6 * Math.abs(x);
        double rise =
                expression.evaluate(new double[] {x + step}, NONE) - expression.evaluate(new double[] {x - step}, NONE);
        assertThat(expression.byFactor(0).evaluate(new double[] {x}, NONE))
                .isCloseTo(rise / (2 * step), withinPercentage(1e-3));
    }

    @Test
    void theEndsAreLimits() {
        assertThat(parse("pnorm(log(x))").evaluate(new double[] {0}, NONE)).isZero();
        assertThat(parse("qnorm(x)").evaluate(new double[] {1}, NONE)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(parse("qnorm(x)").evaluate(new double[] {2}, NONE)).isNaN();
    }

    @Test
    void argumentsAreNotNames() {
        assertThat(Expression.names(Node.of("pnorm(x, mean = m, sd = sd, lower.tail = F)")))
                .containsExactly("x", "m", "sd");
        assertThatThrownBy(() -> parse("pnorm(x, log.p = TRUE)")).hasMessageContaining("log.p");
        assertThatThrownBy(() -> parse("pnorm(x, sd = 1, sd = 2)")).hasMessageContaining("do not fit");
    }
}
