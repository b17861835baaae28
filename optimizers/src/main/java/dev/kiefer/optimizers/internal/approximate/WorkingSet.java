package dev.kiefer.optimizers.internal.approximate;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Peak;
import dev.kiefer.optimizers.internal.support.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One run of {@link Newton}: the current design, the current smoothing, and how the last rounds went. */
final class WorkingSet {
    /** Up to this cost, solving once more after pruning takes no time that a user would notice. */
    private static final double CHEAP_OBJECTIVE = 1e3;

    private static final int MOST_ROUNDS = 600;

    /** The search moves on from a level of smoothing after this many rounds without progress. */
    private static final int PATIENCE = 8;

    /** A design this rough is wanted only for its bound: an earlier one may do, and it is not worth tidying. */
    private static final double ROUGH = 4e-3;

    private static final int MOST_ROUGH_UNITS = 400;
    private static final int MOST_REFUSED = 300;
    private static final double FAR = 0.02;

    /** Kinks start widely rounded, so that the first rounds can move far. */
    private static final double COLD_SMOOTHING = 0.03;

    /** An earlier design is already near its kinks, and wide rounding would lead away from them. */
    private static final double WARM_SMOOTHING = 1e-3;

    private final Task task;
    private final Objective objective;
    private final boolean smooth;
    private final SupportOptimizer settling;
    private final SmoothPruning pruning;

    /** The logarithm of the highest sensitivity to aim for. */
    private final double goal;

    private final double leastSmoothing;
    private double smoothing;
    private Evaluation current;
    private List<Peak> peaks = List.of();

    /** The units added since the objective last rose. Under rules, one that is no use alone may be of use with another. */
    private final List<double[]> refused = new ArrayList<>();

    /** The logarithm of the highest sensitivity that the last search found. */
    private double gap;

    private double lastGap;
    private double highest = Double.NEGATIVE_INFINITY;
    private double narrowest = Double.POSITIVE_INFINITY;

    /** The rounds since the objective last rose, and since either it rose or the gap fell. */
    private int flat;

    private int idle;

    /** Rises with each round that does not narrow the gap, and makes the next one settle more closely. */
    private int caution;

    /** The evaluation that promises the lowest ceiling, which with kinks need not be the last. */
    private Evaluation promising;

    private double promised = Double.POSITIVE_INFINITY;

    WorkingSet(Task task) {
        this.task = task;
        objective = task.objective();
        smooth = objective.isSmooth();
        settling = new SupportOptimizer(task);
        pruning = new SmoothPruning(task, settling);
        goal = task.tolerance() * (smooth ? 0.5 : 0.2);
        leastSmoothing = smooth ? 0 : task.tolerance() / 15;
        smoothing = smooth
                ? 0
                : Math.max(
                        leastSmoothing,
                        task.previous().isEmpty()
                                ? COLD_SMOOTHING
                                : Effort.isHigh(objective) ? task.tolerance() : WARM_SMOOTHING);
        gap = task.previous().isPresent() ? 1e-2 : 1;
        current = task.previous()
                .map(design -> objective.at(obeying(design.withWeights(design.weights())), smoothing))
                .filter(found -> found.objective() > Double.NEGATIVE_INFINITY)
                .orElseGet(() -> objective.at(task.start(), smoothing));
        promising = current;
    }

    /** An earlier design that breaks the rules still offers its units. */
    private Design obeying(Design earlier) {
        if (task.rules().holdFor(earlier)) {
            return earlier;
        }
        Set<double[]> present = new TreeSet<>(Arrays::compare);
        present.addAll(task.start().units());
        List<double[]> offered = earlier.units().stream().filter(present::add).toList();
        return offered.isEmpty() ? task.start() : task.start().mixedWith(Design.uniform(offered), 0);
    }

    Design solve() {
        if (task.previous().isPresent() && smooth && goal > ROUGH && look(task.survey(current)) < task.tolerance()) {
            return current.design();
        }
        for (int round = 0;
                round < MOST_ROUNDS && idle < 3 * PATIENCE && !task.workers().stopped();
                round++) {
            double aim = Math.max(goal, smoothing);
            settle(Math.max(aim / 10, Math.min(gap, 1) / 100 / Math.pow(3, caution)));
            if (task.workers().stopped()) {
                break;
            }
            look(task.scout(current));
            note();
            task.workers().progress("Finding the best design", Math.log(Math.max(gap, aim)) / Math.log(goal));
            boolean arrived = gap < aim || (idle > 0 && idle % PATIENCE == 0);
            if (goal > ROUGH && current.design().size() > MOST_ROUGH_UNITS) {
                break;
            } else if (isBlocked()) {
                return estimable(lean().design());
            } else if (arrived && smoothing > leastSmoothing) {
                sharpen();
            } else if (arrived && isProved(aim)) {
                return smooth ? withoutSpecks() : estimable(simplest());
            } else {
                widen(aim);
            }
        }
        return unproved();
    }

