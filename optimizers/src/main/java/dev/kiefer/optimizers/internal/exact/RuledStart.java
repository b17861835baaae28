package dev.kiefer.optimizers.internal.exact;

import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a rounded design into one that keeps the rules, for a search to start from. */
record RuledStart(
        Task task, RuledMoves moves, StartingDesigns starts, List<double[]> pool, ReplicateLimit replication) {
    /** The rounded design may be singular, so its moves are judged with this share of the approximate one mixed in. */
    private static final double BALLAST = 1e-3;

    /** The values along each coordinate among which a run that a restriction refuses is placed. */
    private static final int LINE = 33;

    private static final double[] NO_UNIT = {};

    Optional<Design> from(Design rounded) {
        int mostMoves = 4 * (rounded.size() + task.rules().size());
        return moves.mended(rounded, this::judge, mostMoves, NO_UNIT)
                .or(() -> placed(rounded).flatMap(design -> moves.mended(design, this::judge, mostMoves, NO_UNIT)))
                .map(design -> SupportPoints.without(estimable(design), 0));
    }

    private Evaluation judge(Design design) {
        return task.objective().at(design.mixedWith(starts.approximate(), BALLAST), starts.smoothing());
    }

    /** Places the runs one at a time, each where it is wanted or else at the best place that the restrictions still allow. */
    private Optional<Design> placed(Design wanted) {
        if (task.rules().restrictions().isEmpty()) {
            return Optional.empty();
        }
        Field sensitivity = task.objective()
                .at(starts.approximate(), Math.max(starts.smoothing(), BALLAST))
                .sensitivity();
        List<double[]> runs = new ArrayList<>();
        for (double[] run : SupportPoints.runs(wanted)) {
            List<double[]> others = new ArrayList<>(pool);
            others.addAll(runs.isEmpty() ? List.of() : Design.tally(runs).units());
            IntStream.range(0, run.length)
                    .forEach(j -> others.addAll(task.space().line(run, j, LINE)));
            Optional<double[]> place = Optional.of(run)
                    .filter(unit -> fits(runs, unit))
                    .or(() -> {
                        double[] values = sensitivity.at(others);
                        return IntStream.range(0, values.length)
                                .boxed()
                                .sorted(Comparator.comparingDouble(k -> -values[k]))
                                .map(k -> replication.placed(others.get(k), task.space()))
                                .filter(unit -> fits(runs, unit))
                                .findFirst();
                    });
            if (place.isEmpty()) {
                return Optional.empty();
            }
            runs.add(place.get());
        }
        return Optional.of(Design.tally(runs));
    }

    private boolean fits(List<double[]> runs, double[] unit) {
        Design design =
                Design.tally(Stream.concat(runs.stream(), Stream.of(unit)).toList());
        return replication.admits(design)
                && task.rules().restrictions().stream().allMatch(restriction -> restriction.allows(design));
    }

    /** Exchanges runs, judged with the ballast, until the design is not singular or no move gains. */
    private Design estimable(Design start) {
        Design design = start;
        for (int index = 0, idle = 0;
                idle < design.size() && isSingular(design) && !task.workers().stopped();
                index++, idle++) {
            Evaluation current = judge(design);
            int from = index % design.size();
            if (design.count(from) == 0 || current.objective() == Double.NEGATIVE_INFINITY) {
                continue;
            }
            List<double[]> places = pool.stream()
                    .map(unit -> replication.placed(unit, task.space()))
                    .toList();
            // Less than a whole run leaves, since the ballast has diluted it.
            double[] gains =
                    current.exchange(from, (1 - BALLAST) / design.total()).at(places);
            Optional<Design> better = moves.proposals(current, design, from, places, gains, this::judge)
                    .filter(trial -> judge(trial).objective() > current.objective() + ExchangeSearch.GAIN)
                    .findFirst();
            idle = better.isPresent() ? -1 : idle;
            design = better.orElse(design);
        }
        return design;
    }

    private boolean isSingular(Design design) {
        return task.objective().at(design, starts.smoothing()).objective() == Double.NEGATIVE_INFINITY;
    }
}
