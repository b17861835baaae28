package dev.kiefer.optimizers.internal.cluster;

import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Space;
import dev.kiefer.optimizers.internal.support.ArgMax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Weighted k-means for the units of many designs. Each factor counts by its spread, and categories are all equally far apart. */
final class KMeans {
    private static final int MOST_PASSES = 50;

    private final Space space;
    private final List<double[]> units;
    private final double[] weights;
    private final double[] spreads;

    KMeans(Space space, List<Design> designs) {
        this.space = space;
        Map<double[], Double> pooled = new TreeMap<>(Arrays::compare);
        for (Design design : designs) {
            for (int i = 0; i < design.size(); i++) {
                pooled.merge(space.canonical(design.unit(i)), design.weight(i), Double::sum);
            }
        }
        units = List.copyOf(pooled.keySet());
        weights = pooled.values().stream().mapToDouble(Double::doubleValue).toArray();
        spreads = new double[space.dimension()];
        Arrays.setAll(
                spreads,
                j -> units.stream().mapToDouble(unit -> unit[j]).max().orElseThrow()
                        - units.stream().mapToDouble(unit -> unit[j]).min().orElseThrow());
    }

    /** Equal weights on the centres of so many clusters, or of fewer if there are too few different units. */
    Design find(int count, RandomGenerator random) {
        List<double[]> centres = seeds(count, random);
        int[] homes = new int[0];
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            int[] nearest =
                    units.stream().mapToInt(unit -> nearest(centres, unit)).toArray();
            if (Arrays.equals(nearest, homes)) {
                break;
            }
            homes = nearest;
            for (int cluster = 0; cluster < centres.size(); cluster++) {
                int own = cluster;
                int[] members = IntStream.range(0, nearest.length)
                        .filter(i -> nearest[i] == own)
                        .toArray();
                centres.set(cluster, members.length == 0 ? centres.get(cluster) : mean(members));
            }
        }
        return Design.uniform(centres.stream().map(this::allowed).toList());
    }

    /** k-means++: each seed is drawn in proportion to its weight times its squared distance from those before. */
    private List<double[]> seeds(int count, RandomGenerator random) {
        List<double[]> seeds = new ArrayList<>();
        double[] chances = weights.clone();
        while (seeds.size() < count && Columns.largest(chances, chances.length) > 0) {
            double[] seed = Prior.of(Sample.of(units, chances)).draw(random);
            for (int i = 0; i < chances.length; i++) {
                chances[i] = Math.min(
                        seeds.isEmpty() ? Double.POSITIVE_INFINITY : chances[i],
                        weights[i] * squaredDistance(units.get(i), seed));
            }
            seeds.add(seed);
        }
        return seeds;
    }

    private int nearest(List<double[]> others, double[] unit) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < others.size(); k++) {
            double distance = squaredDistance(others.get(k), unit);
            if (distance < least) {
                least = distance;
                nearest = k;
            }
        }
        return nearest;
    }

    private double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            double difference = a[j] == b[j]
                    ? 0
                    : space.factor(j).isCategorical() ? 1 : (a[j] - b[j]) / Math.max(spreads[j], Double.MIN_NORMAL);
            sum += difference * difference;
        }
        return sum;
    }

    /** The weighted mean of some units, with the commonest of their categories. */
    private double[] mean(int[] members) {
        double total = Arrays.stream(members).mapToDouble(i -> weights[i]).sum();
        double[] mean = units.get(members[0]).clone();
        for (int j = 0; j < mean.length; j++) {
            double[] votes = new double[space.factor(j).categories().size()];
            double shift = 0;
            for (int i : members) {
                shift += weights[i] * (units.get(i)[j] - mean[j]) / total;
                if (votes.length > 0) {
                    votes[(int) units.get(i)[j]] += weights[i];
                }
            }
            mean[j] = votes.length > 0 ? ArgMax.of(votes) : mean[j] + shift;
        }
        return mean;
    }

    /** The centre on the nearest levels or, if the region does not allow that, the nearest of the clustered units. */
    private double[] allowed(double[] centre) {
        double[] unit = centre.clone();
        for (int j = 0; j < unit.length; j++) {
            Factor factor = space.factor(j);
            unit[j] = factor.isContinuous() ? unit[j] : factor.level(factor.nearestLevel(unit[j]));
        }
        return space.allows(unit) ? space.canonical(unit) : units.get(nearest(units, centre));
    }
}
