package dev.kiefer.optimizers.internal.approximate;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.support.Restoration;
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

    /** The error of an objective that comes from meeting the rules only up to rounding. */
    private static final double RETURN = 1e-11;

    /** Sensitivities are not accurate enough to solve the weights more closely. */
    private static final double FINEST_SENSITIVITY = 1e-10;

    /** The objective is flat at its top, so units must be moved for far smaller gains than the precision. */
    private static final double POLISH_SHARE = 1e-3;

    /** At a coarser precision the support will still change, so a polish gets fewer steps. */
    private static final double ROUGH = 1e-4;

    /**
     * Settles a design closely enough to tell sensitivities that differ by {@code precision}. Here and below, the result is singular if the
     * design cannot be made to obey the rules.
     */
    Evaluation settle(Evaluation start, double precision) {
        Evaluation weighed = weigh(start, precision);
        if (task.space().continuousCoordinates().length == 0 || task.workers().stopped() || isSingular(weighed)) {
            return weighed;
        }
        Evaluation moved = move(weighed, precision);
        // A climb strays from the rules a little, and may lose more than it gained in coming back.
        return task.rules().leaveWeightsFree()
                        || moved.objective() >= weighed.objective() - Math.max(RETURN, precision * precision)
                ? moved
                : weighed;
    }

    private Evaluation move(Evaluation start, double precision) {
        SupportRefinement polish = new SupportRefinement(task, start);
        Evaluation current = polish.run(Math.max(ROUNDING, precision * POLISH_SHARE), precision > ROUGH ? 25 : 60);
        for (double radius = NEIGHBOURS; radius > CLOSEST; radius /= 10) {
            Design merged = SupportPoints.merged(current.design(), task.space(), polish.scales(), radius);
            Evaluation trial = merged.size() == current.design().size() ? current : current.at(merged);
            if (trial.objective()
                    >= current.objective()
                            - (task.objective().isSmooth()
                                    ? Math.max(10 * ROUNDING, precision * precision)
                                    : ROUNDING)) {
                Evaluation weighed = weigh(trial, precision);
                if (!isSingular(weighed)) {
                    return weighed;
                }
            }
        }
        return weigh(current, precision);
    }

    /** Solves the weights, and drops the units that get none. */
    Evaluation weigh(Evaluation start, double precision) {
        Evaluation solved = solveWeights(start, Math.max(precision, FINEST_SENSITIVITY));
        return isSingular(solved) ? solved : withoutEmptyUnits(solved);
    }

    /**
     * Solves the weights, and keeps every unit. A design that breaks a rule first slides back to it, since weights alone may be
     * able to mend it only at great cost, or not at all.
     */
    Evaluation solveWeights(Evaluation start, double precision) {
        if (task.rules().leaveWeightsFree()) {
            return OptimalWeights.solve(start, precision, task.workers());
        }
        Optional<Design> restored =
                task.space().continuousCoordinates().length == 0 || task.rules().holdFor(start.design())
                        ? Optional.empty()
                        : new Restoration(task, start).run();
        return new RuledWeights(task)
                .solve(
                        restored.map(start::at)
                                .filter(found -> !isSingular(found))
                                .orElse(start),
                        precision);
    }

    /** A changed design as it is, or reweighted if the change broke a rule. */
    Evaluation obeying(Evaluation changed) {
        return isSingular(changed) || task.rules().holdFor(changed.design())
                ? changed
                : weigh(changed, FINEST_SENSITIVITY);
    }

    static boolean isSingular(Evaluation evaluation) {
        return evaluation.objective() == Double.NEGATIVE_INFINITY;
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
        return Optional.of(isSingular(trial) ? trial : weigh(trial, precision)).filter(weighed -> !isSingular(weighed));
    }
}
