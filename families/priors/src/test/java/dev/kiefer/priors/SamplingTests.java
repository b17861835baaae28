package dev.kiefer.priors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.prior.Sample;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SamplingTests {
    private static long cells(Sample sample, int first, int rows, int second, int columns) {
        return sample.vectors().stream()
                .map(x -> ((int) (x[first] * rows)) * columns + (int) (x[second] * columns))
                .distinct()
                .count();
    }

    @Test
    void scramblingKeepsOnePointInEachCell() {
        Sample sample = new ScrambledSobol().rule(Priors.unitCube(6), 300, new SplittableRandom(5));
        assertThat(sample.size()).isEqualTo(256);
        for (int j = 0; j < 6; j++) {
            assertThat(cells(sample, j, 256, j, 1)).isEqualTo(256);
        }
        assertThat(cells(sample, 0, 16, 1, 16)).isEqualTo(256);
        assertThat(cells(sample, 0, 4, 1, 64)).isEqualTo(256);
    }

    @Test
    void drawsAreUnbiasedAndFarMoreAccurateThanRandomOnes() {
        int repeats = 200;
        RandomGenerator random = new SplittableRandom(2);
        double exact = Math.pow(2 * Math.expm1(0.5), 5);
        double[] errors = DoubleStream.generate(() -> Priors.average(
                                new AutomaticRule().draws(Priors.unitCube(5), 512, random),
                                x -> Math.exp(Arrays.stream(x).sum() / 2))
                        - exact)
                .limit(repeats)
                .toArray();
        double spread = Math.sqrt(Columns.dot(errors, errors, repeats) / repeats);
        double randomSpread = Math.sqrt((Math.pow(Math.expm1(1), 5) - exact * exact) / 512);
        assertThat(Math.abs(Arrays.stream(errors).sum() / repeats)).isLessThan(3.5 * spread / Math.sqrt(repeats));
        assertThat(spread).isPositive().isLessThan(randomSpread / 30);
    }

    @Test
    void aLatinHypercubeHasOnePointInEachIntervalWhateverSizeIsAskedFor() {
        Sample sample = new LatinHypercube(20).rule(Priors.unitCube(3), 4096, new SplittableRandom(3));
        assertThat(sample.size()).isEqualTo(20);
        for (int j = 0; j < 3; j++) {
            assertThat(cells(sample, j, 20, j, 1)).isEqualTo(20);
        }
        assertThat(sample.vectors()).anyMatch(x -> (int) (20 * x[0]) != (int) (20 * x[1]));
    }
}
