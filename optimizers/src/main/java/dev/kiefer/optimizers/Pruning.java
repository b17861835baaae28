package dev.kiefer.optimizers;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Takes from an optimal approximate design whatever it does not need: specks of weight, twins and spare units. */
record Pruning(Task task, Settling settling) {
    private static final double SPECK = 2e-3;

    /** In a design this small every unit is tried, since an optimum that is not unique may have a smaller support. */
    private static final int SMALL = 10;

    private static final int MOST_TRIES = 12;

    /** For a smooth objective: drops a unit only if the sensitivity there stays within the aim. */
    Evaluation smooth(Evaluation start, double aim) {
        Evaluation current = start;
        if (task.space().continuousCoordinates().length > 0) {
            // The objective is flat at its top, so good digits in the units need far more of it than the certificate
            // does.
            current = aim < 1e-6 && current.design().size() < 50 ? settling.settle(current, 1e-12) : current;
            // In badly scaled units, rounding errors can hide the gain from merging twins.
            Design merged = Tidying.merged(current.design(), task.space(), Tidying.scales(current, task.space()), 0.01);
            Evaluation single = merged.size() == current.design().size() ? current : current.at(merged);
            current = single.objective() > current.objective() - aim / 20 ? single : current;
            Evaluation snapped =
                    current.at(Tidying.snapped(current.design(), task.space(), Tidying.scales(current, task.space())));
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
     * For a smooth objective whose ceiling is already proved. Under a prior with long tails the proof needs a speck of weight for
     * each extreme draw, and a degenerate optimum may need some too, but the design loses next to nothing without them.
     */
    Evaluation proved(Evaluation start) {
        Evaluation current = start;
        double limit = task.tolerance() > 1e-6 ? SPECK : 5e-4 / start.design().size();
        for (double threshold = limit / 1024; threshold <= limit; threshold *= 4) {
            Design lean = Tidying.without(current.design(), threshold);
            Evaluation trial = lean.size() == current.design().size() ? current : current.at(lean);
            current = trial.objective() >= task.ceiling() - task.tolerance() ? trial : current;
        }
        return current;
    }

    /** Where the optimum is not unique, moves the weight of the specks to other units that are just as good. */
    private Evaluation withoutSpareSpecks(Evaluation start, double aim) {
        double threshold = Math.min(SPECK, 0.02 / start.design().size());
        if (specks(start.design(), threshold).isEmpty() || aim > 1e-6 || Costs.isHigh(task.objective())) {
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
            Design lean = Tidying.without(current.design(), threshold);
            Set<double[]> taken = new TreeSet<>(Arrays::compare);
            taken.addAll(barred);
            taken.addAll(lean.units());
            List<double[]> spare = tops.stream().filter(taken::add).toList();
            current = current.at(spare.isEmpty() ? lean : lean.mixedWith(Design.uniform(spare), 0));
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
        double limit = design.size() <= SMALL && !Costs.isHigh(task.objective()) ? 1 : SPECK;
        return IntStream.range(0, design.size())
                .filter(i -> design.weight(i) < limit)
                .boxed()
                .sorted(Comparator.comparingDouble(design::weight))
                .limit(MOST_TRIES)
                .map(design::unit)
                .toList();
    }

    /**
     * For an objective with kinks, whose ceiling is already proved: the search needed twins and specks to pin down the
     * proof, but the design does not. Takes the boldest simplification that stays within the tolerance of the ceiling.
     */
    Design kinked(Evaluation start, double smoothing) {
        double enough = task.ceiling() - task.tolerance();
        double[][] scales = Tidying.scales(start, task.space());
        Design best = start.design();
        double highest = value(best) - 1e-9;
        for (double boldness : new double[] {1, 0.1, 0.01, 0}) {
            Design trial = sharpen(
                    Tidying.without(
                            Tidying.merged(start.design(), task.space(), scales, 0.2 * boldness),
                            SPECK * boldness * boldness),
                    smoothing);
            double value = value(trial);
            if (value >= enough) {
                return withoutSpecks(trial, smoothing, enough);
            }
            best = value > highest ? trial : best;
            highest = Math.max(highest, value);
        }
        return best;
    }

    private Design withoutSpecks(Design design, double smoothing, double enough) {
        double least = Arrays.stream(design.weights()).min().orElseThrow();
        if (least > SPECK) {
            return design;
        }
        Design trial = sharpen(Tidying.without(design, least), smoothing);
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
            if (evaluation.objective() == Double.NEGATIVE_INFINITY) {
                break;
            }
            evaluation = settling.settle(evaluation, Math.max(smoothing, 1e-9));
            current = evaluation.design();
            Design snapped = Tidying.snapped(current, task.space(), Tidying.scales(evaluation, task.space()));
            for (Design trial : List.of(current, snapped)) {
                double value = value(trial);
                best = value > highest - 1e-11 ? trial : best;
                highest = Math.max(highest, value);
            }
            if (smoothing <= from && highest >= task.ceiling() - task.tolerance() / 2) {
                break;
            }
        }
        return best;
    }

    private double value(Design design) {
        return task.objective().at(design).objective();
    }
}
