package dev.kiefer.optimizers.internal.approximate;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import dev.kiefer.optimizers.internal.support.SupportRefinement;
import java.util.Optional;

/** Makes a design as good as it can be without new units: it solves the weights, moves the units and merges neighbours. */
record SupportOptimizer(Task task) {
    /** Units within this share of their scales are merged, if that costs nothing. */
    private static final double NEIGHBOURS = 0.05;

    /** If merging costs something, the radius shrinks tenfold at a time down to this. */
    private static final double CLOSEST = 1e-5;

    /** The rounding error of an objective. */
    private static final double ROUNDING = 1e-15;

    /** Sensitivities are not accurate enough to solve the weights more closely. */
    private static final double FINEST_SENSITIVITY = 1e-10;

    /** The objective is flat at its top, so units must be moved for far smaller gains than the precision. */
    private static final double POLISH_SHARE = 1e-3;

    /** At a coarser precision the support will still change, so a polish gets fewer steps. */
    private static final double ROUGH = 1e-4;

    /** Settles a design closely enough to tell sensitivities that differ by {@code precision}. */
    Evaluation settle(Evaluation start, double precision) {
        Evaluation current = weigh(start, precision);
        if (task.space().continuousCoordinates().length == 0 || task.workers().stopped()) {
            return current;
        }
        SupportRefinement polish = new SupportRefinement(task, current);
        current = polish.run(Math.max(ROUNDING, precision * POLISH_SHARE), precision > ROUGH ? 25 : 60);
        for (double radius = NEIGHBOURS; radius > CLOSEST; radius /= 10) {
            Design merged = SupportPoints.merged(current.design(), task.space(), polish.scales(), radius);
            Evaluation trial = merged.size() == current.design().size() ? current : current.at(merged);
            if (trial.objective()
                    >= current.objective()
                            - (task.objective().isSmooth()
                                    ? Math.max(10 * ROUNDING, precision * precision)
                                    : ROUNDING)) {
                return weigh(trial, precision);
            }
        }
        return weigh(current, precision);
    }

    /** Solves the weights, and drops the units that get none. */
    Evaluation weigh(Evaluation start, double precision) {
        return withoutEmptyUnits(OptimalWeights.solve(start, Math.max(precision, FINEST_SENSITIVITY), task.workers()));
    }

    Evaluation withoutEmptyUnits(Evaluation solved) {
        Design used = SupportPoints.without(solved.design(), 0);
        Evaluation lean = used.size() == solved.design().size() ? solved : solved.at(used);
        return lean.objective() > Double.NEGATIVE_INFINITY ? lean : solved;
    }

    /** The design without one of its units, reweighted; or nothing if that is singular. */
    Optional<Evaluation> withoutUnit(Evaluation current, int index, double precision) {
        double[] weights = current.design().weights();
        weights[index] = 0;
        Evaluation trial = weights.length == 1
                ? Evaluation.singular(current.design())
                : current.at(SupportPoints.without(current.design().withWeights(weights), 0));
        return trial.objective() == Double.NEGATIVE_INFINITY ? Optional.empty() : Optional.of(weigh(trial, precision));
    }
}