    /** Whether the search has stalled far from the top, against a case that the objective has yet to be sharpened with. */
    @SuppressWarnings("ReferenceEquality") // An objective that needs no sharpening returns itself.
    private boolean isBlocked() {
        return idle == 2 && gap > Math.max(FAR, 2 * smoothing) && objective.sharpenedAt(current.design()) != objective;
    }

    /** A design that loses specks is surveyed again if that is cheap, so that it may still be its own proof. */
    private Design withoutSpecks() {
        Evaluation pruned = pruning.proved(current);
        if (pruned.design().size() < current.design().size() && objective.cost() < CHEAP_OBJECTIVE) {
            pruned = settling.settle(pruned, 1e-12);
            task.survey(pruned);
        }
        return pruned.design();
    }

    private double look(List<Peak> found) {
        peaks = found;
        gap = found.isEmpty() ? 0 : Math.max(0, Math.log(found.get(0).value()));
        return gap;
    }

    /**
     * At a kink the objective stops rising long before the sensitivity is pinned down. That takes units on both sides of
     * each peak, some with no weight, so then none is moved, merged or dropped.
     */
    private void settle(double precision) {
        boolean pinning =
                !smooth && flat > 0 && flat % 16 != 0 && current.design().size() < 300;
        moveTo(pinning ? settling.solveWeights(current, precision) : settling.settle(current, precision));
    }

    private void note() {
        boolean narrower = gap < 0.8 * narrowest;
        flat = current.objective() > highest + Math.max(goal, smoothing) * 1e-3 ? 0 : flat + 1;
        idle = flat == 0 || narrower ? 0 : idle + 1;
        // Far from the top, a round that repeats the last one to the digit will only be repeated again.
        if (idle > 2 && gap > ROUGH && Math.abs(gap - lastGap) < 1e-7 * gap) {
            idle = Math.floorDiv(idle + PATIENCE - 1, PATIENCE) * PATIENCE;
        }
        lastGap = gap;
        caution = narrower ? Math.max(0, caution - 1) : Math.min(caution + 1, 12);
        narrowest = flat == 0 && !smooth ? gap : Math.min(narrowest, gap);
        highest = Math.max(highest, current.objective());
        if (current.ceiling() + gap < promised) {
            promised = current.ceiling() + gap;
            promising = current;
        }
    }

    private void sharpen() {
        smoothing = Math.max(leastSmoothing, smoothing / (Effort.isHigh(objective) ? 20 : 8));
        moveTo(objective.at(lean().design(), smoothing));
        highest = Double.NEGATIVE_INFINITY;
        narrowest = Double.POSITIVE_INFINITY;
        idle = 0;
        flat = 0;
        caution = 0;
    }

    private Design simplest() {
        return new NonSmoothPruning(task, settling).simplest(lean(), smoothing);
    }

    private Evaluation lean() {
        return settling.withoutEmptyUnits(current);
    }

    /** Surveys the whole space, and leaves what it found to be added. */
    private boolean isProved(double aim) {
        if (smooth) {
            current = goal < ROUGH ? pruning.smooth(current, aim) : current;
            return look(task.survey(current)) < 1.8 * goal;
        }
        if (gap < aim) {
            promised = Double.POSITIVE_INFINITY;
            return look(task.survey(current)) < 1.8 * goal;
        }
        if (promised - current.objective() < 0.7 * task.tolerance()) {
            promised = Double.POSITIVE_INFINITY;
            task.survey(promising);
            return task.ceiling() - current.objective() < 0.7 * task.tolerance();
        }
        look(task.survey(current));
        return false;
    }

    /** Adds the peaks that are too high, with no weight yet. */
    private void widen(double aim) {
        Design design = current.design();
        Set<double[]> present = new TreeSet<>(Arrays::compare);
        present.addAll(design.units());
        double threshold = 1 + Math.max(aim / 4, Math.min(1, gap) / 50);
        List<double[]> added = peaks.stream()
                .filter(peak -> peak.value() > threshold && present.add(peak.unit()))
                .limit(16L + design.size())
                .map(Peak::unit)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!task.rules().leaveWeightsFree()) {
            refused.subList(0, flat == 0 ? refused.size() : Math.max(0, refused.size() - MOST_REFUSED))
                    .clear();
            List<double[]> again = refused.stream().filter(present::add).toList();
            refused.addAll(added);
            added.addAll(again);
        }
        moveTo(added.isEmpty() ? current : current.at(design.mixedWith(Design.uniform(added), 0)));
    }

    /** An objective with a search inside it may fail on a design that differs from the last in nothing that matters. */
    private void moveTo(Evaluation next) {
        current = next.objective() > Double.NEGATIVE_INFINITY ? next : current;
    }

    /** The best design so far, when the time is up or the search makes no more progress. */
    private Design unproved() {
        if (smooth) {
            return lean().design();
        }
        task.survey(promising);
        boolean hopeless = task.workers().stopped() || task.ceiling() - current.objective() > FAR;
        return estimable(hopeless ? lean().design() : simplest());
    }

    private Design estimable(Design design) {
        return new Ballast(task, smoothing).added(design);
    }
}
