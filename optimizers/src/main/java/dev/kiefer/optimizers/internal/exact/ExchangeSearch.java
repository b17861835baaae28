package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Space;
import dev.kiefer.optimizers.internal.support.ArgMax;
import dev.kiefer.optimizers.internal.support.Effort;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import dev.kiefer.optimizers.internal.support.SupportRefinement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Local search among exact designs: it moves one run at a time to its best place, and polishes what is continuous. */
final class ExchangeSearch {
    /** A move must gain more than this, so that rounding errors cannot make the search go in circles. */
    static final double GAIN = 1e-10;

    /** The work of handling one candidate, apart from the objective's own. */
    static final double HANDLING = 250;

    /** Enough designs for the last few hundred kicks. */
    private static final int MOST_REMEMBERED = 2000;

    private final Task task;
    private final Space space;
    private final List<double[]> pool;
    private final ReplicateLimit replication;
    private final RandomGenerator random;
    private final double cost;
    private final boolean polishes;
    private final Moves moves;
    private double work;

    /** For the objective of a design, its units that had no move to gain by, and the work of finding that out. */
    private final Map<Long, Map<double[], Double>> stuck = new HashMap<>();

    /** Saves measuring every unit at every polish, where that is costly and they are all alike. */
    private double @Nullable [] commonScale;

    /** The pool holds units that any run may move to; each run may also move along its own coordinates. */
    ExchangeSearch(Task task, Pool pool, ReplicateLimit replication, RandomGenerator random) {
        this.task = task;
        this.space = task.space();
        this.pool = pool.units();
        this.replication = replication;
        this.random = random;
        cost = task.objective().cost();
        polishes = space.continuousCoordinates().length > 0 && !replication.isLimited();
        moves = Moves.of(task, pool, replication, random, this::spend);
    }

    Moves moves() {
        return moves;
    }

    /** The multiplications spent so far, roughly. */
    double work() {
        return work;
    }

    private void spend(double sensitivities) {
        work += sensitivities * (cost + HANDLING);
    }

    boolean polishes() {
        return polishes;
    }

    Evaluation evaluate(Design design, double smoothing) {
        spend(design.size() + Effort.overhead(task.objective()));
        return task.objective().at(design, smoothing);
    }

    private Evaluation evaluate(Evaluation near, Design design) {
        spend(design.size() + Effort.overhead(task.objective()));
        return near.at(design);
    }

    /** The objective by which to choose among polished designs, which fit the sample that they were polished on. */
    double merit(Evaluation evaluation) {
        Optional<Objective> referee = task.referee().filter(Objective::isSmooth);
        if (referee.isEmpty()) {
            return evaluation.objective();
        }
        work += (evaluation.design().size() + 8) * referee.get().cost();
        return referee.get().at(evaluation.design()).objective();
    }

    /** Moves runs until no move gains, or at most so many times over. */
    Evaluation improve(Evaluation start, int mostPasses, double tolerance) {
        Evaluation current = start;
        for (int pass = 0; pass < mostPasses && !task.workers().stopped(); pass++) {
            double before = current.objective();
            current = swap(pass(current, -1));
            if (current.objective() <= before + (polishes ? tolerance : 0) && pass > 0) {
                break;
            }
            current = polish(current, tolerance);
            if (current.objective() <= before) {
                break;
            }
        }
        return current;
    }

    Evaluation polish(Evaluation start, double tolerance) {
        if (!polishes || task.workers().stopped()) {
            return start;
        }
        return moves.polished(start, from -> climb(from, tolerance), tolerance < 1e-9);
    }

    private Evaluation climb(Evaluation start, double tolerance) {
        SupportRefinement polish = new SupportRefinement(task, start, commonScale);
        commonScale = Effort.isHigh(task.objective()) && !Moves.areRuled(task)
                ? polish.commonScale().orElse(null)
                : null;
        Evaluation polished = polish.run(tolerance, tolerance < 1e-9 ? 200 : 40);
        spend(polish.work());
        Design merged = SupportPoints.merged(polished.design(), space, polish.scales(), 3e-3);
        Evaluation simpler = merged.size() == polished.design().size() ? polished : evaluate(polished, merged);
        return simpler.objective() >= polished.objective() - Math.max(tolerance, 1e-11) ? simpler : polished;
    }

    /** Offers one run of each unit its best move, in random order but with {@code last} at the end. */
    private Evaluation pass(Evaluation start, int last) {
        Evaluation current = start;
        int size = start.design().size();
        int offset = last >= 0 ? last + 1 : random.nextInt(size);
        for (int step = 0; step < size && !task.workers().stopped(); step++) {
            int index = (offset + step) % size;
            if (index < current.design().size() && current.design().weight(index) > 0) {
                current = move(current, index);
            }
        }
        Design used = SupportPoints.without(current.design(), 0);
        return used.size() == current.design().size() ? current : evaluate(current, used);
    }

    private Evaluation move(Evaluation current, int index) {
        Design design = current.design();
        Map<double[], Double> tried = isRepeatable() ? stuckIn(current) : new TreeMap<>(Arrays::compare);
        Double saved = tried.get(design.unit(index));
        if (saved != null) {
            // It is charged all the same, so that remembering shortens the job instead of lengthening the search.
            work += saved;
            return current;
        }
        double before = work;
        List<double[]> candidates = candidates(design, index);
        if (replication.isLimited()) {
            ReplicateLimit.Usage usage = replication.usage(design);
            candidates.removeIf(candidate -> !usage.admits(candidate));
            spend(design.size() + candidates.size());
        }
        double[] gains = gains(current, index, candidates);
        Optional<Evaluation> better = moves.proposals(
                        current, design, index, candidates, gains, trial -> evaluate(current, trial))
                .map(trial -> evaluate(current, trial))
                .filter(trial -> trial.objective() > current.objective() + GAIN)
                .findFirst();
        if (better.isEmpty()) {
            tried.put(design.unit(index), work - before);
        }
        return better.orElse(current);
    }

