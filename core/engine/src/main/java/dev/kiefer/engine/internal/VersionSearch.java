package dev.kiefer.engine.internal;

import dev.kiefer.api.numeric.Columns;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Parts sets into equal versions whose vectors each sum to nearly zero, by annealing with swaps. A version's loss is the squared length
 * of its sum. The squares of the losses are minimised, so that no version is left much worse than the others.
 */
final class VersionSearch {

    /** The multiplications to spend: a few tenths of a second. */
    private static final double WORK = 1e8;

    /** A small problem is done when each swap has been proposed about this often. */
    private static final double SWEEPS = 200;

    /** The first temperature, as a share of a typical version's squared loss. It falls evenly to zero. */
    private static final double HEAT = 0.05;

    private final double[][] vectors;
    private final int[][] parts;
    private final double[][] sums;
    private final double[] losses;
    private final BitSet[] shown;

    /** The repeats of a set are next to each other, and no more than the versions, so dealing them out gives no version two. */
    VersionSearch(double[][] vectors, int[] sets, int versions) {
        this.vectors = vectors;
        parts = new int[versions][sets.length / versions];
        sums = new double[versions][vectors[0].length];
        losses = new double[versions];
        shown = Stream.generate(BitSet::new).limit(versions).toArray(BitSet[]::new);
        for (int i = 0; i < sets.length; i++) {
            put(i % versions, i / versions, sets[i]);
        }
    }

    List<int[]> parts() {
        RandomGenerator random = new SplittableRandom(0);
        int length = parts[0].length;
        double proposals =
                Math.min(WORK / sums[0].length, SWEEPS * length * length * parts.length * (parts.length - 1));
        double total = Columns.dot(losses, losses, losses.length);
        for (int step = 0; step < proposals; step++) {
            int one = random.nextInt(parts.length);
            int other = (one + 1 + random.nextInt(parts.length - 1)) % parts.length;
            double allowed = HEAT * (1 - step / proposals) * total / parts.length * random.nextExponential();
            total += trySwap(one, random.nextInt(length), other, random.nextInt(length), allowed);
        }
        return List.of(parts);
    }

    /** Swaps two sets if that costs less than is allowed, and returns what it cost. */
    private double trySwap(int one, int place, int other, int otherPlace, double allowed) {
        int leaving = parts[one][place];
        int coming = parts[other][otherPlace];
        if (shown[one].get(coming) || shown[other].get(leaving)) {
            return 0;
        }
        double loss = 0;
        double otherLoss = 0;
        for (int k = 0; k < sums[one].length; k++) {
            double change = vectors[coming][k] - vectors[leaving][k];
            loss += (sums[one][k] + change) * (sums[one][k] + change);
            otherLoss += (sums[other][k] - change) * (sums[other][k] - change);
        }
        double cost = loss * loss + otherLoss * otherLoss - losses[one] * losses[one] - losses[other] * losses[other];
        if (!(cost < allowed)) {
            return 0;
        }
        remove(one, leaving);
        remove(other, coming);
        put(one, place, coming);
        put(other, otherPlace, leaving);
        return cost;
    }

    private void remove(int version, int set) {
        shown[version].clear(set);
        Columns.addScaled(sums[version], -1, vectors[set], sums[version].length);
    }

    private void put(int version, int place, int set) {
        parts[version][place] = set;
        shown[version].set(set);
        Columns.addScaled(sums[version], 1, vectors[set], sums[version].length);
        losses[version] = Columns.dot(sums[version], sums[version], sums[version].length);
    }
}
