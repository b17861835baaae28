package dev.kiefer.priors;

import dev.kiefer.api.prior.Integration;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * A rule whose fresh draws are Sobol points with Owen's nested scrambling. Each point is uniform on the cube, so their
 * mean is unbiased, and together they stay far more even than random ones.
 */
abstract class SobolDraws implements Integration {
    private static final double CELLS = 0x1p32;

    @Override
    public final Sample draws(Prior prior, int size, RandomGenerator random) {
        int dimension = prior.sources().size();
        if (dimension == 0) {
            return Integration.super.draws(prior, size, random);
        }
        long[] keys = new long[dimension];
        Arrays.setAll(keys, j -> random.nextLong());
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
        List<double[]> vectors = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            double[] point = sequence.nextVector();
            for (int j = 0; j < dimension; j++) {
                point[j] = scramble(point[j], keys[j]);
            }
            vectors.add(prior.atQuantiles(point));
        }
        return Sample.uniform(vectors);
    }

    /**
     * Flips each binary digit by a hash of those before it. With the digits reversed, sums and products carry only
     * towards the later ones, which is Laine and Karras's way to do so in a few instructions.
     */
    private static double scramble(double coordinate, long key) {
        int digits = Integer.reverse((int) (long) (coordinate * CELLS));
        digits ^= digits * 0x3d20adea;
        digits += (int) key;
        digits *= (int) (key >>> 32) | 1;
        digits ^= digits * 0x05526c56;
        digits ^= digits * 0x53a22864;
        return (Integer.toUnsignedLong(Integer.reverse(digits)) + 0.5) / CELLS;
    }
}
