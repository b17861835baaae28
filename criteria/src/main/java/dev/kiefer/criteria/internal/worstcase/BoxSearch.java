package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.region.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a design's worst cases in a box: it descends from every valley of a grid, and from the cases that were bad before. */
final class BoxSearch implements WorstCaseSearch {
    /** Between the knots of a fine grid the level falls by much less than this, so higher valleys cannot hold the worst case. */
    private static final double MARGIN = 0.15;

    private static final int MOST_FIRST_CORNERS = 16;
    private static final int MOST_STARTS_IF_COARSE = 32;
    private static final int SWEPT = 3;

    /** Cases closer than this share of the distance between knots lie in one valley. */
    private static final double SAME_VALLEY = 0.25;

    private final ScenarioEvaluator yardstick;
    private final ParameterBox box;
    private final AdaptiveMesh knots;
    private final ScenarioGrid grid;
    private final boolean isComplete;

    BoxSearch(ScenarioEvaluator yardstick, ParameterBox box) {
        this.yardstick = yardstick;
        this.box = box;
        this.knots = new AdaptiveMesh(yardstick, box);
        this.grid = new ScenarioGrid(yardstick, box, knots);
        this.isComplete = !yardstick.setting().workers().stopped();
    }

    @Override
    public List<Scenario> first() {
        List<Scenario> corners = grid.cases().stream()
                .filter(at -> Arrays.stream(at.position()).allMatch(value -> value == 0 || value == 1))
                .toList();
        int count = Math.min(MOST_FIRST_CORNERS, corners.size());
        return IntStream.range(0, count)
                .mapToObj(i -> corners.get(count == 1 ? 0 : i * (corners.size() - 1) / (count - 1)))
                .toList();
    }

    @Override
    public List<ScenarioValue> worstFor(Design design, List<ScenarioValue> held) {
        if (!isComplete) {
            return List.of(Collections.min(yardstick.judge(grid.cases(), design), ScenarioValue.WORST_FIRST));
        }
        List<ScenarioValue> starts = new ArrayList<>(held);
        starts.addAll(grid.valleys(yardstick.judge(grid.cases(), design)));
        starts = distinct(starts);
        double reach = starts.get(0).level() + MARGIN;
        List<ScenarioValue> promising = grid.isFine()
                ? starts.stream().filter(start -> start.level() <= reach).toList()
                : starts.subList(0, Math.min(starts.size(), MOST_STARTS_IF_COARSE + held.size()));
        List<ScenarioValue> minima =
                distinct(yardstick.setting().workers().map(promising.size(), i -> descend(promising.get(i), design)));
        if (grid.isFine()) {
            return minima;
        }
        List<ScenarioValue> all = new ArrayList<>(minima);
        all.addAll(
                yardstick.setting().workers().map(Math.min(SWEPT, minima.size()), i -> sweep(minima.get(i), design)));
        return distinct(all);
    }

    @Override
    public boolean areAlike(Scenario one, Scenario other) {
        return isNear(one.position(), other.position(), knots.spacing(one.position()));
    }

    @Override
    public boolean isComplete() {
        return isComplete;
    }

    private ScenarioValue descend(ScenarioValue start, Design design) {
        return LocalDescent.from(
                start, yardstick, box, design, knots.spacing(start.at().position()));
    }

    /** Looks from a local minimum along each whole axis for a lower valley, which a coarse grid may have missed. */
    private ScenarioValue sweep(ScenarioValue minimum, Design design) {
        ScenarioValue lowest = minimum;
        for (int axis = 0; axis < box.dimension(); axis++) {
            for (double knot : knots.axis(axis)) {
                double[] position = ParameterBox.moved(minimum.at().position(), axis, knot);
                ScenarioValue there = yardstick.judge(
                        yardstick.at(
                                position, box.parameters(position), minimum.at().hints()),
                        design);
                lowest = there.level() < lowest.level() - 1e-6 ? there : lowest;
            }
        }
        return lowest.equals(minimum) ? minimum : sweep(descend(lowest, design), design);
    }

    /** The lowest verdict of each valley, worst first. */
    private List<ScenarioValue> distinct(List<ScenarioValue> verdicts) {
        List<ScenarioValue> kept = new ArrayList<>();
        for (ScenarioValue verdict :
                verdicts.stream().sorted(ScenarioValue.WORST_FIRST).toList()) {
            double[] position = verdict.at().position();
            double[] spacing = knots.spacing(position);
            if (kept.stream().noneMatch(other -> isNear(position, other.at().position(), spacing))) {
                kept.add(verdict);
            }
        }
        return kept;
    }

    private static boolean isNear(double[] position, double[] other, double[] spacing) {
        for (int axis = 0; axis < position.length; axis++) {
            if (Math.abs(position[axis] - other[axis]) > SAME_VALLEY * spacing[axis]) {
                return false;
            }
        }
        return true;
    }
}
