package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.internal.Prices;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.rule.Restriction;
import dev.kiefer.api.rule.Rules;
import dev.kiefer.optimizers.internal.exact.RuleLoads.Load;
import dev.kiefer.optimizers.internal.support.ArgMax;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The moves of an exact search under rules. A move that breaks one is followed by others that mend it. Not thread-safe. */
final class RuledMoves implements Moves {
    /** Of the moves that break a linear rule, this many are followed up, by a chain of at most so many more. */
    private static final int FOLLOWED = 2;

    private static final int CHAIN = 4;

    /** So many moves are tried in search of one that the restrictions allow. */
    private static final int MOST_REFUSALS = 24;

    private final Task task;
    private final Rules rules;
    private final ReplicateLimit replication;
    private final List<double[]> pool;
    private final RandomGenerator random;
    private final DoubleConsumer spend;
    private final SlidingRules sliding;

    /** The loads and repairs for the rows that only an exchange can mend, and for all rows. */
    private final RuleLoads loads;

    private final Repair repair;
    private final RuleLoads allLoads;
    private final Repair fullRepair;

    RuledMoves(Task task, Pool units, ReplicateLimit replication, RandomGenerator random, DoubleConsumer spend) {
        Prices prices = units.prices();
        pool = units.units();
        this.random = random;
        this.spend = spend;
        this.task = task;
        this.replication = replication;
        rules = task.rules();
        sliding = new SlidingRules(task, prices, pool, spend);
        loads = new RuleLoads(prices, sliding.rows(false), pool);
        repair = new Repair(task.space(), loads, pool, replication, random, spend);
        allLoads = sliding.isEmpty()
                ? loads
                : new RuleLoads(prices, IntStream.range(0, rules.size()).toArray(), pool);
        fullRepair = sliding.isEmpty() ? repair : new Repair(task.space(), allLoads, pool, replication, random, spend);
    }

    @Override
    public Optional<Design> start(Design rounded, StartingDesigns starts) {
        return new RuledStart(task, this, starts, pool, replication).from(rounded);
    }

    /** A restriction may forbid moving one run of a unit, and allow moving them all. */
    @Override
    public Stream<Design> proposals(
            Evaluation current,
            Design design,
            int index,
            List<double[]> candidates,
            double[] gains,
            Function<Design, Evaluation> judge) {
        Stream<Design> single = ofOneRun(design, index, candidates, gains, judge);
        if (rules.restrictions().isEmpty() || design.count(index) == 1) {
            return single;
        }
        spend.accept(1.5 * candidates.size());
        double[] together =
                current.exchange(index, current.design().weight(index)).at(candidates);
        int best = ArgMax.find(together);
        if (best < 0 || together[best] <= ExchangeSearch.GAIN) {
            return single;
        }
        double[] place = task.space().canonical(candidates.get(best));
        return Stream.concat(moved(design, index, place, design.count(index), judge).stream(), single);
    }

    @Override
    public Optional<Design> forced(Design design, int index, double[] place, Function<Design, Evaluation> judge) {
        return moved(
                design,
                index,
                place,
                rules.restrictions().isEmpty() || random.nextBoolean() ? 1 : design.count(index),
                judge);
    }

    /** The moves that gain and keep the linear rules, and then the best at their prices of those that break one. */
    private Stream<Design> ofOneRun(
            Design design, int index, List<double[]> candidates, double[] gains, Function<Design, Evaluation> judge) {
        Load leaving = loads.of(List.of(design.unit(index))).get(0);
        RuleLoads.Totals rest = loads.totals(design).without(leaving);
        List<Load> options = loads.of(candidates);
        double[] direct = new double[gains.length];
        double[] net = new double[gains.length];
        int total = design.total();
        if (!sliding.isEmpty()) {
            double refund = sliding.charge().at(design.unit(index));
            double[] charges = sliding.charge().at(candidates);
            Arrays.setAll(gains, k -> gains[k] - (charges[k] - refund) / total);
        }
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
    private Optional<Design> moved(
            Design design, int index, double[] place, int runs, Function<Design, Evaluation> judge) {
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
        if (sliding.isEmpty() || allLoads.totals(exchanged).violation() == 0) {
            return Optional.of(exchanged).filter(this::keeps);
        }
        return sliding.restored(exchanged)
                .or(() -> {
                    Design nearer = fullRepair.run(exchanged, judge, mostMoves, kept);
                    return keeps(nearer) ? Optional.of(nearer) : sliding.restored(nearer);
                })
                .filter(this::keeps);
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

    @Override
    public boolean keeps(Design design) {
        return allLoads.totals(design).violation() == 0
                && replication.admits(design)
                && rules.restrictions().stream()
                        .allMatch(restriction -> restriction.allows(SupportPoints.without(design, 0)));
    }

    @Override
    public Evaluation polished(Evaluation start, UnaryOperator<Evaluation> climb, boolean isLast) {
        Evaluation current = sliding.isEmpty() ? climb.apply(start) : sliding.polished(start, climb, isLast);
        return current.objective() >= start.objective() - ExchangeSearch.GAIN && keeps(current.design())
                ? current
                : start;
    }
}
