package dev.kiefer.engine.internal.design;

import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.search.Explorer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One call of an algorithm. */
final class SearchTask implements Task {
    private static final int REMEMBERED = 20_000;

    record ModelParts(Setting setting, Criterion criterion, Prior prior, boolean averaged) implements Parts {}

    private final Solver solver;
    private final Objective objective;
    private final Goal goal;
    private final Optional<Design> previous;
    private final Lazy<Design> start = new Lazy<>(this::findStart);
    private final Lazy<Explorer> explorer;
    private final AtomicInteger scouts = new AtomicInteger();

    /** The peaks of the latest surveys, which a quick search would not find again. */
    private volatile List<double[]> surveyed = List.of();

    SearchTask(Solver solver, Objective objective, Goal goal, Optional<Design> previous) {
        this.solver = solver;
        this.objective = objective;
        this.goal = goal;
        this.previous = previous;
        explorer = new Lazy<>(() -> solver.ground().explorer(objective.cost()).within(goal.tolerance()));
    }

    private Design findStart() {
        return Solver.start(solver.ground(), objective);
    }

    @Override
    public Objective objective() {
        return objective;
    }

    @Override
    public Optional<Objective> referee() {
        return solver.referee();
    }

    @Override
    public Space space() {
        return solver.ground().space();
    }

    @Override
    public Workers workers() {
        return solver.ground().workers();
    }

    @Override
    public OptionalInt units() {
        return goal.units();
    }

    @Override
    public int maxReplicates() {
        return goal.maxReplicates();
    }

    @Override
    public List<double[]> made() {
        return goal.made();
    }

    @Override
    public double tolerance() {
        return goal.tolerance();
    }

    @Override
    public Design start() {
        return start.get();
    }

    @Override
    public List<Peak> scout(Evaluation evaluation) {
        Field sensitivity = evaluation.sensitivity();
        List<double[]> starts = new ArrayList<>(evaluation.design().units());
        List<double[]> known = surveyed;
        double[] values = sensitivity.at(known);
        IntStream.range(0, values.length)
                .filter(i -> values[i] > 1)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .limit(starts.size())
                .map(known::get)
                .forEach(starts::add);
        return explorer.get().scout(sensitivity, starts, scouts.getAndIncrement());
    }

    @Override
    public List<Peak> survey(Evaluation evaluation) {
        List<Peak> peaks = solver.ledger().survey(explorer.get(), evaluation);
        surveyed = Stream.concat(peaks.stream().map(Peak::unit), surveyed.stream())
                .limit(REMEMBERED)
                .toList();
        return peaks;
    }

    @Override
    public double ceiling() {
        return solver.ceiling();
    }

    @Override
    public Design approximate() {
        return solver.approximate(objective, goal.tolerance()).design();
    }

    @Override
    public List<double[]> candidates() {
        return explorer.get().candidates();
    }

    @Override
    public Optional<Design> previous() {
        return previous;
    }

    @Override
    public Optional<Parts> parts() {
        return solver.parts();
    }
}
