package dev.kiefer.engine.internal.region;

import dev.kiefer.api.expression.Condition;
import dev.kiefer.api.numeric.Digits;
import dev.kiefer.api.region.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The conditions of the rules, across which a field with the rules priced in jumps. They cut a space into pieces, on each of which
 * it is smooth. A piece may be a face or a single point, which no search would come upon by chance.
 */
public final class Jumps {
    public static final Jumps NONE = new Jumps(List.of(), List.of());

    /** A value on the open side of an edge is this share of the range, or of the edge itself, away from it. */
    private static final double HAIR = 1e-9;

    /** A comparison is looked at in this many places along a factor, so it may cross zero nearly as often. */
    private static final int PLACES = 65;

    /** Enough to reach the last digit of an edge that is 10⁴⁰ times smaller than the range. */
    private static final int HALVINGS = 200;

    /** The units that are sought on each side of each condition, fewer if there are many conditions, and the tries for each. */
    private static final int SEEDS = 32;

    private static final int ALL_SEEDS = 1024;
    private static final int TRIES = 4;

    private final List<Condition> conditions;
    private final List<Factor> factors;

    /** The edges of the comparisons of one factor alone, which are the same from every unit. */
    private final Map<Condition.Comparison, double[]> fixedEdges = new ConcurrentHashMap<>();

    public Jumps(List<Condition> conditions, List<Factor> factors) {
        this.conditions = conditions;
        this.factors = factors;
    }

    /** The comparisons that a condition is made of. */
    public static Stream<Condition.Comparison> comparisons(Condition condition) {
        return condition instanceof Condition.Comparison comparison
                ? Stream.of(comparison)
                : parts(condition).stream().flatMap(Jumps::comparisons);
    }

    private static List<Condition> parts(Condition joined) {
        return joined instanceof Condition.All all ? all.parts() : ((Condition.Any) joined).parts();
    }

    /** The continuous factors that a comparison uses. */
    public static int[] continuousIn(Condition.Comparison comparison, List<Factor> factors) {
        return IntStream.range(0, factors.size())
                .filter(j -> factors.get(j).isContinuous() && uses(comparison, j))
                .toArray();
    }

    private static boolean uses(Condition.Comparison comparison, int factor) {
        return comparison.left().usesFactor(factor) || comparison.right().usesFactor(factor);
    }

    /** The walls of the piece that a unit is in. An absent run has none. */
    Walls walls(double[] unit) {
        List<List<Condition.Comparison>> runs = new ArrayList<>();
        for (int start = 0; start < unit.length && !conditions.isEmpty(); start += factors.size()) {
            double[] point = Arrays.copyOfRange(unit, start, start + factors.size());
            runs.add(deciding(point)
                    .filter(comparison -> !Double.isNaN(point[0]) && continuousIn(comparison, factors).length > 0)
                    .map(comparison -> side(comparison, point))
                    .toList());
        }
        return runs.stream().allMatch(List::isEmpty) ? Walls.NONE : new Walls(runs, factors);
    }

    private Stream<Condition.Comparison> deciding(double[] point) {
        return conditions.stream().flatMap(condition -> deciding(condition, point));
    }

    /** The comparisons of which each alone could change the condition at a point. */
    private static Stream<Condition.Comparison> deciding(Condition condition, double[] point) {
        if (condition instanceof Condition.Comparison comparison) {
            return Stream.of(comparison);
        }
        List<Condition> settling = parts(condition).stream()
                .filter(part -> part.holds(point) != condition instanceof Condition.All)
                .toList();
        return (settling.isEmpty() ? parts(condition) : settling.size() == 1 ? settling : List.<Condition>of())
                .stream().flatMap(part -> deciding(part, point));
    }

    /** The comparison or its opposite, whichever holds at the point; "differs from" becomes "is below" or "is above". */
    private static Condition.Comparison side(Condition.Comparison comparison, double[] point) {
        Condition.Comparison held = comparison.holds(point) ? comparison : (Condition.Comparison) comparison.negated();
        if (held.relation() != Condition.Relation.UNEQUAL) {
            return held;
        }
        Condition.Comparison below = new Condition.Comparison(held.left(), Condition.Relation.BELOW, held.right());
        return below.holds(point)
                ? below
                : new Condition.Comparison(held.right(), Condition.Relation.BELOW, held.left());
    }

    /** The values of one coordinate of a unit at which a condition changes, and those a hair to either side. */
    double[] edges(double[] unit, int coordinate) {
        if (conditions.isEmpty()) {
            return new double[0];
        }
        int factor = coordinate % factors.size();
        double[] point = Arrays.copyOfRange(unit, coordinate - factor, coordinate - factor + factors.size());
        return deciding(point)
                .filter(comparison -> uses(comparison, factor))
                .flatMapToDouble(comparison -> Arrays.stream(edges(comparison, point, factor)))
                .toArray();
    }

    private double[] edges(Condition.Comparison comparison, double[] point, int index) {
        return IntStream.range(0, point.length).anyMatch(j -> j != index && uses(comparison, j))
                ? findEdges(comparison, point, index)
                : fixedEdges.computeIfAbsent(comparison, key -> findEdges(comparison, point, index));
    }

