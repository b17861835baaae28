package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.Workers;
import dev.kiefer.api.region.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Values along each axis of a box, so close that the design which is optimal at one is nearly optimal at the next. No
 * design's efficiency has hills and valleys much narrower than that, so a grid on the knots sees them all.
 */
final class AdaptiveMesh {
    /** How much objective a locally optimal design may lose at the next knot. */
    private static final double LOSS = 0.04;

    private static final int MOST_ON_A_LINE = 256;

    /** The closest knots, as a share of their distance from the lower end, since a range may span many powers of ten. */
    private static final double NARROWEST = 0x1p-16;

    /** Nearer the lower end than this, the knots come no closer. */
    private static final double SMALLEST_SCALE = 0x1p-30;

    private final ScenarioEvaluator solver;
    private final ParameterBox box;
    private final double[][] axes;
    private final Map<double[], Scenario> solved = new TreeMap<>(Arrays::compare);

    /** Refines each axis along two opposite edges of the box. */
    AdaptiveMesh(ScenarioEvaluator yardstick, ParameterBox box) {
        this.solver = new ScenarioEvaluator(yardstick.setting(), yardstick.criterion(), WorstCase.MAXIMIN);
        this.box = box;
        int dimension = box.dimension();
        List<List<Scenario>> lines = yardstick.setting().workers().map(dimension == 1 ? 1 : 2 * dimension, line -> {
            double[] corner = new double[dimension];
            Arrays.fill(corner, line % 2);
            return line(corner, line / 2);
        });
        axes = new double[dimension][];
        Arrays.setAll(
                axes,
                axis -> DoubleStream.concat(
                                DoubleStream.of(0, 1),
                                lines.stream().flatMap(List::stream).mapToDouble(at -> at.position()[axis]))
                        .sorted()
                        .distinct()
                        .toArray());
        if (yardstick.kind() == WorstCase.MAXIMIN) {
            lines.forEach(line -> line.forEach(at -> solved.putIfAbsent(at.position(), at)));
        }
    }

    private List<Scenario> line(double[] corner, int axis) {
        int intervals = Math.max(4, 32 >> Math.min(3, box.dimension()));
        Workers workers = solver.setting().workers();
        List<Scenario> line = new ArrayList<>();
        for (int i = 0; i <= intervals; i++) {
            if (workers.stopped()) {
                return line;
            }
            line.add(solve(
                    ParameterBox.moved(corner, axis, (double) i / intervals),
                    i == 0 ? List.of() : line.get(i - 1).hints()));
        }
        Design broad = Design.uniform(
                line.stream().flatMap(at -> at.hints().get(0).units().stream()).toList());
        for (int before = 0; before < line.size() && line.size() <= MOST_ON_A_LINE && !workers.stopped(); ) {
            before = line.size();
            for (int i = before - 1; i > 0; i--) {
                Scenario left = line.get(i - 1);
                Scenario right = line.get(i);
                double width = right.position()[axis] - left.position()[axis];
                double narrowest = NARROWEST * Math.max(right.position()[axis], SMALLEST_SCALE);
                if (width > narrowest && Math.max(loss(left, right, broad), loss(right, left, broad)) > LOSS) {
                    line.add(
                            i,
                            solve(ParameterBox.moved(corner, axis, left.position()[axis] + width / 2), left.hints()));
                }
            }
        }
        return line;
    }

    private Scenario solve(double[] position, List<Design> hints) {
        return solver.at(position, box.parameters(position), hints);
    }

    /** What one case's design loses in another. Both designs get other points too, since a singular one would lose everything. */
    private double loss(Scenario from, Scenario at, Design broad) {
        double share = solver.criterion().allowsSingular() ? 0.6 : 0.05;
        return solver.judge(at, at.hints().get(0).mixedWith(broad, share)).level()
                - solver.judge(at, from.hints().get(0).mixedWith(broad, share)).level();
    }

    /** The knots of an axis in ascending order, from zero to one. */
    double[] axis(int axis) {
        return axes[axis];
    }

    /** The case at a position, if it was solved on the way. */
    Optional<Scenario> solved(double[] position) {
        return Optional.ofNullable(solved.get(position));
    }

    /** The distance between the knots around a position, along each axis. */
    double[] spacing(double[] position) {
        double[] spacing = new double[axes.length];
        for (int axis = 0; axis < axes.length; axis++) {
            int found = Arrays.binarySearch(axes[axis], position[axis]);
            int above = Math.max(1, found < 0 ? -found - 1 : found);
            spacing[axis] = axes[axis][above] - axes[axis][above - 1];
        }
        return spacing;
    }
}