    /** A design is known by its objective. Most kicks lead back to one that was seen before, which then needs no second look. */
    private Map<double[], Double> stuckIn(Evaluation evaluation) {
        if (stuck.size() > MOST_REMEMBERED) {
            stuck.clear();
        }
        return stuck.computeIfAbsent(Math.round(evaluation.objective() / GAIN), key -> new TreeMap<>(Arrays::compare));
    }

    /** Whether a search comes back to the very same designs, and offers them the same moves. */
    private boolean isRepeatable() {
        return !polishes && space.shape().size() == 1;
    }

    private double[] gains(Evaluation current, int index, List<double[]> candidates) {
        spend(1.5 * candidates.size());
        return current.exchange(index, 1.0 / task.units().orElseThrow()).at(candidates);
    }

    private List<double[]> candidates(Design design, int index) {
        double[] unit = design.unit(index);
        List<double[]> candidates = new ArrayList<>(pool);
        candidates.addAll(design.size() <= 64 ? design.units() : List.of());
        for (int j = 0; j < unit.length; j++) {
            candidates.addAll(space.line(
                    unit, j, Effort.isHigh(task.objective()) || space.dimension() > 12 ? 5 : polishes ? 9 : 21));
        }
        if (space.shape().size() > 1) {
            List<double[]> runs = space.runsOf(
                    List.of(pool.get(random.nextInt(pool.size())), design.unit(random.nextInt(design.size()))));
            for (int run = 0; run < space.shape().size(); run++) {
                candidates.addAll(space.replacements(unit, run, runs));
            }
        }
        if (replication.isLimited()) {
            candidates.replaceAll(candidate -> replication.rounded(candidate, space));
            replication.steps(unit, space, 3).forEach(step -> candidates.add(space.canonical(step)));
        }
        return candidates;
    }

    /** Tries swapping a run of each group with a run of another. */
    private Evaluation swap(Evaluation start) {
        Evaluation current = start;
        int runs = space.shape().size();
        for (int attempt = 0;
                runs > 1 && attempt < Math.min(200, runs * start.design().size());
                attempt++) {
            Design swapped = swapped(current.design());
            Evaluation trial = swapped.equals(current.design()) ? current : evaluate(current, swapped);
            current = trial.objective() > current.objective() + GAIN ? trial : current;
        }
        return current;
    }

    private Design swapped(Design design) {
        int a = random.nextInt(design.size());
        int b = random.nextInt(design.size());
        int runA = random.nextInt(space.shape().size());
        int runB = random.nextInt(space.shape().size());
        List<double[]> intoA = space.replacements(design.unit(a), runA, List.of(run(design.unit(b), runB)));
        List<double[]> intoB = space.replacements(design.unit(b), runB, List.of(run(design.unit(a), runA)));
        if (a == b || intoA.isEmpty() || intoB.isEmpty()) {
            return design;
        }
        Design swapped = SupportPoints.without(
                SupportPoints.withRunMoved(
                        SupportPoints.withRunMoved(design, a, space.canonical(intoA.get(0))),
                        b,
                        space.canonical(intoB.get(0))),
                0);
        return moves.keeps(swapped) ? swapped : design;
    }

    private double[] run(double[] unit, int run) {
        int factors = unit.length / space.shape().size();
        return Arrays.copyOfRange(unit, run * factors, (run + 1) * factors);
    }

    /** Forces a few runs elsewhere, and lets the others adapt before those may move back. */
    Evaluation shake(Evaluation current, double tolerance) {
        Evaluation trial = current;
        int index = 0;
        for (int kicks = 1 + random.nextInt(polishes ? 2 : 3); kicks > 0; kicks--) {
            index = random.nextInt(trial.design().size());
            trial = kick(trial, index);
        }
        return polishes
                ? polish(trial, 3 * tolerance)
                : pass(trial, Math.min(index, trial.design().size() - 1));
    }

    /** Forces one run to another place: mostly to the best of a few random ones, so that it is plausible but new. */
    private Evaluation kick(Evaluation current, int index) {
        Design design = current.design();
        ReplicateLimit.Usage usage = replication.usage(design);
        List<double[]> options = new ArrayList<>();
        for (int count = 1 + random.nextInt(polishes ? 12 : 6); count > 0; count--) {
            double[] unit = random.nextInt(4) == 0 ? space.random(random) : pool.get(random.nextInt(pool.size()));
            if (space.shape().size() > 1 && random.nextBoolean()) {
                int run = random.nextInt(space.shape().size());
                unit = space.replacements(design.unit(index), run, List.of(run(unit, run))).stream()
                        .findFirst()
                        .orElse(unit);
            }
            unit = replication.placed(unit, space);
            if (!Arrays.equals(unit, design.unit(index)) && usage.admits(unit)) {
                options.add(unit);
            }
        }
        int best = ArgMax.find(gains(current, index, options));
        Optional<Design> moved = best < 0
                ? Optional.empty()
                : moves.forced(design, index, options.get(best), trial -> evaluate(current, trial));
        Evaluation kicked = moved.map(trial -> evaluate(current, SupportPoints.without(trial, 0)))
                .orElse(current);
        return kicked.objective() > current.objective() - 5 ? kicked : current;
    }
}
