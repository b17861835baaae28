package dev.kiefer.engine.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiefer.api.fit.Likelihood;
import dev.kiefer.api.region.UnitShape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginEstimatorTests {
    /** The least that a plugin can supply. */
    private record Plain(ToDoubleFunction<double[]> logLikelihood, List<double[]> separationForms)
            implements Likelihood {
        @Override
        public double value(double[] coordinates) {
            return logLikelihood.applyAsDouble(coordinates);
        }

        @Override
        public double[] start(Optional<double[]> guess) {
            return guess.orElseThrow();
        }

        @Override
        public double deviance(double[] coordinates) {
            return -2 * value(coordinates);
        }
    }

    private static Estimate fit(Plain likelihood, double... start) {
        return new PluginEstimator(likelihood, Collections.nCopies(start.length, "a"), UnitShape.RUN, 1e-18)
                .fit(Optional.of(start));
    }

    /** The mean and deviation of a normal sample have standard errors σ/√n and σ/√(2n). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void aValueAloneGivesEstimatesAndErrorsInAnyUnits(double unit) {
        double[] sample = {unit, 3 * unit, 5 * unit, 7 * unit};
        Estimate estimate = fit(
                new Plain(
                        at -> Arrays.stream(sample)
                                .map(y -> -Math.log(at[1]) - Math.pow((y - at[0]) / at[1], 2) / 2)
                                .sum(),
                        List.of()),
                20 * unit,
                30 * unit);
        double deviation = Math.sqrt(5) * unit;
        assertThat(estimate.values()).containsExactly(new double[] {4 * unit, deviation}, within(1e-4 * unit));
        assertThat(estimate.standardErrors())
                .containsExactly(new double[] {deviation / 2, deviation / Math.sqrt(8)}, within(1e-3 * unit));
    }

    @Test
    void aMaximumAtInfinityIsNotConvergence() {
        assertThat(fit(new Plain(at -> -5 * Math.log1p(Math.exp(-at[0])) - at[1] * at[1], List.of()), 0, 1)
                        .converged())
                .isFalse();
    }

    @Test
    void aRidgeIsNotConvergence() {
        assertThat(fit(new Plain(at -> -Math.pow(at[0] * at[1] - 2, 2), List.of()), 1, 1)
                        .converged())
                .isFalse();
    }

    /** Firth's estimate of a log odds adds a half to the successes and to the failures. */
    @Test
    void formsTurnThatIntoFirthsEstimate() {
        Estimate estimate = fit(new Plain(at -> -5 * Math.log1p(Math.exp(-at[0])), List.of(new double[] {1})), 0);
        assertThat(estimate.separated()).isTrue();
        assertThat(estimate.values()[0]).isCloseTo(Math.log(5.5 / 0.5), within(1e-2));
    }
}
