package dev.kiefer.engine.internal.precision;

import dev.kiefer.api.region.Factor;
import dev.kiefer.api.region.Region;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.region.UnitShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settings that are spread evenly over a region. Each level, category and candidate counts equally. */
public final class RegionSample {
    /** A share of the region is then known to about one point in a hundred. */
    private static final int SIZE = 2000;

    /** A region that fills less of its box than one part in so many is walked through, as a mixture's must be. */
    private static final int MOST_BATCHES = 50;

    /** The steps of the walk between two settings of the sample. */
    private static final int STEPS = 50;

    /** The settings whose differences give the walk its directions. */
    private static final int GUIDES = 100;

    private final List<Factor> factors;
    private final Space space;
    private final RandomGenerator random;

    private RegionSample(Region region, RandomGenerator random) {
        factors = region.factors();
        space = region.space(UnitShape.RUN);
        this.random = random;
    }

    /** None if the region is unbounded, or is a curved surface. */
    public static List<double[]> of(Region region, RandomGenerator random) {
        if (region.candidates().isPresent()) {
            List<double[]> listed = region.candidates().get();
            return listed.size() <= SIZE
                    ? listed
                    : random.ints(SIZE, 0, listed.size()).mapToObj(listed::get).toList();
        }
        if (!region.factors().stream().allMatch(Factor::isBounded)) {
            return List.of();
        }
        RegionSample sample = new RegionSample(region, random);
        List<double[]> inside = sample.byRejection();
        return inside.size() >= SIZE ? inside : sample.byWalking();
    }

    private List<double[]> byRejection() {
        List<double[]> inside = new ArrayList<>();
        for (int batch = 0; batch < MOST_BATCHES && inside.size() < SIZE; batch++) {
            for (double[] point : LatinHypercube.of(SIZE, factors.size(), random)) {
                Arrays.setAll(point, j -> valueAt(factors.get(j), point[j]));
                if (space.allows(point)) {
                    inside.add(point);
                }
            }
        }
        return inside;
    }

    private static double valueAt(Factor factor, double share) {
        return factor.isContinuous()
                ? factor.lower() + share * (factor.upper() - factor.lower())
                : factor.level((int) (share * factor.levelCount()));
    }

    /** Metropolis's walk. Every proposal is as likely as its reverse, so it ends up even over the settings that it can reach. */
    private List<double[]> byWalking() {
        List<double[]> guides =
                Stream.generate(() -> space.random(random)).limit(GUIDES).toList();
        List<double[]> visited = new ArrayList<>();
        double[] here = guides.get(0);
        for (int step = 1; step <= SIZE * STEPS; step++) {
            double[] proposed = proposal(here, guides);
            here = space.allows(proposed) ? proposed : here;
            if (step % STEPS == 0) {
                visited.add(here);
            }
        }
        boolean isStuck = IntStream.range(0, factors.size()).anyMatch(j -> varies(guides, j) && !varies(visited, j));
        return isStuck ? List.of() : visited;
    }

    private static boolean varies(List<double[]> points, int factor) {
        return points.stream().anyMatch(point -> point[factor] != points.get(0)[factor]);
    }

    /** One factor afresh, the continuous ones along a direction that keeps linear equalities, or a trade of levels between two. */
    private double[] proposal(double[] here, List<double[]> guides) {
        double[] moved = here.clone();
        int chosen = random.nextInt(moved.length);
        if (random.nextInt(3) == 0) {
            moved[chosen] = valueAt(factors.get(chosen), random.nextDouble());
        } else if (factors.get(chosen).isContinuous()) {
            double[] from = guides.get(random.nextInt(GUIDES));
            double[] to = guides.get(random.nextInt(GUIDES));
            double length = Math.pow(random.nextDouble(), 2);
            Arrays.setAll(moved, j -> here[j] + (factors.get(j).isContinuous() ? length * (to[j] - from[j]) : 0));
        } else {
            int other = random.nextInt(moved.length);
            int levels = 1
                    + (int) (Math.pow(random.nextDouble(), 2)
                            * factors.get(chosen).levelCount());
            int signed = random.nextBoolean() ? levels : -levels;
            return shift(moved, chosen, signed) && shift(moved, other, -signed) ? moved : here;
        }
        return moved;
    }

    private boolean shift(double[] point, int index, int levels) {
        Factor factor = factors.get(index);
        int level = factor.isContinuous() ? -1 : factor.nearestLevel(point[index]) + levels;
        boolean exists = level >= 0 && level < factor.levelCount();
        if (exists) {
            point[index] = factor.level(level);
        }
        return exists;
    }
}
