package dev.kiefer.engine.internal.design;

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
import dev.kiefer.engine.internal.search.Terrain;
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

    private static final double LOCAL_TOLERANCE = 1e-7;
    private static final double SHORT = 1e-6;

    private record LocalOptimum(Design design, double objective) implements Optimum {}

    private final CheckedModel model;
    private final Terrain terrain;
    private final Algorithms algorithms;
    private final Workers workers;

    ModelSetting(CheckedModel model, Terrain terrain, Algorithms algorithms, Workers workers) {
        this.model = model;
        this.terrain = terrain;
        this.algorithms = algorithms;
        this.workers = workers;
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
        return terrain.space();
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
        Ground ground = ground(criterion, parameters);
        Objective objective = local(criterion, parameters, ground);
        Optional<Task.Parts> parts = model.priorRows().isEmpty()
                ? Optional.of(new SearchTask.ModelParts(this, criterion, Prior.fixed(parameters), true))
                : Optional.empty();
        Optional<Design> best = hints.size() == 1
                ? Optional.of(hints.get(0))
                : hints.stream()
                        .max(Comparator.comparingDouble(
                                hint -> objective.at(hint, 1e-3).objective()));
        Solver.Solution found =
                new Solver(ground, algorithms, parts).solve(objective, Goal.approximate(LOCAL_TOLERANCE), best);
        // A solve that fell short would flatter efficiencies, so its ceiling stands in for it.
        return new LocalOptimum(
                found.design(), found.ceiling() - found.objective() < SHORT ? found.objective() : found.ceiling());
    }

    @Override
    public double objectiveOf(Criterion criterion, double[] parameters, Design design) {
        return local(criterion, parameters, ground(criterion, parameters))
                .sharpenedAt(design)
                .at(design)
                .objective();
    }

    /** A local optimum is a yardstick, so even a job that has been stopped must try to find it. */
    private Ground ground(Criterion criterion, double[] parameters) {
        return new Ground(
                terrain,
                List.of(new Ground.Case(model, parameters)),
                criterion.allowsSingular(),
                new Overtime(workers));
    }

    private Objective local(Criterion criterion, double[] parameters, Ground ground) {
        Objective plain = criterion.objective(this, parameters);
        return criterion.allowsSingular() ? new RegularisedObjective(plain, ground.start()) : plain;
    }

    @Override
    public List<Peak> peaks(Field field, double[] parameters, Design near) {
        return new Ground(terrain, List.of(new Ground.Case(model, parameters)), false, workers)
                .explorer(model.cost())
                .survey(field, near.units(), 0)
                .peaks();
    }
}
