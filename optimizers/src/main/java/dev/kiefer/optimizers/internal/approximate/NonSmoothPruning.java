package dev.kiefer.optimizers.internal.approximate;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.Arrays;

/** Prunes a design for an objective with kinks, whose ceiling is already proved. The proof needed twins and specks, but the design does not. */
record NonSmoothPruning(Task task, SupportOptimizer settling) {
    /** A loss of smoothed value that no simplification is worth. */
    private static final double WORSE = 1e-2;

    /** The boldest simplification that stays within the tolerance of the ceiling. */
    Design simplest(Evaluation start, double smoothing) {
        double enough = task.ceiling() - task.tolerance();
        double[][] scales = SupportPoints.scales(start, task.space());
        Design best = start.design();
        double highest = value(best) - 1e-9;
        for (double boldness : new double[] {1, 0.1, 0.01, 0}) {
            Design trial = sharpen(
                    SupportPoints.without(
                            SupportPoints.merged(start.design(), task.space(), scales, 0.2 * boldness),
                            SmoothPruning.SPECK * boldness * boldness),
                    smoothing);
            double value = value(trial);
            if (value >= enough) {
                return withoutSpecks(trial, smoothing, enough);
            }
            // A start that leans on the spread has a poor value of its own, but is mended later, and must not lose to a
            // worse design.
            if (value > highest && task.objective().at(trial, smoothing).objective() > start.objective() - WORSE) {
                best = trial;
                highest = value;
            }
        }
        return best;
    }

    private Design withoutSpecks(Design design, double smoothing, double enough) {
        double least = Arrays.stream(design.weights()).min().orElseThrow();
        if (least > SmoothPruning.SPECK) {
            return design;
        }
        Design trial = sharpen(SupportPoints.without(design, least), smoothing);
        return trial.size() < design.size() && value(trial) >= enough
                ? withoutSpecks(trial, smoothing, enough)
                : design;
    }

    /** Settles a design as the smoothing vanishes, which also puts a singular one exactly where it estimates its target. */
    private Design sharpen(Design design, double from) {
        Design current = design;
        double highest = Double.NEGATIVE_INFINITY;
        Design best = design;
        for (double smoothing = from * 100; smoothing > 1e-12 && !task.workers().stopped(); smoothing /= 30) {
            Evaluation evaluation = task.objective().at(current, smoothing);
            if (!SupportOptimizer.isSingular(evaluation)) {
                evaluation = settling.settle(evaluation, Math.max(smoothing, 1e-9));
            }
            if (SupportOptimizer.isSingular(evaluation)) {
                break;
            }
            current = evaluation.design();
            Design snapped =
                    SupportPoints.snapped(current, task.space(), SupportPoints.scales(evaluation, task.space()));
            double value = value(current);
            double rounded = value(snapped);
            // Just off its place, a singular design can gain a little from the spread that stands in for the limit.
            if (Math.max(value, rounded) > highest - 1e-11) {
                best = rounded > value - task.tolerance() / 30 ? snapped : current;
            }
            highest = Math.max(highest, Math.max(value, rounded));
            if (smoothing <= from && highest >= task.ceiling() - task.tolerance() / 2) {
                break;
            }
        }
        return best;
    }

    private double value(Design design) {
        double value = task.objective().at(design).objective();
        // Nothing exceeds the ceiling, so such a value is the error of a search within the objective.
        return value > task.ceiling() + 1e-4 || !task.rules().holdFor(design) ? Double.NEGATIVE_INFINITY : value;
    }
}
