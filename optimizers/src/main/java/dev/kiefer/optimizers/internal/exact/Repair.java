package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Space;
import dev.kiefer.optimizers.internal.exact.RuleLoads.Load;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes an exact design keep the linear rules, by a chain of moves that each mend some of the violation. Not thread-safe. */
final class Repair {
    /** A step compares the moves of at most this many of the units that have any, taken from a random place on. */
    private static final int UNITS_PER_STEP = 8;

    /** Among thousands of candidates, the moves of one or two units are choice enough. */
    private static final int MOVES_PER_STEP = 2000;

    /** The values that are tried along one coordinate. */
    private static final int LINE = 11;

    /** A move must mend more than rounding error. */
    private static final double PROGRESS = 1e-9;

    private static final int MOST_REMEMBERED = 2000;

    /** Checking a load costs about this share of handling a candidate. */
    private static final double CHECK = 0.02;

    /** Preparing the gains of the moves from one unit costs about this many sensitivities. */
    private static final double PREPARATION = 15;

    private final Space space;
    private final RuleLoads loads;
    private final List<Load> pool;

    /** The most violation that any one unit of the pool could mend. */
    private final double heaviest;

    private final ReplicateLimit replication;
    private final RandomGenerator random;
    private final DoubleConsumer spend;
    private final Map<UnitKey, List<Load>> lines = new HashMap<>();

    /** A move, and how good it is: one that ends the violation comes before any other. */
    private record Move(int from, Load to, boolean ends, double merit) {
        boolean beats(@Nullable Move other) {
            return other == null || (ends == other.ends ? merit > other.merit : ends);
        }
    }

    /** Its work is reported to {@code spend}, in sensitivities. */
    Repair(
            Space space,
            RuleLoads loads,
            List<double[]> pool,
            ReplicateLimit replication,
            RandomGenerator random,
            DoubleConsumer spend) {
        this.space = space;
        this.loads = loads;
        this.pool = loads.of(
                pool.stream().map(unit -> replication.placed(unit, space)).toList());
        heaviest = this.pool.stream()
                .mapToDouble(load -> Arrays.stream(load.values()).map(Math::abs).sum())
                .max()
                .orElse(0);
        this.replication = replication;
        this.random = random;
        this.spend = spend;
    }

    /**
     * The design after at most so many moves, which may still break a rule.
     *
     * @param judge evaluates a design, perhaps with further units after its own
     * @param kept the runs at this unit stay where they are
     */
    Design run(Design start, Function<Design, Evaluation> judge, int mostMoves, double[] kept) {
        Design design = start;
        for (int step = 0; step < mostMoves; step++) {
            RuleLoads.Totals totals = loads.totals(design);
            Move move = totals.violation() == 0 ? null : best(design, totals, judge.apply(design), kept);
            if (move == null) {
                break;
            }
            design = SupportPoints.withRunMoved(design, move.from(), move.to().unit());
        }
        return design;
    }

    private @Nullable Move best(Design design, RuleLoads.Totals totals, Evaluation evaluation, double[] kept) {
        if (evaluation.objective() == Double.NEGATIVE_INFINITY) {
            return null;
        }
        List<Load> own = loads.of(design.units());
        ReplicateLimit.Usage usage = replication.usage(design);
        double share = 1.0 / design.total();
        Move best = null;
        int offset = random.nextInt(design.size());
        for (int step = 0, units = 0, moves = 0;
                step < design.size() && units < UNITS_PER_STEP && moves < MOVES_PER_STEP;
                step++) {
            int from = (offset + step) % design.size();
            if (design.count(from) == 0 || Arrays.equals(design.unit(from), kept)) {
                continue;
            }
            RuleLoads.Totals rest = totals.without(own.get(from));
            List<Load> options = mending(rest, totals.violation(), own, design.unit(from));
            if (options.isEmpty()) {
                continue;
            }
            spend.accept(PREPARATION + 1.5 * options.size());
            double[] gains = evaluation
                    .exchange(from, share)
                    .at(options.stream().map(Load::unit).toList());
            for (int k = 0; k < gains.length; k++) {
                Load option = options.get(k);
                double left = rest.violationWith(option);
                double net = gains[k] - share * (option.charge() - own.get(from).charge());
                Move move =
                        new Move(from, option, left == 0, left == 0 ? gains[k] : merit(net, totals.violation() - left));
                best = gains[k] > Double.NEGATIVE_INFINITY && move.beats(best) && usage.admits(option.unit())
                        ? move
                        : best;
            }
            units++;
            moves += options.size();
        }
        return best;
    }

    /** The places that would lower the violation if a run of some unit went there, given the totals of the other runs. */
    private List<Load> mending(RuleLoads.Totals rest, double violation, List<Load> own, double[] unit) {
        List<Load> mending = new ArrayList<>();
        if (rest.violation() - heaviest < violation - PROGRESS) {
            for (List<Load> options : List.of(pool, own, lines(unit))) {
                for (Load option : options) {
                    if (rest.violationWith(option) < violation - PROGRESS) {
                        mending.add(option);
                    }
                }
                spend.accept(CHECK * options.size());
            }
        }
        return mending;
    }

    /** A move that leaves some violation is judged by its net gain, or by its net loss for what it mends. */
    private static double merit(double net, double mended) {
        return net < 0 ? net / mended : net;
    }

    private List<Load> lines(double[] unit) {
        if (lines.size() > MOST_REMEMBERED) {
            lines.clear();
        }
        return lines.computeIfAbsent(new UnitKey(unit), key -> {
            List<double[]> near = IntStream.range(0, unit.length)
                    .mapToObj(j -> space.line(unit, j, LINE))
                    .flatMap(List::stream)
                    .map(other -> replication.placed(other, space))
                    .toList();
            spend.accept(near.size());
            return loads.of(near);
        });
    }
}
