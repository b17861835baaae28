package dev.kiefer.optimizers.internal.approximate;

import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.support.Restoration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Mends a design that leans on the spread that smoothing lends it, as when a distant rival fits its few points exactly. It is
 * given specks of weight of its own, on as few units as will do.
 */
record Ballast(Task task, double smoothing) {

    /** The share of the tolerance that the specks may cost. */
    private static final double COST = 0.3;

    /** Each speck takes a search over the start's units. If this many do not serve, the design gets them all. */
    private static final int MOST_SPECKS = 4;

    /** A design that falls this far below its smoothed value leans on the spread. Smoothing itself is worth far less. */
    private static final double FALL = 1e-3;

    Design added(Design design) {
        double wanted = task.objective().at(design, smoothing).objective();
        double own = task.objective().at(design).objective();
        if (own > Double.NEGATIVE_INFINITY
                && (own >= wanted - Math.max(FALL, 100 * smoothing)
                        || task.workers().stopped())) {
            return design;
        }
        double share = Math.max(smoothing, COST * task.tolerance());
        List<double[]> specks = new ArrayList<>();
        Objective objective = task.objective();
        while (specks.size() < MOST_SPECKS && !task.workers().stopped()) {
            specks.add(bestSpeck(objective, design, specks, share));
            Design mended = obeying(design.mixedWith(Design.uniform(specks), share));
            objective = objective.sharpenedAt(mended);
            if (objective.at(mended).objective() >= wanted - 2 * share
                    && task.rules().holdFor(mended)) {
                return mended;
            }
        }
        return design.mixedWith(task.start(), share);
    }

    /** A speck may break a rule, by so little that the other weights can make up for it. */
    private Design obeying(Design design) {
        return task.rules().holdFor(design)
                ? design
                : Restoration.ofWeights(task, design).run().orElse(design);
    }

    private double[] bestSpeck(Objective objective, Design design, List<double[]> specks, double share) {
        List<double[]> units = task.start().units();
        List<Double> values = task.workers().map(units.size(), i -> {
            List<double[]> more = new ArrayList<>(specks);
            more.add(units.get(i));
            return objective.at(design.mixedWith(Design.uniform(more), share)).objective();
        });
        return units.get(values.indexOf(Collections.max(values)));
    }
}
