package dev.kiefer.optimizers.internal.cluster;

import dev.kiefer.api.Extension;
import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.optimizer.Optimizer;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.optimizers.internal.exact.FeasibleRounding;
import dev.kiefer.optimizers.internal.exact.ReplicateLimit;
import dev.kiefer.optimizers.internal.support.ArgMax;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dror and Steinberg's (2006) cluster design: find the locally optimal design for many draws from the prior, cluster all
 * their units, and weight the centres equally. Of several clusterings it keeps the one that is best for the task.
 */
public final class ClusterDesign implements Optimizer {
    private static final Option<Integer> DRAWS = Option.integer("draws", "the parameter vectors to draw from the prior")
            .requiring(count -> count > 0 && count <= 100_000, "between 1 and 100000")
            .orElse("200");
    private static final Option<Integer> CLUSTERS = Option.integer(
                    "clusters", "the number of clusters; by default the best of several")
            .requiring(count -> count > 0, "above zero")
            .optional();

    private static final int RESTARTS = 6;
    private static final int MOST_CLUSTERS = 200;

    private record Pool(Setting setting, List<Design> optima) {}

    private final int draws;
    private final Optional<Integer> clusters;

    /** The engine asks again as it refines the objective, and the local optima stay the same. */
    private volatile @Nullable Pool last;

    private ClusterDesign(Options options) {
        draws = options.get(DRAWS);
        clusters = options.find(CLUSTERS);
    }

    public static Extension<Optimizer> extension() {
        return Extension.of(
                Optimizer.class,
                "cluster",
                "the centres of the locally optimal designs for draws from the prior",
                ClusterDesign::new,
                DRAWS,
                CLUSTERS);
    }

    @Override
    public Optional<String> objection(Task task) {
        return task.parts().isPresent()
                ? Optional.empty()
                : Optional.of("it needs one model, with no existing runs and no prior information");
    }

    @Override
    public Design optimize(Task task) {
        List<Design> optima = optima(task);
        KMeans centres = new KMeans(task.space(), optima);
        int[] sizes = sizes(task, optima);
        ReplicateLimit replication = FeasibleRounding.replication(task, task.start());
        List<Design> designs = task
                .workers()
                .map(
                        sizes.length * RESTARTS,
                        attempt -> attempt >= RESTARTS && task.workers().stopped()
                                ? Optional.<Design>empty()
                                : deliver(
                                        task,
                                        centres.find(
                                                sizes[attempt / RESTARTS],
                                                task.workers().random(1 + attempt)),
                                        replication))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        double[] objectives = designs.stream()
                .mapToDouble(design -> task.objective().at(design).objective())
                .toArray();
        if (designs.isEmpty()) {
            throw new InputException(
                    InputException.Kind.INESTIMABLE,
                    Location.NOWHERE,
                    "the centres of the clusters cannot estimate what the criterion needs",
                    "Ask for more clusters, or use algorithm: auto.");
        }
        return designs.get(ArgMax.of(objectives));
    }

    private static Optional<Design> deliver(Task task, Design centres, ReplicateLimit replication) {
        return task.objective().at(centres).objective() > Double.NEGATIVE_INFINITY
                ? Optional.of(FeasibleRounding.of(task, centres, replication))
                : Optional.empty();
    }

    /** From the size of a local optimum to four times that, and one cluster for each run. */
    private int[] sizes(Task task, List<Design> optima) {
        int most = task.units().orElse(Integer.MAX_VALUE);
        if (clusters.isPresent()) {
            return new int[] {Math.min(clusters.get(), most)};
        }
        int fewest = optima.stream().mapToInt(Design::size).min().orElseThrow();
        int usual = optima.stream().mapToInt(Design::size).max().orElseThrow();
        IntStream range = IntStream.iterate(fewest, size -> size <= 4 * usual, size -> size + 1 + size / 6);
        return IntStream.concat(range, task.units().stream().filter(runs -> runs <= MOST_CLUSTERS))
                .map(size -> Math.min(size, most))
                .distinct()
                .toArray();
    }

    private List<Design> optima(Task task) {
        Task.Parts parts = task.parts().orElseThrow();
        Pool pool = last;
        if (pool == null || !pool.setting().equals(parts.setting())) {
            RandomGenerator random = task.workers().random(0);
            List<double[]> vectors = Stream.generate(() -> parts.prior().draw(random))
                    .limit(parts.prior().isFixed() ? 1 : draws)
                    .toList();
            List<Optional<Design>> optima = task.workers().map(vectors.size(), draw -> {
                task.workers().progress("Solving for each draw", draw / (double) vectors.size());
                return draw > 0 && task.workers().stopped()
                        ? Optional.empty()
                        : Optional.of(parts.setting()
                                .optimum(parts.criterion(), vectors.get(draw), List.of())
                                .design());
            });
            pool = new Pool(
                    parts.setting(), optima.stream().flatMap(Optional::stream).toList());
            last = pool;
        }
        return pool.optima();
    }
}
