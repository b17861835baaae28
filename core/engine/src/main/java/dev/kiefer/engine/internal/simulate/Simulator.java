package dev.kiefer.engine.internal.simulate;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Workers;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Analysis;
import dev.kiefer.engine.Plan;
import dev.kiefer.engine.Problem;
import dev.kiefer.engine.SimulationResult;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.assess.Plans;
import dev.kiefer.engine.internal.fit.SimulatedExperiment;
import dev.kiefer.engine.internal.fit.Wald;
import dev.kiefer.engine.internal.result.SimulationRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import dev.kiefer.engine.internal.work.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The pipeline of {@code simulate}. Experiments come in bundles with a random stream each, which are added up in order, so
 * the result is the same on any number of threads.
 */
public final class Simulator {
    private static final int BUNDLES_AT_ONCE = 256;
    private static final long FIRST_STREAM = 1L << 48;

    private final Plans plans;

    public Simulator(Plans plans) {
        this.plans = plans;
    }

    public SimulationResult simulate(
            Problem problem, WorkingStudy study, Plan plan, Analysis analysis, Session session) {
        requireTruth(study);
        Plans.Built built = plans.toSimulate(plan, problem, study, session);
        Location where = new Location(plan.name(), 0);
        if (analysis.respondents().isPresent()) {
            return Survey.of(study, plan, built.design(), where)
                    .simulate(analysis.respondents().getAsInt(), built.warnings(), analysis, session);
        }
        List<String> warnings = new ArrayList<>(built.warnings());
        if (study.versions().isPresent()
                && built.design().isExact()
                && built.design().total() == study.newUnits()) {
            warnings.add("Each version was answered by just one person. To simulate more, add --respondents N.");
        }
        return simulate(study, built.design(), warnings, where, analysis, session);
    }

    /** Simulates a design, which is first rounded to the study's runs if it has weights, together with any runs made. */
    static SimulationRecord simulate(
            WorkingStudy study,
            Design given,
            List<String> designWarnings,
            Location where,
            Analysis analysis,
            Session session) {
        List<String> notes = new ArrayList<>(study.warnings());
        notes.addAll(designWarnings);
        if (study.models().size() > 1) {
            notes.add("The problem lists several models, and only the first was simulated.");
        }
        Design design = WholeExperiment.of(study, given, where, notes);
        SimulatedExperiment experiment = new SimulatedExperiment(study, design);
        experiment.requireEstimable(where);
        int wanted = wanted(experiment, analysis);
        Prior prior = study.first().prior();
        Tally tally = run(experiment, truths(prior), analysis, session);
        notes.addAll(new LevelCheck(study.first(), analysis.alpha()).warnings(tally));
        if (tally.failures() > 0) {
            notes.add(
                    tally.failures() + " of the " + tally.experiments()
                            + " fits did not converge. They count as tests that found nothing, and are left out of the bias and the coverage.");
        }
        if (tally.experiments() < wanted) {
            notes.add("The time ran out after " + tally.experiments() + " of the " + wanted + " simulations.");
        }
        List<String> names = study.first().model().parameters();
        double[] typical = prior.mean();
        return new SimulationRecord(
                study,
                design,
                IntStream.range(0, names.size())
                        .mapToObj(j -> tally.term(j, names.get(j), typical[j]))
                        .toList(),
                tally.separation(),
                tally.experiments(),
                tally.failures(),
                analysis.alpha(),
                test(experiment, tally),
                List.copyOf(notes),
                session.seed(),
                tally.experiments() < wanted,
                OptionalInt.empty());
    }

    /** Refuses a study that has no parameters to simulate from. */
    static void requireTruth(WorkingStudy study) {
        Study.Member member = study.first();
        if (!member.hasParameters()) {
            throw member.source()
                    .error(
                            "a simulation needs true parameters, and none are given",
                            "Add parameters: with a value or prior for each of "
                                    + String.join(", ", member.model().parameters()) + ".");
        }
    }

    /**
     * Experiments on a whole design in which one term is zero, and the others are as stated. There are none if the model is
     * undefined or cannot be estimated without that term, as when a curve has no height.
     */
    static Optional<Tally> atZero(WorkingStudy study, Design design, int term, Analysis analysis, Workers workers) {
        UnaryOperator<double[]> zeroed = parameters -> {
            double[] truth = parameters.clone();
            truth[term] = 0;
            return truth;
        };
        Prior prior = study.first().prior();
        SimulatedExperiment experiment = new SimulatedExperiment(study, design);
        try {
            experiment.requireEstimable(Location.NOWHERE, zeroed.apply(prior.mean()));
            return Optional.of(run(experiment, truths(prior).andThen(zeroed), analysis, workers));
        } catch (InputException undefined) {
            return Optional.empty();
        }
    }

    private static Function<RandomGenerator, double[]> truths(Prior prior) {
        double[] fixed = prior.mean();
        return prior.isFixed() ? random -> fixed : prior::draw;
    }

    private static int wanted(SimulatedExperiment experiment, Analysis analysis) {
        return analysis.simulations().orElse(experiment.isQuick() ? 10_000 : 1_000);
    }

    private static String test(SimulatedExperiment experiment, Tally tally) {
        OptionalInt freedom = experiment.degreesOfFreedom();
        if (tally.hasOwnTests()) {
            return "two-sided Wald t test on each term's own degrees of freedom";
        }
        return freedom.isPresent()
                ? "two-sided Wald t test on " + freedom.getAsInt() + " degrees of freedom"
                : "two-sided Wald z test";
    }

    private static Tally run(
            SimulatedExperiment experiment,
            Function<RandomGenerator, double[]> truths,
            Analysis analysis,
            Workers workers) {
        Wald shared = new Wald(analysis.alpha(), experiment.degreesOfFreedom());
        int wanted = wanted(experiment, analysis);
        int size = experiment.isQuick() ? 100 : 10;
        int bundles = (wanted + size - 1) / size;
        Tally total = new Tally(experiment.parameters());
        // A replicator takes as long to make as many fits, and keeps nothing that affects the next.
        Queue<SimulatedExperiment.Replicator> idle = new ConcurrentLinkedQueue<>();
        AtomicInteger done = new AtomicInteger();
        for (int start = 0; start < bundles && (start == 0 || !workers.stopped()); start += BUNDLES_AT_ONCE) {
            int first = start;
            workers.map(Math.min(BUNDLES_AT_ONCE, bundles - first), index -> {
                        int bundle = first + index;
                        Tally tally = new Tally(experiment.parameters());
                        if (bundle == 0 || !workers.stopped()) {
                            SimulatedExperiment.Replicator replicator =
                                    Objects.requireNonNullElseGet(idle.poll(), experiment::replicator);
                            RandomGenerator random = workers.random(FIRST_STREAM + bundle);
                            int count = Math.min(size, wanted - bundle * size);
                            do {
                                double[] truth = truths.apply(random);
                                tally.add(replicator.replicate(truth, random), truth, shared);
                            } while (tally.experiments() < count && (experiment.isQuick() || !workers.stopped()));
                            idle.add(replicator);
                            workers.progress("simulating", (double) done.incrementAndGet() / bundles);
                        }
                        return tally;
                    })
                    .forEach(total::add);
        }
        return total;
    }
}
