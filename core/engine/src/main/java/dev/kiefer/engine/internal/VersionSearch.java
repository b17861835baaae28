package dev.kiefer.engine.internal;

import dev.kiefer.api.numeric.Columns;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Parts sets into equal versions, by annealing with swaps. Each set has a vector, and a version's penalty depends on their mean. */
final class VersionSearch {

    /** The multiplications in one annealing: about a tenth of a second. */
    private static final double WORK = 6e7;

    /** A small problem is done when each swap has been proposed about this often. */
    private static final double SWEEPS = 200;

    private final double[][] vectors;
    private final int[][] parts;
    private final double[][] means;
    private final BitSet[] shown;
    private final RandomGenerator random = new SplittableRandom(0);

    /** The repeats of a set are next to each other, and no more than the versions, so dealing them out gives no version two. */
    VersionSearch(double[][] vectors, int[] sets, int versions) {
        this.vectors = vectors;
        parts = new int[versions][sets.length / versions];
        means = new double[versions][vectors[0].length];
        shown = Stream.generate(BitSet::new).limit(versions).toArray(BitSet[]::new);
        for (int i = 0; i < sets.length; i++) {
            parts[i % versions][i / versions] = sets[i];
            shown[i % versions].set(sets[i]);
            Columns.addScaled(means[i % versions], 1.0 / parts[0].length, vectors[sets[i]], vectors[0].length);
        }
    }

    List<int[]> parts() {
        return List.of(parts);
    }

    double average(ToDoubleFunction<double[]> measure) {
        return Arrays.stream(means).mapToDouble(measure).average().orElseThrow();
    }

    /**
     * Lowers the sum of the penalties.
     *
     * @param cost the multiplications in one penalty
     * @param heat the typical rise that is accepted at first, which falls evenly to zero
     */
    void anneal(ToDoubleFunction<double[]> penalty, double cost, double heat) {
        int length = parts[0].length;
        double proposals = Math.min(WORK / 2 / cost, SWEEPS * length * length * parts.length * (parts.length - 1) / 2);
        double[] penalties = Arrays.stream(means).mapToDouble(penalty).toArray();
        double[] first = new double[vectors[0].length];
        double[] second = new double[first.length];
        for (int step = 0; step < proposals; step++) {
            int one = random.nextInt(parts.length);
            int other = (one + 1 + random.nextInt(parts.length - 1)) % parts.length;
            int place = random.nextInt(length);
            int otherPlace = random.nextInt(length);
            int leaving = parts[one][place];
            int coming = parts[other][otherPlace];
            if (shown[one].get(coming) || shown[other].get(leaving)) {
                continue;
            }
            double own = penalty.applyAsDouble(replaced(one, leaving, coming, first));
            double others = penalty.applyAsDouble(replaced(other, coming, leaving, second));
            if (own + others - penalties[one] - penalties[other]
                    < heat * (1 - step / proposals) * random.nextExponential()) {
                put(one, place, coming, first);
                put(other, otherPlace, leaving, second);
                penalties[one] = own;
                penalties[other] = others;
            }
        }
    }

    /** Writes the mean that a version would have with one set in another's place. */
    private double[] replaced(int version, int leaving, int coming, double[] mean) {
        System.arraycopy(means[version], 0, mean, 0, mean.length);
        Columns.addScaled(mean, 1.0 / parts[0].length, vectors[coming], mean.length);
        Columns.addScaled(mean, -1.0 / parts[0].length, vectors[leaving], mean.length);
        return mean;
    }

    private void put(int version, int place, int set, double[] mean) {
        shown[version].clear(parts[version][place]);
        shown[version].set(set);
        parts[version][place] = set;
        System.arraycopy(mean, 0, means[version], 0, mean.length);
    }
}
