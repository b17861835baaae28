package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.orthogonal.OrthogonalDesigns;
import dev.kiefer.optimizers.internal.support.Effort;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The general algorithm for exact designs: iterated local search. From the rounded approximate optimum and from random
 * starts, it exchanges runs until no move gains, forces a few runs elsewhere, and repeats. It stops when it reaches the
 * approximate bound, when independent starts agree, or when a fixed amount of work is spent.
 */
public final class IteratedLocalSearch implements Optimizer {

    /** Objectives with kinks are searched with this smoothing, which then shrinks. */
    private static final double SMOOTHING = 4e-3;

    private record Outcome(Design design, double objective, double work) {}

    @Override
    public Optional<String> objection(Task task) {
        return task.units().isEmpty()
                ? Optional.of("it finds exact designs only, and the problem gives no number of runs")
                : Optional.empty();
    }

    @Override
    public int rank(Task task) {
        return 10;
    }

    @Override
    public boolean keepsRules() {
        return true;
    }

    @Override
    public Design optimize(Task task) {
        if (task.objective().isSmooth()) {
            return optimize(task, 0);
        }
        Design found = optimize(task, SMOOTHING);
        // Smoothing lends every design a little spread, and can lead to one that estimates nothing without it.
        return task.objective().at(found).objective() == Double.NEGATIVE_INFINITY ? optimize(task, 0) : found;
    }

    private static Design optimize(Task task, double smoothing) {
        Optional<Evaluation> earlier = task.previous()
                .filter(design -> design.isExact() && task.rules().holdFor(design))
                .map(design -> task.objective().at(design, smoothing))
                .filter(found -> found.objective() > Double.NEGATIVE_INFINITY);
        ReplicateLimit earlierLimit = task.maxReplicates() == Integer.MAX_VALUE || earlier.isEmpty()
                ? ReplicateLimit.UNLIMITED
                : ReplicateLimit.of(task, earlier.get());
        if (earlier.isPresent() && earlierLimit.admits(earlier.get().design())) {
            ExchangeSearch exchanges = new ExchangeSearch(
                    task,
                    new Pool(earlier.get().design().units(), Prices.zero(task.rules())),
                    earlierLimit,
                    task.workers().random(0));
            return finish(
                            task,
                            exchanges,
                            exchanges.polishes() && smoothing == 0
                                    ? earlier.get()
                                    : exchanges.improve(earlier.get(), 4, ExchangeEffort.TOLERANCE),
                            smoothing)
                    .design();
        }
        Optional<Evaluation> array =
                OrthogonalDesigns.exact(task).filter(task.rules()::holdFor).map(task.objective()::at);
        if (array.filter(found -> OrthogonalDesigns.isOptimal(task, found)).isPresent()) {
            return array.get().design();
        }
        StartingDesigns starts =
                new StartingDesigns(task, task.approximate(), array.map(Evaluation::design), smoothing);
        Evaluation optimum = task.objective().at(starts.approximate(), Math.max(smoothing, 1e-3));
        Pool pool = Pool.around(task, optimum);
        if (task.maxReplicates() == Integer.MAX_VALUE) {
            return search(task, starts, pool, ReplicateLimit.UNLIMITED);
        }
        ReplicateLimit replication = ReplicateLimit.of(task, optimum);
        if (task.space().continuousCoordinates().length > 0) {
            Design free = search(task, starts, pool, ReplicateLimit.UNLIMITED);
            if (replication.admits(free)) {
                return free;
            }
            starts = new StartingDesigns(task, free, Optional.empty(), smoothing);
        }
        return search(task, starts, pool, replication);
    }

    private static Design search(Task task, StartingDesigns starts, Pool pool, ReplicateLimit replication) {
        UnaryOperator<Design> admitted =
                design -> replication.isLimited() ? starts.spreadOut(design, replication, pool.units()) : design;
        ExchangeSearch opening =
                new ExchangeSearch(task, pool, replication, task.workers().random(0));
        Design rounded = first(task, starts, opening.moves(), admitted);
        Objective judged = task.referee().filter(Objective::isSmooth).orElse(task.objective());
        ExchangeEffort effort = new ExchangeEffort(task);
        // A few passes from one start usually bring a large survey to its goal, and save a whole wave.
        Design opened = effort.isLargeSurvey() && judged.at(rounded).objective() > Double.NEGATIVE_INFINITY
                ? opening.improve(opening.evaluate(rounded, starts.smoothing()), 3, effort.tolerance())
                        .design()
                : rounded;
        Outcome best = new Outcome(opened, judged.at(opened).objective(), 0);
        double bound = effort.goal();
        double allowed = effort.work();
        double margin = effort.agreement();
        double spent = 0;
        int agreeing = 0;
        for (int wave = 0;
                wave < ExchangeEffort.MOST_WAVES
                        && task.objective().at(best.design()).objective() < bound
                        && effort.affordsWave(spent)
                        && agreeing < ExchangeEffort.WAVE
                        && !task.workers().stopped();
                wave++) {
            task.workers().progress("Exchanging runs", spent / allowed);
            double share = (allowed - spent) / ExchangeEffort.WAVE;
            int first = wave * ExchangeEffort.WAVE;
            for (Outcome outcome : task.workers().map(ExchangeEffort.WAVE, index -> {
                RandomGenerator random = task.workers().random(1 + first + index);
                ExchangeSearch exchanges = new ExchangeSearch(task, pool, replication, random);
                Evaluation start = exchanges.evaluate(
                        first + index == 0
                                ? rounded
                                : exchanges
                                        .moves()
                                        .start(admitted.apply(starts.random(random)), starts)
                                        .orElse(rounded),
                        starts.smoothing());
                return start.objective() == Double.NEGATIVE_INFINITY
                        ? new Outcome(start.design(), start.objective(), exchanges.work())
                        : finish(
                                task,
                                exchanges,
                                iterate(task, exchanges, start, random, share, bound),
                                starts.smoothing());
            })) {
                spent += outcome.work();
                agreeing = outcome.objective() > best.objective() + margin
                        ? 1
                        : outcome.objective() > best.objective() - margin ? agreeing + 1 : agreeing;
                best = outcome.objective() > best.objective() ? outcome : best;
            }
        }
        return best.design();
    }

