package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.internal.Lagrangian;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.numeric.Columns;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Space;
import dev.kiefer.api.rule.Restriction;
import dev.kiefer.api.rule.Rules;
import dev.kiefer.optimizers.internal.exact.RuleLoads.Load;
import dev.kiefer.optimizers.internal.support.ArgMax;
import dev.kiefer.optimizers.internal.support.Restoration;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The moves of an exact search under rules. A move that breaks one is followed by others that mend it. Not thread-safe. */
final class RuledMoves {
    /** Of the moves that break a linear rule, this many are followed up, by a chain of at most so many more. */
    private static final int FOLLOWED = 2;

    private static final int CHAIN = 4;

    /** So many moves are tried in search of one that the restrictions allow. */
    private static final int MOST_REFUSALS = 24;

    /** A polish makes this many climbs, with the prices corrected after each; the last polish makes more. */
    private static final int CLIMBS = 2;

    private static final int LAST_CLIMBS = 6;

    private final Task task;
    private final Rules rules;
    private final RuleLoads loads;
    private final Repair repair;
    private final ReplicateLimit replication;

    /** The prices of the rows that change as a unit slides, if there are any. */
    private final Optional<Prices> sliding;

    RuledMoves(
            Task task,
            Prices prices,
            List<double[]> pool,
            ReplicateLimit replication,
            RandomGenerator random,
            DoubleConsumer spend) {
        this.task = task;
        this.replication = replication;
        rules = task.rules();
        loads = new RuleLoads(prices, pool);
        repair = new Repair(task.space(), loads, pool, replication, random, spend);
        sliding = replication.isLimited() ? Optional.empty() : sliding(prices, pool, task.space());
    }

    private static Optional<Prices> sliding(Prices prices, List<double[]> pool, Space space) {
        double[] kept = new double[prices.ofRows().length];
        boolean slides = false;
        for (int row = 0; row < kept.length && space.continuousCoordinates().length > 0; row++) {
            Field excess = prices.rules().excess(row);
            if (pool.stream().anyMatch(unit -> hasSlope(excess, unit, space.pieceAt(unit)))) {
                kept[row] = prices.ofRows()[row];
                slides = true;
            }
        }
        return slides ? Optional.of(new Prices(prices.rules(), kept, prices.surcharges())) : Optional.empty();
    }

    private static boolean hasSlope(Field field, double[] unit, Space piece) {
        double[] scales = piece.scales((units, out) -> Arrays.fill(out, 0, units.size(), 1), unit);
        return Columns.largest(piece.slopes(field, new double[][] {unit}, new double[][] {scales})[0], unit.length) > 0;
    }

    /**
     * The designs worth trying for one run of a unit, which all keep the rules. They are made as they are asked for.
     *
     * @param gains that of moving the run to each candidate
     */
    Stream<Design> proposals(
            Design design, int index, List<double[]> candidates, double[] gains, Function<Design, Evaluation> judge) {
        Load leaving = loads.of(List.of(design.unit(index))).get(0);
        RuleLoads.Totals rest = loads.totals(design).without(leaving);
        List<Load> options = loads.of(candidates);
        double[] direct = new double[gains.length];
        double[] net = new double[gains.length];
        int total = design.total();
        for (int k = 0; k < gains.length; k++) {
            boolean keeps = rest.violationWith(options.get(k)) == 0;
            direct[k] = keeps && gains[k] > ExchangeSearch.GAIN ? gains[k] : Double.NEGATIVE_INFINITY;
            net[k] = keeps
                    ? Double.NEGATIVE_INFINITY
                    : gains[k] - (options.get(k).charge() - leaving.charge()) / total;
        }
        Stream<double[]> places = Stream.concat(
                best(candidates, direct, rules.restrictions().isEmpty() ? FOLLOWED : MOST_REFUSALS),
                best(candidates, net, FOLLOWED));
        return places.flatMap(place -> moved(design, index, place, 1, judge).stream());
    }

    /** The different units with the highest scores, best first. The scores are overwritten. */
    private Stream<double[]> best(List<double[]> units, double[] scores, int count) {
        List<double[]> best = new ArrayList<>();
        for (int k = ArgMax.find(scores);
                best.size() < count && k >= 0 && scores[k] > Double.NEGATIVE_INFINITY;
                k = ArgMax.find(scores)) {
            double[] unit = task.space().canonical(units.get(k));
            if (best.stream().noneMatch(other -> Arrays.equals(other, unit))) {
                best.add(unit);
            }
            scores[k] = Double.NEGATIVE_INFINITY;
        }
        return best.stream();
    }

    /** The design with some runs of a unit moved, and then mended so that it keeps the rules, if that can be done. */
    Optional<Design> moved(Design design, int index, double[] place, int runs, Function<Design, Evaluation> judge) {
        Design moved = design;
        for (int run = 0; run < runs; run++) {
            moved = SupportPoints.withRunMoved(moved, index, place);
        }
        return mended(moved, judge, CHAIN * runs, place);
    }

    /** A design near one that may break the rules. The runs at {@code kept} are not exchanged. */
    Optional<Design> mended(Design broken, Function<Design, Evaluation> judge, int mostMoves, double[] kept) {
        Design design = broken;
        for (Restriction restriction : rules.restrictions()) {
            design = nudged(design, restriction);
        }
        Design exchanged = repair.run(design, judge, mostMoves, kept);
        if (sliding.isPresent() && loads.totals(exchanged).violation() > 0) {
            exchanged = restored(exchanged, judge.apply(exchanged)).orElse(exchanged);
        }
        return Optional.of(exchanged).filter(this::keeps);
    }

    private Design nudged(Design design, Restriction restriction) {
        Design used = SupportPoints.without(design, 0);
        if (restriction.allows(used)) {
            return design;
        }
        List<double[]> runs = SupportPoints.runs(used);
        int[] ones = new int[runs.size()];
        Arrays.fill(ones, 1);
        List<double[]> nudged =
                restriction.nudged(Design.exact(runs, ones), task.space()).units();
        return nudged.stream().allMatch(task.space()::allows)
                ? Design.tally(nudged.stream().map(task.space()::canonical).toList())
                : design;
    }

    boolean keeps(Design design) {
        return loads.totals(design).violation() == 0
                && replication.admits(design)
                && rules.restrictions().stream()
                        .allMatch(restriction -> restriction.allows(SupportPoints.without(design, 0)));
    }

    private Optional<Design> restored(Design design, Evaluation evaluation) {
        return evaluation.objective() == Double.NEGATIVE_INFINITY
                ? Optional.empty()
                : new Restoration(task, design, SupportPoints.scales(evaluation, task.space())).run();
    }

    /**
     * Polishes a design within the rules. A row that changes as a unit slides is priced in, and the climb ends with a return to it.
     *
     * @param isLast whether the polish is to go to the last digits
     */
    Evaluation polished(Evaluation start, UnaryOperator<Evaluation> climb, boolean isLast) {
        Evaluation current = start;
        if (sliding.isEmpty()) {
            current = climb.apply(start);
        } else {
            Lagrangian priced = Lagrangian.of(start, rules).with(sliding.get());
            for (int round = 0; round < (isLast ? LAST_CLIMBS : CLIMBS); round++) {
                priced = Lagrangian.of(climb.apply(priced.stiff()), rules);
            }
            current = restored(priced.design(), Lagrangian.plain(priced))
                    .map(start::at)
                    .orElse(start);
        }
        return current.objective() >= start.objective() - ExchangeSearch.GAIN && keeps(current.design())
                ? current
                : start;
    }
}
