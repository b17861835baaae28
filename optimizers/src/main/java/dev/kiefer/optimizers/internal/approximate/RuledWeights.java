package dev.kiefer.optimizers.internal.approximate;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.internal.ConstrainedQuadratic;
import dev.kiefer.api.internal.Lagrangian;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.rule.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds the best weights on a fixed set of units among those that obey the rules, and the prices that prove it. It is
 * {@link OptimalWeights} with the rules as constraints on each Newton step.
 */
public record RuledWeights(Task task) {
    /** Prices need not be exact to guide a search. */
    private static final double GUIDING_PRECISION = 1e-4;

    /** The best approximate design, with the prices at which it is the best. */
    public Lagrangian priced(Evaluation optimum) {
        return Lagrangian.of(
                task.rules().leaveWeightsFree() || !(solve(optimum, GUIDING_PRECISION) instanceof Lagrangian found)
                        ? optimum
                        : found,
                task.rules());
    }

    /** The weights may break the rules at first. If no others on these units obey them, the result is singular. */
    Evaluation solve(Evaluation start, double precision) {
        Lagrangian current = Lagrangian.of(start, task.rules());
        current = current.with(current.prices());
        Lagrangian obeying = null;
        for (int step = 0; step < OptimalWeights.MOST_STEPS; step++) {
            boolean obeys = task.rules().holdFor(current.design());
            obeying = obeys ? current : obeying;
            if (obeys && (isSettled(current, precision) || task.workers().stopped())) {
                break;
            }
            Optional<Lagrangian> next = step(current, precision);
            if (next.isEmpty()) {
                break;
            }
            boolean isStuck = Arrays.equals(
                    next.get().design().weights(), current.design().weights());
            current = next.get();
            if (isStuck) {
                obeying = obeys ? current : obeying;
                break;
            }
        }
        return obeying == null ? Evaluation.singular(start.design()) : obeying.stiff();
    }

    /** The conditions of Karush, Kuhn and Tucker: the net sensitivity is level, and only rules with no room left have a price. */
    private static boolean isSettled(Lagrangian current, double precision) {
        return OptimalWeights.violation(current.design(), OptimalWeights.excess(current)) <= precision
                && current.ceiling() - Lagrangian.plain(current).ceiling() <= precision / 4;
    }

    private Optional<Lagrangian> step(Lagrangian current, double precision) {
        Rules rules = task.rules();
        Design design = current.design();
        double[] weights = design.weights();
        int size = weights.length;
        double[] lower = Arrays.stream(weights).map(weight -> -weight).toArray();
        double[] upper = new double[size];
        // A unit with too much weight cannot start within its bounds, so the step is taken from where it has just
        // enough.
        double[] cut = new double[size];
        for (int i = 0; i < size; i++) {
            double room = rules.maxWeight(design.unit(i)) - weights[i];
            cut[i] = Math.min(0, room);
            lower[i] -= cut[i];
            upper[i] = room - cut[i];
        }
        Evaluation plain = Lagrangian.plain(current);
        double[][] curvature = OptimalWeights.curvature(plain.hessian(size), weights);
        double[] slope = OptimalWeights.excess(plain);
        Columns.addScaled(slope, -1, Matrices.times(curvature, cut), size);
        List<ConstrainedQuadratic.Row> rows = rows(current, cut);
        double[] multipliers = Arrays.copyOf(current.prices().ofRows(), rows.size());
        multipliers[rules.size()] = -current.prices().fullSurcharge();
        for (int row = 0; row < rules.size(); row++) {
            // What was taken off a row to make it sparse is priced with the sum.
            multipliers[rules.size()] +=
                    multipliers[row] * (current.excesses(row)[0] - rows.get(row).coefficients()[0]);
        }
        return new ConstrainedQuadratic(curvature, lower, upper, rows)
                .minimum(slope, multipliers, precision / 4)
                .map(found -> {
                    Lagrangian priced = current.with(prices(design, found, rows, curvature, slope, upper));
                    double[] direction = found.step();
                    Arrays.setAll(
                            direction,
                            i -> ConstrainedQuadratic.cleaned(weights[i] + cut[i] + direction[i]) - weights[i]);
                    return (Lagrangian) OptimalWeights.advance(priced, OptimalWeights.excess(priced), direction, true)
                            .orElse(priced);
                });
    }

    /** The rules as constraints on a step, and last that the weights keep their sum. */
    private List<ConstrainedQuadratic.Row> rows(Lagrangian current, double[] cut) {
        List<ConstrainedQuadratic.Row> rows = new ArrayList<>();
        for (int row = 0; row < task.rules().size(); row++) {
            double[] excesses = current.excesses(row);
            double room = -current.meanExcess(row) - Columns.dot(excesses, cut, cut.length);
            rows.add(new ConstrainedQuadratic.Row(
                            excesses,
                            task.rules().isEquality(row),
                            room,
                            task.rules().scale(row))
                    .sparse(-Arrays.stream(cut).sum()));
        }
        double[] ones = new double[cut.length];
        Arrays.fill(ones, 1);
        rows.add(new ConstrainedQuadratic.Row(ones, true, -Arrays.stream(cut).sum(), 1));
        return rows;
    }

    /** A full unit's surcharge is the slope that still draws weight to it, once the rows are paid for. */
    private Prices prices(
            Design design,
            ConstrainedQuadratic.Solution found,
            List<ConstrainedQuadratic.Row> rows,
            double[][] curvature,
            double[] slope,
            double[] upper) {
        NavigableMap<double[], Double> surcharges = new TreeMap<>(Arrays::compare);
        for (int i = 0; i < upper.length; i++) {
            if (found.step()[i] >= upper[i]) {
                double left = slope[i] - Columns.dot(curvature[i], found.step(), upper.length);
                for (int row = 0; row < rows.size(); row++) {
                    left -= found.multipliers()[row] * rows.get(row).coefficients()[i];
                }
                surcharges.put(design.unit(i), Math.max(0, left));
            }
        }
        return new Prices(
                task.rules(), Arrays.copyOf(found.multipliers(), task.rules().size()), surcharges);
    }
}
