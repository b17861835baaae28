package dev.kiefer.criteria.internal.worstcase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The cases that every search of a box starts from, each solved once. They are all combinations of the knots if those
 * are few enough; otherwise a coarser grid, or some of the corners, and points scattered over the faces and the inside.
 */
final class ScenarioGrid {
    private static final int MOST_IN_A_PLANE = 6000;
    private static final int MOST = 1200;
    private static final int MOST_IF_COSTLY = 300;
    private static final int SCATTERED_PER_AXIS = 24;
    private static final long STREAM = 0x6772_6964;

    private final int[] sides;
    private final int regular;
    private final boolean isFine;
    private final List<Scenario> cases;

    ScenarioGrid(ScenarioEvaluator yardstick, ParameterBox box, AdaptiveMesh knots) {
        int dimension = box.dimension();
        int most = yardstick.criterion().isCostly() ? MOST_IF_COSTLY : dimension <= 2 ? MOST_IN_A_PLANE : MOST;
        double[][] axes = new double[dimension][];
        Arrays.setAll(axes, knots::axis);
        isFine = combinations(axes) <= most;
        thin(axes, most);
        sides = Arrays.stream(axes).mapToInt(axis -> axis.length).toArray();
        regular = combinations(axes) <= most ? (int) combinations(axes) : 0;
        List<double[]> positions = new ArrayList<>();
        for (int index = 0; index < regular; index++) {
            double[] position = new double[dimension];
            int rest = index;
            for (int axis = 0; axis < dimension; axis++) {
                position[axis] = axes[axis][rest % sides[axis]];
                rest /= sides[axis];
            }
            positions.add(position);
        }
        RandomGenerator random = yardstick.setting().workers().random(STREAM);
        for (int i = 0; regular == 0 && i < most / 2; i++) {
            positions.add(DoubleStream.generate(() -> random.nextInt(2))
                    .limit(dimension)
                    .toArray());
        }
        for (int i = 0; !isFine && i < SCATTERED_PER_AXIS * dimension; i++) {
            // Worst cases mostly lie on edges and faces, so two coordinates in three are at an end.
            positions.add(DoubleStream.generate(() -> Math.max(0, Math.min(1, random.nextDouble(-1, 2))))
                    .limit(dimension)
                    .toArray());
        }
        cases = yardstick.chains(
                positions.size(),
                (i, hints) -> knots.solved(positions.get(i))
                        .orElseGet(() -> yardstick.at(positions.get(i), box.parameters(positions.get(i)), hints)));
    }

    private static double combinations(double[][] axes) {
        return Arrays.stream(axes).mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
    }

    /** Drops every other knot of the longest axis, until the grid is small enough or only corners are left. */
    private static void thin(double[][] axes, int most) {
        while (combinations(axes) > most) {
            int longest = 0;
            for (int axis = 1; axis < axes.length; axis++) {
                longest = axes[axis].length >= axes[longest].length ? axis : longest;
            }
            double[] knots = axes[longest];
            if (knots.length == 2) {
                return;
            }
            axes[longest] = IntStream.range(0, knots.length)
                    .filter(i -> i % 2 == 0 || i == knots.length - 1)
                    .mapToDouble(i -> knots[i])
                    .toArray();
        }
    }

    List<Scenario> cases() {
        return cases;
    }

    /** Whether every combination of the knots is a case. */
    boolean isFine() {
        return isFine;
    }

    /** Of the verdicts on {@link #cases()}, those with no lower neighbour along any axis. Scattered cases have no neighbours. */
    List<ScenarioValue> valleys(List<ScenarioValue> verdicts) {
        return IntStream.range(0, verdicts.size())
                .filter(index -> index >= regular || isValley(verdicts, index))
                .mapToObj(verdicts::get)
                .toList();
    }

    private boolean isValley(List<ScenarioValue> verdicts, int index) {
        double level = verdicts.get(index).level();
        int stride = 1;
        for (int side : sides) {
            int along = index / stride % side;
            if ((along > 0 && verdicts.get(index - stride).level() <= level)
                    || (along < side - 1 && verdicts.get(index + stride).level() < level)) {
                return false;
            }
            stride *= side;
        }
        return true;
    }
}
