package dev.kiefer.engine.internal.formulation;

import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.model.Model;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Batch;
import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Field;
import dev.kiefer.api.region.Peak;
import dev.kiefer.engine.internal.objective.CheckedModel;
import dev.kiefer.engine.internal.objective.DrawsObjective;
import dev.kiefer.engine.internal.objective.LocalObjective;
import dev.kiefer.engine.internal.objective.RegularisedObjective;
import dev.kiefer.engine.internal.region.UnitSpace;
import dev.kiefer.engine.internal.search.Discretisation;
import dev.kiefer.engine.internal.search.InformativeSpace;
import dev.kiefer.engine.internal.solve.Goal;
import dev.kiefer.engine.internal.solve.GracePeriod;
import dev.kiefer.engine.internal.solve.ModelParts;
import dev.kiefer.engine.internal.solve.Solution;
import dev.kiefer.engine.internal.solve.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The engine's services for one model of a study. */
final class ModelSetting implements Setting {
    /** From this many draws on, kernels run across the draws and not across the units. */
    private static final int MANY_DRAWS = 24;

    /** A local optimum is the yardstick of efficiencies, so it is found more closely than any design is certified. */
    private static final double LOCAL_TOLERANCE = 1e-7;

    /** A gap that would show in the sixth digit of an efficiency. */
    private static final double SHORT = 1e-6;

    private record LocalOptimum(Design design, double objective) implements Optimum {}

    private final CheckedModel model;
    private final Discretisation discretisation;
    private final Solver solver;
    private final Workers workers;

    ModelSetting(CheckedModel model, Discretisation discretisation, Solver solver, Workers workers) {
        this.model = model;
        this.discretisation = discretisation;
        this.solver = solver;
        this.workers = workers;
    }

    /** Refuses a model that is undefined or unbounded somewhere in the region, for any parameters that a prior allows. */
    void checkRegion(Prior prior) {
        RegionCheck check = new RegionCheck(model, discretisation, workers);
        List<double[]> vectors = PriorPoints.extreme(prior);
        workers.map(vectors.size(), k -> {
            check.run(vectors.get(k));
            return k;
        });
    }

    CheckedModel checked() {
        return model;
    }

    @Override
    public Model model() {
        return model.model();
    }

    @Override
    public UnitSpace space() {
        return solver.space().space();
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public Objective objective(MatrixCriterion criterion, double[] parameters) {
        return new LocalObjective(model, criterion, parameters);
    }

    @Override
    public Objective average(Criterion criterion, Sample sample) {
        int[] kept = IntStream.range(0, sample.size())
                .filter(k -> sample.weight(k) > 0)
                .toArray();
        int step = criterion instanceof MatrixCriterion && kept.length >= MANY_DRAWS ? Batch.CAPACITY : 1;
        double[] weights = new double[(kept.length + step - 1) / step];
        List<Objective> parts = new ArrayList<>();
        for (int part = 0; part < weights.length; part++) {
            int[] own = Arrays.copyOfRange(
                    kept, part * kept.length / weights.length, (part + 1) * kept.length / weights.length);
            double[] shares = Arrays.stream(own).mapToDouble(sample::weight).toArray();
            weights[part] = Arrays.stream(shares).sum();
            parts.add(
                    step == 1
                            ? criterion.objective(this, sample.vector(own[0]))
                            : new DrawsObjective(
                                    model,
                                    (MatrixCriterion) criterion,
                                    Sample.of(
                                            Arrays.stream(own)
                                                    .mapToObj(sample::vector)
                                                    .toList(),
                                            shares)));
        }
        double power = criterion.scale().power();
        return kept.length < MANY_DRAWS
                ? Objective.mean(parts, weights, power)
                : Objective.mean(parts, weights, power, workers);
    }

    @Override
    public Optional<Information> information(Design design, double[] parameters) {
        return LocalObjective.information(model, design, parameters);
    }

    @Override
    public Optimum optimum(Criterion criterion, double[] parameters, List<Design> hints) {
        InformativeSpace informative = informative(criterion, parameters);
        Objective objective = local(criterion, parameters, informative);
        Optional<Task.Parts> parts = model.priorRows().isEmpty()
                ? Optional.of(new ModelParts(this, criterion, Prior.fixed(parameters), true))
                : Optional.empty();
        Optional<Design> best = hints.size() == 1
                ? Optional.of(hints.get(0))
                : hints.stream()
                        .max(Comparator.comparingDouble(
                                hint -> objective.at(hint, 1e-3).objective()));
        Solution found = solver.on(informative, parts).solve(objective, Goal.approximate(LOCAL_TOLERANCE), best);
        // A solve that fell short would flatter efficiencies, so its ceiling stands in for it.
        return new LocalOptimum(
                found.design(),
                found.gap() < SHORT ? found.objective() : found.proof().ceiling());
    }

    @Override
    public double objectiveOf(Criterion criterion, double[] parameters, Design design) {
        return local(criterion, parameters, informative(criterion, parameters))
                .sharpenedAt(design)
                .at(design)
                .objective();
    }

    /** A local optimum is a yardstick, so even a job that has been stopped must try to find it. */
    private InformativeSpace informative(Criterion criterion, double[] parameters) {
        return new InformativeSpace(
                discretisation,
                List.of(new InformativeSpace.Case(model, parameters)),
                criterion.allowsSingular(),
                new GracePeriod(workers));
    }

    private Objective local(Criterion criterion, double[] parameters, InformativeSpace informative) {
        Objective plain = criterion.objective(this, parameters);
        return criterion.allowsSingular() ? new RegularisedObjective(plain, informative.start()) : plain;
    }

    @Override
    public List<Peak> peaks(Field field, double[] parameters, Design near) {
        return new InformativeSpace(
                        discretisation, List.of(new InformativeSpace.Case(model, parameters)), false, workers)
                .peakFinder(model.cost())
                .peaks(field, near.units(), 0);
    }
}