    /** The first start: the best of all if they are few, or else the rounded optimum, mended by moves or by an integer program. */
    private static Design first(Task task, StartingDesigns starts, Moves moves, UnaryOperator<Design> admitted) {
        return (Moves.areRuled(task) ? new Exhaustion(task).best() : Optional.<Design>empty())
                .or(() -> moves.start(admitted.apply(starts.first()), starts))
                .or(() -> moves.start(admitted.apply(task.rounded(starts.approximate())), starts))
                .orElseThrow(() -> new InputException(
                        InputException.Kind.EMPTY_REGION,
                        Location.NOWHERE,
                        "the search found no way to place so many runs within the rules, though it did not show that there is none",
                        "Loosen max-replicates or a rule such as spacing, or ask for fewer runs."));
    }

    /** Kicks and improves a design, keeping the result if it is better or only slightly worse. */
    private static Evaluation iterate(
            Task task,
            ExchangeSearch exchanges,
            Evaluation start,
            RandomGenerator random,
            double allowed,
            double bound) {
        ExchangeEffort effort = new ExchangeEffort(task);
        double tolerance = effort.tolerance();
        Evaluation current =
                exchanges.improve(exchanges.polish(start, 10 * tolerance), exchanges.polishes() ? 3 : 50, tolerance);
        Evaluation best = current;
        double merit = exchanges.merit(current);
        double highest = merit;
        int patience = effort.patience(current.design().size(), exchanges.polishes());
        double temperature = effort.temperature();
        for (int idle = 0;
                idle < patience
                        && exchanges.work() < allowed
                        && best.objective() < bound
                        && !task.workers().stopped();
                idle++) {
            Evaluation trial = exchanges.shake(current, tolerance);
            double needed = temperature * Math.log(random.nextDouble());
            if (!exchanges.polishes()
                    || !Effort.isHigh(task.objective())
                    || trial.objective() > best.objective() + 10 * tolerance) {
                trial = exchanges.improve(trial, exchanges.polishes() ? 1 : 50, tolerance);
            }
            // The referee seldom reverses a clear loss, so it is not asked about one.
            double found = trial.objective() > current.objective() + needed - 2 * temperature
                    ? exchanges.merit(trial)
                    : Double.NEGATIVE_INFINITY;
            if (found > merit + needed) {
                current = trial;
                merit = found;
            }
            if (found > highest) {
                idle = found > highest + 10 * tolerance ? 0 : idle;
                best = trial;
                highest = found;
            }
        }
        return best;
    }

    /** Polishes a design to the end as any smoothing vanishes, and gives its true objective. */
    private static Outcome finish(Task task, ExchangeSearch exchanges, Evaluation found, double smoothing) {
        double tolerance = new ExchangeEffort(task).polishTolerance();
        Evaluation current = exchanges.polish(exchanges.polish(found, tolerance), tolerance);
        Outcome best = outcome(task, exchanges, current);
        for (double less = smoothing / 20;
                less > 1e-12 && (less > tolerance || best.objective() == Double.NEGATIVE_INFINITY);
                less /= 50) {
            Evaluation sharper = exchanges.evaluate(current.design(), less);
            if (sharper.objective() == Double.NEGATIVE_INFINITY) {
                break;
            }
            current = exchanges.improve(sharper, 2, Math.max(tolerance, less * 1e-4));
            Outcome outcome = outcome(task, exchanges, current);
            best = outcome.objective() > best.objective() ? outcome : best;
        }
        return new Outcome(best.design(), best.objective(), exchanges.work());
    }

    private static Outcome outcome(Task task, ExchangeSearch exchanges, Evaluation found) {
        double objective = task.objective().isSmooth()
                ? exchanges.merit(found)
                : exchanges.evaluate(found.design(), 0).objective();
        if (exchanges.polishes()
                && !Effort.isHigh(task.objective())
                && task.referee().isEmpty()) {
            Design snapped =
                    SupportPoints.snapped(found.design(), task.space(), SupportPoints.scales(found, task.space()));
            double rounded = exchanges.evaluate(snapped, 0).objective();
            if (rounded > objective - 1e-11 && exchanges.moves().keeps(snapped)) {
                return new Outcome(snapped, rounded, 0);
            }
        }
        return new Outcome(found.design(), objective, 0);
    }
}
