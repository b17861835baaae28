package dev.kiefer.engine.internal.solve;

import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Evaluation;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.api.region.Space;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.certify.UpperBound;
import dev.kiefer.engine.internal.rules.RuleSet;
import dev.kiefer.engine.internal.search.PeakFinder;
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

    private final Search search;
    private final Objective objective;
    private final Goal goal;
    private final Optional<Design> previous;
    private final Lazy<Design> start = new Lazy<>(this::findStart);
    private final Lazy<PeakFinder> peakFinder;
    private UpperBound bound;
    private final AtomicInteger scouts = new AtomicInteger();

    /** The peaks of the latest surveys, which a quick search would not find again. */
    private volatile List<double[]> surveyed = List.of();

    SearchTask(Search search, Objective objective, Goal goal, Optional<Design> previous) {
        this.search = search;
        this.bound = search.bound();
        this.objective = objective;
        this.goal = goal;
        this.previous = previous;
        peakFinder = new Lazy<>(() -> search.solver()
                .space()
                .peakFinder(objective.cost())
                .within(goal.tolerance())
                .during(search.workers()));
    }

    private Design findStart() {
        return search.solver().feasibility().start(objective);
    }

    /** Whether only an algorithm that keeps rules can do this task. */
    boolean hasRules() {
        return rules().needsKeeping() || (goal.units().isEmpty() && rules().boundWeights());
    }

    /** Keeps the surveys that the algorithm asks for out of the proof, since nothing shows that its evaluations are true ones. */
    void distrust() {
        bound = new UpperBound(search.solver().space());
    }

    @Override
    public Objective objective() {
        return objective;
    }

    @Override
    public Optional<Objective> referee() {
        return search.referee();
    }

    @Override
    public Space space() {
        return search.solver().space().space();
    }

    @Override
    public Workers workers() {
        return search.workers();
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
    public RuleSet rules() {
        return search.solver().feasibility().rules();
    }

    @Override
    public Design rounded(Design approximate) {
        return search.solver().feasibility().rounded(approximate);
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
        return peakFinder.get().scout(sensitivity, starts, scouts.getAndIncrement());
    }

    @Override
    public List<Peak> survey(Evaluation evaluation) {
        List<Peak> peaks = bound.survey(peakFinder.get(), evaluation);
        surveyed = Stream.concat(peaks.stream().map(Peak::unit), surveyed.stream())
                .limit(REMEMBERED)
                .toList();
        return peaks;
    }

    @Override
    public double ceiling() {
        return Math.min(bound.ceiling(), search.bound().ceiling());
    }

    @Override
    public Design approximate() {
        return search.approximate(objective, goal.tolerance());
    }

    @Override
    public List<double[]> candidates() {
        return peakFinder.get().candidates();
    }

    @Override
    public Optional<Design> previous() {
        return previous;
    }

    @Override
    public Optional<Parts> parts() {
        return search.solver().parts();
    }
}
