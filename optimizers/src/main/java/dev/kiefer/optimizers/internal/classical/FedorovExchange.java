package dev.kiefer.optimizers.internal.classical;

import dev.kiefer.api.Option;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Peak;
import dev.kiefer.api.region.Space;
import dev.kiefer.optimizers.internal.exact.FeasibleRounding;
import dev.kiefer.optimizers.internal.exact.ReplicateLimit;
import dev.kiefer.optimizers.internal.support.SupportPoints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Fedorov's (1972) exchange algorithm: of all the ways to replace one run by one candidate, make the best, until none
 * gains. It does so from several random starts. Without a number of runs it exchanges weight instead.
 */
record FedorovExchange(int iterations, int starts) implements Optimizer {
    static final Option<Integer> STARTS = Option.integer("starts", "the random starts, for an exact design")
            .requiring(count -> count > 0, "above zero")
            .orElse("8");

    private static final int MOST_CANDIDATES = 2000;
    private static final double GAIN = 1e-7;

    /** Estimated gains only rank the exchanges, so this many of the best are tried. */
    private static final int TRIED = 8;

    private record Swap(int from, Peak to) {}

    @Override
    public Optional<String> objection(Task task) {
        return Optional.empty();
    }

    @Override
    public Design optimize(Task task) {
        if (task.units().isEmpty()) {
            return new VertexExchange(iterations).optimize(task);
        }
        ReplicateLimit replication = FeasibleRounding.replication(task, task.start());
        List<double[]> all = task.candidates();
        List<Evaluation> results = task.workers().map(starts, start -> {
            RandomGenerator random = task.workers().random(start);
            // A long list is sampled, differently for each start.
            List<double[]> candidates = all.size() <= MOST_CANDIDATES
                    ? all
                    : random.ints(MOST_CANDIDATES, 0, all.size())
                            .mapToObj(all::get)
                            .toList();
            Design drawn = Design.uniform(random.ints(task.units().orElseThrow(), 0, candidates.size())
                    .mapToObj(candidates::get)
                    .toList());
            Design first =
                    FeasibleRounding.of(task, drawn.mixedWith(task.start(), start == 0 ? 0.99 : 0.01), replication);
            return improve(task, task.objective().at(first, FeasibleRounding.smoothing(task)), candidates, replication);
        });
        Design best = Collections.max(
                        results,
                        Comparator.comparingDouble(
                                result -> task.objective().at(result.design()).objective()))
                .design();
        return replication.isLimited() ? best : Consolidation.tidied(task, best);
    }

    private Evaluation improve(Task task, Evaluation start, List<double[]> candidates, ReplicateLimit replication) {
        Evaluation current = start;
        for (int count = 0;
                count < iterations
                        && current.objective() > Double.NEGATIVE_INFINITY
                        && !task.workers().stopped();
                count++) {
            Evaluation from = current;
            Optional<Evaluation> next = swaps(task, from, candidates, replication).stream()
                    .limit(TRIED)
                    .map(swap -> from.at(SupportPoints.without(
                            SupportPoints.withRunMoved(
                                    from.design(), swap.from(), swap.to().unit()),
                            0)))
                    .filter(trial -> trial.objective() > from.objective() + GAIN)
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            current = next.get();
        }
        return current;
    }

    /** The best exchange for each unit, best first. Besides the candidates, a run may move along any one of its factors. */
    private static List<Swap> swaps(
            Task task, Evaluation current, List<double[]> candidates, ReplicateLimit replication) {
        Design design = current.design();
        Space space = task.space();
        List<Swap> swaps = new ArrayList<>();
        for (int from = 0; from < design.size(); from++) {
            List<double[]> options = new ArrayList<>(candidates);
            options.addAll(design.units());
            for (int j = 0; j < space.dimension(); j++) {
                options.addAll(space.line(design.unit(from), j, 13));
            }
            double[] gains = current.exchange(from, 1.0 / design.total()).at(options);
            Peak best = new Peak(design.unit(from), GAIN);
            for (int k = 0; k < gains.length; k++) {
                if (gains[k] > best.value() && replication.usage(design).admits(space.canonical(options.get(k)))) {
                    best = new Peak(space.canonical(options.get(k)), gains[k]);
                }
            }
            if (best.value() > GAIN) {
                swaps.add(new Swap(from, best));
            }
        }
        swaps.sort(Comparator.comparingDouble(swap -> -swap.to().value()));
        return swaps;
    }
}
