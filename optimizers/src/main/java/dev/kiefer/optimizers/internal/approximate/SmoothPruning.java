package dev.kiefer.optimizers.internal.approximate;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.support.Effort;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Takes from the optimum of a smooth objective whatever it does not need: specks of weight, twins and spare units. */
record SmoothPruning(Task task, SupportOptimizer settling) {
    static final double SPECK = 2e-3;

    /** In a design this small every unit is tried, since an optimum that is not unique may have a smaller support. */
    private static final int SMALL = 10;

    private static final int MOST_TRIES = 12;

    /** Drops a unit only if the sensitivity there stays within the aim. */
    Evaluation smooth(Evaluation start, double aim) {
        Evaluation current = start;
        if (task.space().continuousCoordinates().length > 0) {
            // The objective is flat at its top, so good digits in the units need more than the certificate does.
            current = aim < 1e-6 && current.design().size() < 50 ? settling.settle(current, 1e-12) : current;
            // In badly scaled units, rounding errors can hide the gain from merging twins.
            Design merged = SupportPoints.merged(
                    current.design(), task.space(), SupportPoints.scales(current, task.space()), 0.01);
            Evaluation single =
                    merged.size() == current.design().size() ? current : settling.obeying(current.at(merged));
            current = single.objective() > current.objective() - aim / 20 ? single : current;
            Evaluation snapped = settling.obeying(current.at(SupportPoints.snapped(
                    current.design(), task.space(), SupportPoints.scales(current, task.space()))));
            current = snapped.objective() > current.objective() - 1e-10 ? snapped : current;
        }
        current = settling.weigh(current, aim / 100);
        current = withoutSpareSpecks(current, aim);
        List<double[]> all = current.design().units();
        for (double[] unit : lightest(current.design())) {
            int index = current.design().units().indexOf(unit);
            Optional<Evaluation> trial = index < 0 ? Optional.empty() : settling.withoutUnit(current, index, aim / 100);
            if (trial.isPresent()
                    && Columns.largest(trial.get().sensitivity().at(all), all.size()) < 1 + aim / 2
                    && trial.get().objective() > current.objective() - aim * aim * 10) {
                current = trial.get();
            }
        }
        return current;
    }

    /**
     * For a design whose ceiling is already proved. Under a prior with long tails the proof needs a speck of weight for
     * each extreme draw, and a degenerate optimum may need some too, but the design loses next to nothing without them.
     */
    Evaluation proved(Evaluation start) {
        Evaluation current = start;
        double limit = task.tolerance() > 1e-6 ? SPECK : 5e-4 / start.design().size();
        for (double threshold = limit / 1024; threshold <= limit; threshold *= 4) {
            Design lean = SupportPoints.without(current.design(), threshold);
            Evaluation trial = lean.size() == current.design().size() ? current : settling.obeying(current.at(lean));
            current = trial.objective() >= task.ceiling() - task.tolerance() ? trial : current;
        }
        return current;
    }

    /** Where the optimum is not unique, moves the weight of the specks to other units that are just as good. */
    private Evaluation withoutSpareSpecks(Evaluation start, double aim) {
        double threshold = Math.min(SPECK, 0.02 / start.design().size());
        if (specks(start.design(), threshold).isEmpty() || aim > 1e-6 || Effort.isHigh(task.objective())) {
            return start;
        }
        List<double[]> tops = new ArrayList<>(start.design().units());
        (task.space().continuousCoordinates().length > 0 && task.space().dimension() < 12
                        ? task.survey(start)
                        : task.scout(start))
                .stream().filter(peak -> peak.value() > 1 - aim).forEach(peak -> tops.add(peak.unit()));
        Set<double[]> barred = new TreeSet<>(Arrays::compare);
        Evaluation best = start;
        Evaluation current = start;
        for (int attempt = 0; attempt < 6 && !specks(best.design(), threshold).isEmpty(); attempt++) {
            barred.addAll(specks(current.design(), threshold));
            Design lean = SupportPoints.without(current.design(), threshold);
            Set<double[]> taken = new TreeSet<>(Arrays::compare);
            taken.addAll(barred);
            taken.addAll(lean.units());
            List<double[]> spare = tops.stream().filter(taken::add).toList();
            current = settling.obeying(current.at(spare.isEmpty() ? lean : lean.mixedWith(Design.uniform(spare), 0)));
            if (current.objective() == Double.NEGATIVE_INFINITY) {
                break;
            }
            current = lean.size() < 50
                    ? settling.settle(settling.settle(current, 1e-10), 1e-12)
                    : settling.weigh(current, aim / 100);
            if (Columns.largest(current.sensitivity().at(tops), tops.size()) > 1 + aim / 2) {
                break;
            }
            best = specks(current.design(), threshold).size()
                            < specks(best.design(), threshold).size()
                    ? current
                    : best;
        }
        return best;
    }

    private static List<double[]> specks(Design design, double threshold) {
        return IntStream.range(0, design.size())
                .filter(i -> design.weight(i) <= threshold)
                .mapToObj(design::unit)
                .toList();
    }

    private List<double[]> lightest(Design design) {
        double limit = design.size() <= SMALL && !Effort.isHigh(task.objective()) ? 1 : SPECK;
        return IntStream.range(0, design.size())
                .filter(i -> design.weight(i) < limit)
                .boxed()
                .sorted(Comparator.comparingDouble(design::weight))
                .limit(MOST_TRIES)
                .map(design::unit)
                .toList();
    }
}
