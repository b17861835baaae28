package dev.kiefer.integration.analysis;

import static dev.kiefer.integration.analysis.Problems.*;
import static org.assertj.core.api.Assertions.*;

import dev.kiefer.engine.MemoryTable;
import dev.kiefer.engine.ModelSpec;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.Spec;
import dev.kiefer.engine.TargetEstimate;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Draws results here, with none of the engine's code, and counts how often the interval that fit prints holds the truth. */
class TargetCoverageTests {
    private static final int EXPERIMENTS = 600;

    /** Three standard errors of a share of 0.95 in so many experiments. */
    private static final double NOISE = 3 * Math.sqrt(0.95 * 0.05 / EXPERIMENTS);

    private interface Response {
        double draw(double x, RandomGenerator random);
    }

    private static double coverage(ModelSpec model, Spec target, double truth, double[] settings, Response response) {
        Problem problem = Problem.builder()
                .range("x", settings[0], settings[settings.length - 1])
                .model(model)
                .target("T", target)
                .build();
        RandomGenerator random = new SplittableRandom(1);
        int covered = 0;
        for (int experiment = 0; experiment < EXPERIMENTS; experiment++) {
            double[] results =
                    Arrays.stream(settings).map(x -> response.draw(x, random)).toArray();
            TargetEstimate found = KIEFER.fit(
                            problem,
                            MemoryTable.named("data").with("x", settings).with("y", results))
                    .targets()
                    .get(0);
            covered += found.lower() <= truth && truth <= found.upper() ? 1 : 0;
        }
        return (double) covered / EXPERIMENTS;
    }

    private static double[] each(int count, double... settings) {
        return Arrays.stream(settings)
                .flatMap(x -> DoubleStream.generate(() -> x).limit(count))
                .toArray();
    }

    @Test
    void aFarQuantileOfALogisticCurve() {
        assertThat(coverage(
                        logistic(),
                        Spec.of("ED").with("factor", "x").with("mean", 0.999),
                        5 + Math.log(999),
                        each(15, 3, 4.5, 5.5, 7),
                        (x, random) -> random.nextDouble() < 1 / (1 + Math.exp(5 - x)) ? 1 : 0))
                .isCloseTo(0.95, within(NOISE));
    }

    @Test
    void anEffectOverPlaceboOfAnEmaxCurve() {
        assertThat(coverage(
                        nonlinear("e0 + emax*x/(ed50 + x)")
                                .parameter("e0", 0)
                                .parameter("emax", 0.6)
                                .parameter("ed50", 25),
                        Spec.of("ED").with("factor", "x").with("effect", 0.2),
                        12.5,
                        each(6, 0, 10, 25, 150),
                        (x, random) -> 0.6 * x / (25 + x) + 0.12 * random.nextGaussian()))
                .isCloseTo(0.95, within(NOISE));
    }

    @Test
    void aMeanOfSkewedAmountsFromFewRuns() {
        assertThat(coverage(
                        ModelSpec.of("y ~ x").family("gamma").link("log"),
                        Spec.of("mean").with("at", Spec.map().with("x", 2)),
                        4 * Math.E,
                        each(4, 0, 1, 2),
                        (x, random) -> Math.exp(x / 2)
                                * DoubleStream.generate(random::nextExponential)
                                        .limit(4)
                                        .sum()))
                .isCloseTo(0.95, within(NOISE));
    }
}
