package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.Workers;
import dev.kiefer.api.model.Univariate;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.internal.fit.SimulatedExperiment;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Runs one experiment again and again under one scenario. The experiments come in bundles with a random stream each, which are
 * added up in order, so the result is the same on any number of threads.
 */
final class Replications {
    private static final int BUNDLES_AT_ONCE = 256;
    private static final long FIRST_STREAM = 1L << 48;

    private final Scenario scenario;
    private final WholeExperiment whole;
    private final SimulatedExperiment experiment;
    private final Analysis analysis;
    private final boolean hasTargets;
    private final boolean isQuick;
    private final SimulationEffort effort;

    /** A replicator takes as long to make as many fits, and keeps nothing that affects the next. */
    private final Queue<SimulatedExperiment.Replicator> idle = new ConcurrentLinkedQueue<>();

    /** By the degrees of freedom, which vary if units are lost. */
    private final Map<OptionalInt, Outcome.Levels> levels = new ConcurrentHashMap<>();

    Replications(Scenario scenario, WholeExperiment whole, Analysis analysis, SimulationEffort.Purpose purpose) {
        this.scenario = scenario;
        this.whole = whole;
        this.analysis = analysis;
        experiment = new SimulatedExperiment(scenario.study(), whole.design());
        hasTargets = scenario.effects().stream().anyMatch(TargetEffect.class::isInstance);
        // The profile of a target on a curve takes as long as the fit of a costly model.
        isQuick = experiment.isQuick()
                && (!hasTargets || (scenario.member().model() instanceof Univariate single && single.isLinear()));
        effort = SimulationEffort.of(purpose, isQuick, analysis.simulations(), (int)
                scenario.effects().stream().filter(scenario::isExtra).count());
    }

    /** The experiment in which nothing is lost. */
    SimulatedExperiment experiment() {
        return experiment;
    }

    int wanted() {
        return effort.experiments();
    }

    /** The name of the parameters' test. */
    String wald(Tally tally) {
        OptionalInt freedom = experiment.degreesOfFreedom();
        if (tally.hasOwnTests()) {
            return "Wald t test on each term's own degrees of freedom";
        }
        if (freedom.isEmpty()) {
            return "Wald z test";
        }
        return "Wald t test on " + (analysis.dropout() > 0 ? "at most " : "") + freedom.getAsInt()
                + " degrees of freedom";
    }

    Tally run(Function<RandomGenerator, double[]> truths, Workers workers) {
        int bundles = (wanted() + effort.bundle() - 1) / effort.bundle();
        Tally total = new Tally(scenario);
        AtomicInteger done = new AtomicInteger();
        for (int start = 0; start < bundles && (start == 0 || !workers.stopped()); start += BUNDLES_AT_ONCE) {
            int first = start;
            workers.map(Math.min(BUNDLES_AT_ONCE, bundles - first), index -> {
                        Tally tally = new Tally(scenario);
                        if (first + index == 0 || !workers.stopped()) {
                            fill(tally, first + index, truths, workers);
                            workers.progress("simulating", (double) done.incrementAndGet() / bundles);
                        }
                        return tally;
                    })
                    .forEach(total::add);
        }
        return total;
    }

    private void fill(Tally tally, int bundle, Function<RandomGenerator, double[]> truths, Workers workers) {
        SimulatedExperiment.Replicator replicator = Objects.requireNonNullElseGet(idle.poll(), experiment::replicator);
        RandomGenerator random = workers.random(FIRST_STREAM + bundle);
        int first = bundle * effort.bundle();
        int count = Math.min(effort.bundle(), wanted() - first);
        boolean isBrief = isQuick && !(hasTargets && effort.detail(first) == Detail.INTERVAL);
        do {
            double[] truth = truths.apply(random);
            Optional<Outcome> outcome = analysis.dropout() == 0
                    ? Optional.of(outcome(experiment, replicator, truth, random))
                    : afterLosses(truth, random);
            int number = first + tally.experiments();
            tally.add(outcome, truth, effort.detail(number), number < effort.withExtras());
        } while (tally.experiments() < count && (isBrief || !workers.stopped()));
        idle.add(replicator);
    }

    private Optional<Outcome> afterLosses(double[] truth, RandomGenerator random) {
        return whole.completed(analysis.dropout(), random)
                .map(design -> new SimulatedExperiment(scenario.study(), design))
                .map(left -> outcome(left, left.replicator(), truth, random));
    }

    private Outcome outcome(
            SimulatedExperiment run,
            SimulatedExperiment.Replicator replicator,
            double[] truth,
            RandomGenerator random) {
        return new Outcome(
                replicator,
                replicator.replicate(truth, random),
                levels.computeIfAbsent(
                        run.degreesOfFreedom(), freedom -> Outcome.Levels.of(analysis.alpha(), freedom)));
    }
}
