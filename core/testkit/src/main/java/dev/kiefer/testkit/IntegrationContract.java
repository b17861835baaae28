package dev.kiefer.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Marginal;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link Integration} must do. It is tried on independent uniform parameters, for which E exp(Σθ/d) is known. */
public abstract class IntegrationContract {
    private static final int SIZE = 256;
    private static final List<Integer> DIMENSIONS = List.of(1, 2, 3);

    protected abstract Integration integration();

    /** The relative error that a rule of the size asked for may make. The default admits plain Monte Carlo. */
    protected double tolerance() {
        return 0.06;
    }

    @Test
    public void ruleIntegratesASmoothFunction() {
        for (int dimension : DIMENSIONS) {
            Sample rule = integration().rule(new UnitCube(dimension), SIZE, new SplittableRandom(1));
            Numerics.assertClose(
                    "the integral in " + dimension + " dimensions",
                    integral(rule),
                    exact(dimension),
                    tolerance() * exact(dimension));
            assertThat(rule.vectors())
                    .as("the points of the rule")
                    .allMatch(point -> Arrays.stream(point).allMatch(value -> value >= 0 && value <= 1));
        }
    }

    @Test
    public void ruleKeepsToItsSizeAndItsSeed() {
        Integration integration = integration();
        Sample rule = integration.rule(new UnitCube(2), SIZE, new SplittableRandom(1));
        Sample again =
                integration.rule(new UnitCube(2), integration.isFixedSize() ? 4 * SIZE : SIZE, new SplittableRandom(1));
        assertThat(again.vectors()).as("the rule from the same seed").containsExactlyElementsOf(rule.vectors());
        assertThat(integration.isFixedSize() || rule.size() <= 2 * SIZE)
                .as("whether the rule has about the size asked for")
                .isTrue();
    }

    /** The error of a result's value is the spread between such calls, so they must be random and unbiased. */
    @Test
    public void drawsAreEquallyWeightedRandomAndUnbiased() {
        Integration integration = integration();
        for (int dimension : DIMENSIONS) {
            RandomGenerator random = new SplittableRandom(2);
            List<Sample> samples = Stream.generate(() -> integration.draws(new UnitCube(dimension), 16, random))
                    .limit(400)
                    .toList();
            assertThat(samples.get(0).weights())
                    .as("the weights of 16 draws")
                    .hasSize(16)
                    .containsOnly(1.0 / 16);
            double[] integrals =
                    samples.stream().mapToDouble(IntegrationContract::integral).toArray();
            assertThat(integrals[1]).as("the mean of further draws").isNotEqualTo(integrals[0]);
            Numerics.assertMean("the mean over draws in " + dimension + " dimensions", integrals, exact(dimension));
        }
    }

    private static double integral(Sample sample) {
        return IntStream.range(0, sample.size())
                .mapToDouble(i -> sample.weight(i)
                        * Math.exp(Arrays.stream(sample.vector(i)).average().orElseThrow()))
                .sum();
    }

    private static double exact(int dimension) {
        return Math.pow(dimension * Math.expm1(1.0 / dimension), dimension);
    }

    private record UnitCube(int dimension) implements Prior {
        @Override
        public List<Marginal> sources() {
            return Collections.nCopies(dimension, new UnitInterval());
        }

        @Override
        public double[] parameters(double[] values) {
            return values.clone();
        }

        @Override
        public double[] mean() {
            return sources().stream().mapToDouble(Marginal::mean).toArray();
        }

        @Override
        public double[][] covariance() {
            return Matrices.times(1.0 / 12, Matrices.identity(dimension));
        }
    }

    private static final class UnitInterval implements Marginal {
        @Override
        public double quantile(double probability) {
            return probability;
        }

        @Override
        public double mean() {
            return 0.5;
        }

        @Override
        public double variance() {
            return 1.0 / 12;
        }
    }
}