    private double[] findEdges(Condition.Comparison comparison, double[] point, int index) {
        Factor factor = factors.get(index);
        if (factor.isCategorical()) {
            return new double[0];
        }
        double[] moved = point.clone();
        DoubleUnaryOperator sign = value -> {
            moved[index] = value;
            return Math.signum(comparison.left().evaluate(moved, new double[0])
                    - comparison.right().evaluate(moved, new double[0]));
        };
        double[] places = Axes.spread(factor, PLACES);
        double[] signs = Arrays.stream(places).map(sign).toArray();
        DoubleStream.Builder edges = DoubleStream.builder();
        for (int k = 0; k < places.length; k++) {
            if (signs[k] == 0) {
                around(places[k], factor).forEach(edges);
            } else if (k > 0 && signs[k] * signs[k - 1] < 0) {
                around(crossing(sign, places[k - 1], places[k], factor), factor).forEach(edges);
            }
        }
        return edges.build().toArray();
    }

    /** Bisects to where a sign changes, and prefers a short decimal at which it is exactly zero. */
    private static double crossing(DoubleUnaryOperator sign, double from, double to, Factor factor) {
        double first = sign.applyAsDouble(from);
        double low = from;
        double high = to;
        for (int step = 0; step < HALVINGS && Math.nextUp(low) < high; step++) {
            double middle = low / 2 + high / 2;
            if (sign.applyAsDouble(middle) == first) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double edge = high;
        return DoubleStream.of(0, Double.parseDouble(Digits.rounded(edge, 12)))
                .filter(round ->
                        Math.abs(round - edge) < HAIR * Axes.width(factor, edge) && sign.applyAsDouble(round) == 0)
                .findFirst()
                .orElse(edge);
    }

    private static DoubleStream around(double edge, Factor factor) {
        if (factor.isContinuous()) {
            double hair =
                    HAIR * (edge == 0 ? Axes.width(factor, edge) : Math.min(Axes.width(factor, edge), Math.abs(edge)));
            hair = Math.max(hair, 4 * Math.ulp(edge));
            return DoubleStream.of(edge - hair, edge, edge + hair);
        }
        int level = factor.nearestLevel(edge);
        return IntStream.rangeClosed(Math.max(0, level - 1), Math.min(factor.levelCount() - 1, level + 1))
                .mapToDouble(factor::level);
    }

    /** For each condition and its opposite, some units that have a run which meets it. */
    List<List<double[]>> seeds(UnitSpace space) {
        RandomGenerator random = new SplittableRandom(4);
        int count = Math.max(2, Math.min(SEEDS, ALL_SEEDS / Math.max(1, 2 * conditions.size())));
        return conditions.stream()
                .flatMap(condition -> Stream.of(condition, condition.negated()))
                .map(condition -> Stream.generate(() -> meeting(condition, space, random))
                        .limit((long) TRIES * count)
                        .flatMap(Optional::stream)
                        .limit(count)
                        .toList())
                .toList();
    }

    private Optional<double[]> meeting(Condition condition, UnitSpace space, RandomGenerator random) {
        double[] unit = space.random(random).clone();
        for (int run = random.nextInt(space.shape().sizeOf(unit)); run >= 0; run--) {
            double[] point = Arrays.copyOfRange(unit, run * factors.size(), (run + 1) * factors.size());
            meet(condition, point, random);
            for (int j = 0; j < point.length; j++) {
                space.set(unit, run * point.length + j, point[j]);
            }
        }
        UnitSpace piece = space.pieceAt(unit);
        return piece.repair(unit) && condition.holds(Arrays.copyOf(unit, factors.size()))
                ? Optional.of(space.canonical(unit))
                : Optional.empty();
    }

    /** Changes one coordinate of the point for each comparison that fails, to a random value at which it holds. */
    private void meet(Condition condition, double[] point, RandomGenerator random) {
        if (condition instanceof Condition.All all) {
            all.parts().forEach(part -> meet(part, point, random));
        } else if (condition instanceof Condition.Any any) {
            meet(any.parts().get(random.nextInt(any.parts().size())), point, random);
        } else if (condition instanceof Condition.Comparison comparison) {
            int[] used = IntStream.range(0, point.length)
                    .filter(j -> uses(comparison, j))
                    .toArray();
            for (int tries = 2 * used.length; tries > 0 && !comparison.holds(point); tries--) {
                int j = used[random.nextInt(used.length)];
                double[] values = DoubleStream.concat(
                                Arrays.stream(Axes.spread(factors.get(j), 5)),
                                Arrays.stream(edges(comparison, point, j)))
                        .toArray();
                double[] allowed = Axes.within(factors.get(j), values, values.length);
                double[] good = Arrays.stream(allowed)
                        .filter(value -> {
                            point[j] = value;
                            return comparison.holds(point);
                        })
                        .toArray();
                point[j] = good.length > 0 ? good[random.nextInt(good.length)] : nearest(comparison, point, j, allowed);
            }
        }
    }

    /** The value at which a comparison that no value meets is missed by least. */
    private static double nearest(Condition.Comparison comparison, double[] point, int index, double[] values) {
        return Arrays.stream(values)
                .boxed()
                .min(Comparator.comparingDouble(value -> {
                    point[index] = value;
                    return Math.abs(comparison.left().evaluate(point, new double[0])
                            - comparison.right().evaluate(point, new double[0]));
                }))
                .orElseThrow();
    }
}
