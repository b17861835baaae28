package dev.kiefer.criteria.internal.worstcase;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.numeric.Ascent;
import dev.kiefer.api.numeric.Domain;
import dev.kiefer.api.region.Design;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Follows a design's level downhill through a box to a local minimum. */
final class LocalDescent implements Ascent.Hill {
    private static final double TOLERANCE = 2e-8;
    private static final int MOST_STEPS = 40;

    /** Differences are taken over this share of the distance between knots. */
    private static final double STEP = 1e-5;

    /** Levels that need a search of their own are less accurate, so their differences need a longer step. */
    private static final double ROUGH_STEP = 3e-3;

    private static final double ROUGH_TOLERANCE = 2e-7;

    private final ScenarioEvaluator yardstick;
    private final ParameterBox box;
    private final Design design;
    private final double[] spacing;
    private ScenarioValue latest;
    private ScenarioValue lowest;

    private LocalDescent(
            ScenarioEvaluator yardstick, ParameterBox box, Design design, double[] spacing, ScenarioValue start) {
        this.yardstick = yardstick;
        this.box = box;
        this.design = design;
        this.spacing = spacing;
        this.latest = start;
        this.lowest = start;
    }

    /** The lowest verdict on the way down from {@code start}, where knots have the given spacing. */
    static ScenarioValue from(
            ScenarioValue start, ScenarioEvaluator yardstick, ParameterBox box, Design design, double[] spacing) {
        LocalDescent descent = new LocalDescent(yardstick, box, design, spacing, start);
        double[] ones = new double[spacing.length];
        Arrays.fill(ones, 1);
        double[] scales = Arrays.stream(spacing).map(distance -> 2 * distance).toArray();
        Ascent.climb(
                descent,
                Domain.box(new double[ones.length], ones),
                start.at().position(),
                scales,
                descent.isRegular(start.at()) ? TOLERANCE : ROUGH_TOLERANCE,
                MOST_STEPS);
        return descent.lowest;
    }

    @Override
    public double height(double[] position) {
        if (!Arrays.equals(position, latest.at().position())) {
            latest = judge(position.clone(), lowest.at());
            lowest = latest.level() < lowest.level() ? latest : lowest;
        }
        return -latest.level();
    }

    @Override
    public double[] slope(double[] position) {
        Scenario here = latest.at();
        boolean isRegular = isRegular(here);
        double step = isRegular ? STEP : ROUGH_STEP;
        // By the envelope theorem the optimum changes as the objective of the optimal design does, held fixed. That
        // fails at a kink, and a singular design estimates nothing at nearby parameters: then solve there too.
        ToDoubleFunction<double[]> level = isRegular && !here.hints().isEmpty()
                ? this::levelAgainstLatest
                : near -> judge(near, here).level();
        double base = isRegular ? level.applyAsDouble(position) : latest.level();
        double[] slope = new double[position.length];
        for (int axis = 0; axis < slope.length; axis++) {
            double inward = step * (position[axis] < 0.5 ? spacing[axis] : -spacing[axis]);
            double fall = base - level.applyAsDouble(ParameterBox.moved(position, axis, position[axis] + inward));
            slope[axis] = Double.isFinite(fall) ? fall / inward : 0;
        }
        return slope;
    }

    /** Whether the objective is smooth around a case. An optimum is off its kinks if its own sensitivities prove it optimal. */
    private boolean isRegular(Scenario at) {
        if (yardstick.criterion().allowsSingular()) {
            return false;
        }
        if (at.objective().isSmooth()) {
            return true;
        }
        return !yardstick.criterion().isCostly()
                && at.hints().stream()
                        .map(at.objective()::at)
                        .allMatch(optimum -> optimum.objective() > Double.NEGATIVE_INFINITY
                                && Arrays.stream(optimum.supportSensitivities())
                                        .allMatch(sensitivity -> Math.abs(sensitivity - 1) < 1e-3));
    }

    private double levelAgainstLatest(double[] position) {
        Objective objective = yardstick.criterion().objective(yardstick.setting(), box.parameters(position));
        return objective.at(design).objective()
                - objective.at(latest.at().hints().get(0)).objective();
    }

    private ScenarioValue judge(double[] position, Scenario neighbour) {
        return yardstick.judge(yardstick.at(position, box.parameters(position), neighbour.hints()), design);
    }
}
