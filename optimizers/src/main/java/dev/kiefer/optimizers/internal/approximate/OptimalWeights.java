package dev.kiefer.optimizers.internal.approximate;

import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.numeric.BoundedQuadratic;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.region.Design;
import java.util.Optional;

/** Finds the best weights on a fixed set of units, by Newton's method with the weights kept from going negative. */
final class OptimalWeights {
    static final int MOST_STEPS = 60;

    /** A unit whose sensitivity exceeds one by this much has far too little weight. */
    private static final double STARVED = 3;

    /** The share of the gain promised by the slope that a step must achieve: Armijo's condition. */
    private static final double SUFFICIENT_GAIN = 1e-4;

    /** A smaller gain may be rounding error. */
    private static final double ROUNDING = 1e-13;

    /** The error of an ill-conditioned objective, by which a good step may seem to lose. */
    private static final double ALLOWED_FALL = 1e-9;

    /** A shorter step no longer changes the weights that matter. */
    private static final double SHORTEST_STEP = 1e-12;

    private OptimalWeights() {}

    /** Iterates until every unit's sensitivity is within {@code precision} of one, or is below that with no weight. */
    static Evaluation solve(Evaluation start, double precision, Workers workers) {
        Evaluation current = start;
        double[] excess = excess(current);
        for (int step = 0;
                step < MOST_STEPS && violation(current.design(), excess) > precision && !workers.stopped();
                step++) {
            Evaluation boosted = boost(current, excess);
            if (boosted.objective() > current.objective()) {
                current = boosted;
                excess = excess(current);
                continue;
            }
            double[] weights = current.design().weights();
            double[] lower = new double[weights.length];
            Columns.scale(lower, -1, weights, weights.length);
            double[] direction = BoundedQuadratic.minimise(
                    curvature(current.hessian(weights.length), weights), excess, lower, precision / 4);
            Optional<Evaluation> next = advance(current, excess, direction, false);
            if (next.isEmpty()) {
                break;
            }
            current = next.get();
            excess = excess(current);
        }
        return current;
    }

    /**
     * Backtracks along a change of the weights to a design that gains enough.
     *
     * @param isNeeded whether the change is wanted even if it gains nothing, as one that mends a broken rule is
     */
    static Optional<Evaluation> advance(Evaluation current, double[] excess, double[] direction, boolean isNeeded) {
        double slope = Columns.dot(direction, excess, direction.length);
        for (double length = 1; (slope > 0 || isNeeded) && length > SHORTEST_STEP; length *= 0.3) {
            double[] moved = current.design().weights();
            Columns.addScaled(moved, length, direction, moved.length);
            Evaluation trial = Columns.largest(moved, moved.length) > 0
                    ? current.at(current.design().withWeights(moved))
                    : Evaluation.singular(current.design());
            double gain = trial.objective() - current.objective();
            // A gain too small to show in the objective still shows in the slope at the end of the step.
            if (gain > SUFFICIENT_GAIN * length * slope + ROUNDING
                    || (gain > -ALLOWED_FALL
                            && ((isNeeded && slope < ROUNDING)
                                    || Columns.dot(direction, excess(trial), moved.length) > -0.8 * slope))) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    /**
     * A unit that alone informs some direction has a sensitivity inversely proportional to its weight, or to its square. Newton's
     * method would only double that weight each step, so it is multiplied by the sensitivity, or its root, instead.
     */
    private static Evaluation boost(Evaluation current, double[] excess) {
        for (double power = 1; power > 0.4 && Columns.largest(excess, excess.length) > STARVED; power /= 2) {
            double[] weights = current.design().weights();
            for (int i = 0; i < weights.length; i++) {
                if (excess[i] > STARVED) {
                    weights[i] = Math.min(
                            0.3,
                            weights[i] > 0
                                    ? weights[i] * Math.pow(1 + excess[i], power)
                                    : Math.max(1e-10, power * power * 0.03 / excess[i]));
                }
            }
            Evaluation trial = current.at(current.design().withWeights(weights));
            if (trial.objective() > current.objective()) {
                return trial;
            }
        }
        return current;
    }

    static double[] excess(Evaluation evaluation) {
        double[] excess = evaluation.supportSensitivities().clone();
        for (int i = 0; i < excess.length; i++) {
            excess[i] -= 1;
        }
        return excess;
    }

    static double violation(Design design, double[] excess) {
        double worst = 0;
        for (int i = 0; i < excess.length; i++) {
            worst = Math.max(worst, design.weight(i) > 0 ? Math.abs(excess[i]) : excess[i]);
        }
        return worst;
    }

    /**
     * By homogeneity, maximising F(w) − Σw over w ≥ 0 needs no constraint on the sum. Its negative Hessian is
     * −P′HP + 11′, where P = I − w1′ turns any change into one that sums to zero. The Hessian is overwritten.
     */
    static double[][] curvature(double[][] hessian, double[] weights) {
        double[] means = Matrices.times(hessian, weights);
        double overall = Columns.dot(means, weights, weights.length);
        for (int i = 0; i < means.length; i++) {
            double[] row = hessian[i];
            double own = means[i] + 1 - overall;
            for (int j = 0; j < row.length; j++) {
                row[j] = own + means[j] - row[j];
            }
        }
        return hessian;
    }
}
