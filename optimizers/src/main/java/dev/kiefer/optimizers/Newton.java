package dev.kiefer.optimizers;

import java.util.Arrays;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.criterion.Evaluation;
import java.util.List;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Optimizer;
import java.util.Optional;
import dev.kiefer.api.region.Peak;
import java.util.Set;
import dev.kiefer.api.optimizer.Task;
import java.util.TreeSet;

/**
 * The general algorithm for approximate designs. It keeps a small set of units, settles them by Newton and quasi-Newton
 * steps, and adds the peaks of the sensitivity until none is too high. An objective with kinks is solved with ever less
 * smoothing.
 */
final class Newton implements Optimizer {
    private static final int MOST_ROUNDS = 500;

    /** The search gives up on a level of smoothing after this many rounds without progress. */
    private static final int PATIENCE = 8;

/** A design this rough is wanted only for its bound: an earlier one may do, and it is not worth tidying. */
private static final double ROUGH = 4e-3;

private static final int MOST_ROUGH_UNITS = 400;

    @Override
    public Optional<String> objection(Task task) {
        return task.units().isPresent() ? Optional.of("it finds approximate designs only, and the problem asks for a number of runs") : Optional.empty();
    }

    @Override
    public int rank(Task task) { return 10; }

    @Override
    public Design optimize(Task task) {
        Objective objective = task.objective();
        Settling settling = new Settling(task);
        Pruning pruning = new Pruning(task, settling);
        double goal = task.tolerance() * (objective.isSmooth() ? 0.5 : 0.2);
        double leastSmoothing = objective.isSmooth() ? 0 : task.tolerance() / 15;
        double smoothing = objective.isSmooth() ? 0 : Math.max(leastSmoothing, task.previous().isPresent() ? 1e-3 : 0.03);
        Optional<Design> array = OrthogonalDesigns.optimum(task);
if (array.isPresent()) { return array.get(); }
Evaluation current = begin(task, smoothing);
        if (task.previous().isPresent() && objective.isSmooth() && goal > ROUGH && gap(task.survey(current)) < task.tolerance()) { return current.design(); }
double gap = task.previous().isPresent() ? 1e-2 : 1;
        Progress progress = new Progress();
        for (int round = 0; round < MOST_ROUNDS && !task.workers().stopped(); round++) {
            double aim = Math.max(goal, smoothing);
            current = settling.settle(current, Math.max(aim / 10, Math.min(gap, 1) / 100 / progress.caution()));
            List<Peak> peaks = task.scout(current);
            gap = gap(peaks);
if (goal > ROUGH && current.design().size() > MOST_ROUGH_UNITS) { task.survey(current); return current.design(); }
boolean stuck = progress.isStuck(current.objective(), goal * 1e-3, gap);
            task.workers().progress("Finding the best design", Math.log(Math.max(gap, aim)) / Math.log(goal));
            if ((gap < aim || stuck) && smoothing > leastSmoothing) {
                smoothing = Math.max(leastSmoothing, smoothing / (objective.cost() > 1e4 ? 20 : 8));
                current = objective.at(current.design(), smoothing);
                progress = new Progress();
                continue;
            }
            if (gap < aim || stuck) {
                current = objective.isSmooth() && goal < ROUGH ? pruning.smooth(current, aim) : current;
                peaks = task.survey(current);
                gap = gap(peaks);
                if (gap < 1.8 * goal || (stuck && progress.isHopeless())) {
                    return objective.isSmooth() ? pruning.proved(current) : pruning.kinked(current, smoothing);
                }
            }
            current = widen(current, peaks, aim);
        }
        if (!objective.isSmooth()) {
            task.survey(current);
            return objective.at(current.design()).objective() > Double.NEGATIVE_INFINITY ? current.design() : current.design().mixedWith(task.start(), smoothing);
        }
        return Tidying.without(current.design(), 0);
    }

    private static Evaluation begin(Task task, double smoothing) {
        Optional<Evaluation> earlier = task.previous().map(design -> task.objective().at(design.withWeights(design.weights()), smoothing));
        return earlier.filter(found -> found.objective() > Double.NEGATIVE_INFINITY).orElseGet(() -> task.objective().at(task.start(), smoothing));
    }

    private static double gap(List<Peak> peaks) { return peaks.isEmpty() ? 0 : Math.max(0, Math.log(peaks.get(0).value())); }

    /** Adds the peaks that are too high.  */
    private static Evaluation widen(Evaluation current, List<Peak> peaks, double aim) {
        Design design = current.design();
        Set<double[]> present = new TreeSet<>(Arrays::compare);
        present.addAll(design.units());
        double threshold = 1 + Math.max(aim / 4, Math.min(1, gap(peaks)) / 50);
        List<double[]> added = peaks.stream().filter(peak -> peak.value() > threshold && present.add(peak.unit())).limit(16 + design.size()).map(Peak::unit).toList();
        if (added.isEmpty()) {
            return current;
        }
        return current.at(design.mixedWith(Design.uniform(added), 0));
    }

    /** Counts the rounds since the objective last rose or the gap last fell. */
    private static final class Progress {
        private double highest = Double.NEGATIVE_INFINITY;
        private double narrowest = Double.POSITIVE_INFINITY;
        private int idle;
private int wide;

        boolean isStuck(double objective, double least, double gap) {
            idle = objective > highest + least || gap < 0.8 * narrowest ? 0 : idle + 1;
            wide = gap < 0.8 * narrowest ? Math.max(0, wide - 1) : Math.min(wide + 1, 12);
highest = Math.max(highest, objective);
            narrowest = Math.min(narrowest, gap);
            return idle >= PATIENCE;
        }

        /** How much more closely than usual to settle: more with each round that has not narrowed the gap. */
double caution() { return Math.pow(3, wide); }

boolean isHopeless() { return idle >= 2 * PATIENCE; }
    }
}
