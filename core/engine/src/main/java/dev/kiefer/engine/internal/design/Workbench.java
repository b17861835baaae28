package dev.kiefer.engine.internal.design;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Workers;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.optimizer.Task;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.api.prior.Sample;
import dev.kiefer.api.region.Design;
import dev.kiefer.engine.Study;
import dev.kiefer.engine.internal.Lazy;
import dev.kiefer.engine.internal.objective.AugmentedObjective;
import dev.kiefer.engine.internal.objective.CheckedModel;
import dev.kiefer.engine.internal.objective.RegularisedObjective;
import dev.kiefer.engine.internal.region.Regions;
import dev.kiefer.engine.internal.search.Terrain;
import dev.kiefer.engine.internal.study.MemberRecord;
import dev.kiefer.engine.internal.study.WorkingStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Builds the objectives of a study, and holds what their solves share. Thread-safe. */
final class Workbench {

    private static final long RULE_STREAMS = 1L << 40;
    private static final long FRESH_STREAMS = 2L << 40;

    /** The rule on which a design's sensitivity is shown. */
    private static final int DISPLAY_DRAWS = 1024;

    private static final int MANY_POINTS = 700;

    private final WorkingStudy study;
    private final Workers workers;
    private final Terrain terrain;
    private final Algorithms algorithms;
    private final List<ModelSetting> settings;
    private final List<Criterion> criteria;
    private final Ground ground;
    private final Lazy<Objective> displayed;

    Workbench(WorkingStudy study, Workers workers) {
        this.study = study;
        this.workers = workers;
        terrain = new Terrain(Regions.space(study.region(), study.unit()));
        algorithms = new Algorithms(
                study.methods().algorithm(),
                study.methods().installed(),
                study.location(study.methods().algorithm().isPresent() ? "algorithm" : "runs"));
        settings = study.models().stream()
                .map(member -> new ModelSetting(
                        new CheckedModel(
                                member.model(),
                                study.region(),
                                priorRows(member),
                                member.source().location()),
                        terrain,
                        algorithms.automatic(),
                        workers))
                .toList();
        criteria = IntStream.range(0, settings.size())
                .mapToObj(member -> study.models().get(member).criterion().under(settings.get(member), prior(member)))
                .toList();
        List<Ground.Case> cases = new ArrayList<>();
        for (int member = 0; member < settings.size(); member++) {
            for (double[] parameters :
                    PriorPoints.typical(study.models().get(member).prior())) {
                cases.add(new Ground.Case(settings.get(member).checked(), parameters));
            }
        }
        ground = new Ground(terrain, cases, allowsSingular(), workers);
        displayed = new Lazy<>(() -> objective(isCostly() ? DISPLAY_DRAWS / 16 : DISPLAY_DRAWS));
    }

    /** The rows whose outer products sum to the prior's precision, divided by the number of units. */
    private List<double[]> priorRows(Study.Member member) {
        if (!study.priorInformation()) {
            return List.of();
        }
        double[][] root = Matrices.cholesky(member.prior().covariance())
                .orElseThrow(() -> new InputException(
                        InputException.Kind.INVALID,
                        study.location("prior-information"),
                        "prior-information needs the inverse of the prior's covariance, which is singular",
                        "Give every parameter a prior with some spread, or remove prior-information."));
        return List.of(Matrices.times(
                1 / Math.sqrt(Math.max(1, newUnits() + study.existing().size())),
                Information.ofRoot(root, 0).whitener()));
    }

    int newUnits() {
        return study.runs().orElse(0) / study.unit().runsPerUnit();
    }

    ModelSetting setting(int member) {
        return settings.get(member);
    }

    Ground ground() {
        return ground;
    }

    Algorithms algorithms() {
        return algorithms;
    }

    boolean allowsSingular() {
        return study.models().stream().anyMatch(member -> member.criterion().allowsSingular());
    }

    boolean isCostly() {
        return study.models().stream()
                .anyMatch(member -> member.criterion().isCostly() || !(member.criterion() instanceof MatrixCriterion));
    }

    /** The most independent random numbers behind any model's prior. */
    int sources() {
        return study.models().stream()
                .mapToInt(member -> member.prior().sources().size())
                .max()
                .orElse(0);
    }

    /** Whether the objective averages over a continuous prior, and so rests on a sample. */
    boolean isSampled() {
        return sources() > 0 && study.uncertainty().averages();
    }

    /** Refuses a model that is undefined or unbounded somewhere in the region, for any parameters that its prior allows. */
    void checkRegion() {
        for (int member = 0; member < settings.size(); member++) {
            RegionCheck check = new RegionCheck(settings.get(member).checked(), terrain, workers);
            List<double[]> vectors =
                    PriorPoints.extreme(study.models().get(member).prior());
            workers.map(vectors.size(), k -> {
                check.run(vectors.get(k));
                return k;
            });
        }
    }

    /** The objective of the new units, with each continuous prior replaced by a rule of about this size. */
    Objective objective(int draws) {
        return objective(
                priors(member -> study.aim().integration()
                        .orElseThrow()
                        .rule(prior(member), draws, workers.random(RULE_STREAMS + 1024L * draws + member))),
                newUnits());
    }

    /** Whether the objective averages over so many listed points that a search should start on fewer. */
    boolean hasManyPoints() {
        return study.uncertainty().averages()
                && priors().stream()
                        .anyMatch(prior -> prior.points()
                                .filter(points -> points.size() > MANY_POINTS)
                                .isPresent());
    }

    /** The objective of the new units with each prior on points cut down to about this many. */
    Objective thinnedObjective(int size) {
        return objective(
                priors().stream()
                        .map(prior ->
                                Prior.of(PriorPoints.thinned(prior.points().orElseThrow(), size)))
                        .toList(),
                newUnits());
    }

    /** The objective of the new units on one replicate of the draws that no search sees. */
    Objective freshObjective(int draws, int replicate) {
        return objective(fresh(draws, replicate), newUnits());
    }

    List<Prior> fresh(int draws, int replicate) {
        return priors(member -> study.aim().integration()
                .orElseThrow()
                .draws(prior(member), draws, workers.random(FRESH_STREAMS + 1024L * replicate + member)));
    }

    Prior prior(int member) {
        return study.models().get(member).prior();
    }

    List<Prior> priors() {
        return study.models().stream().map(Study.Member::prior).toList();
    }

    private List<Prior> priors(IntFunction<Sample> sample) {
        return IntStream.range(0, settings.size())
                .mapToObj(member -> isSampled() && prior(member).points().isEmpty()
                        ? Prior.of(sample.apply(member))
                        : prior(member))
                .toList();
    }

    Objective objective(List<Prior> priors, int newUnits) {
        List<Objective> parts = IntStream.range(0, settings.size())
                .mapToObj(member -> objective(member, priors.get(member)))
                .toList();
        return completed(
                Objective.mean(
                        parts,
                        study.models().stream()
                                .mapToDouble(Study.Member::weight)
                                .toArray(),
                        0),
                newUnits);
    }

    private Objective objective(int member, Prior prior) {
        try {
            return study.uncertainty().objective(settings.get(member), criteria.get(member), prior);
        } catch (InputException e) {
            throw e.orAt(study.location("uncertainty"));
        }
    }

    /** An objective with the units already made, and defined at the singular designs that the criterion allows. */
    Objective completed(Objective plain, int newUnits) {
        int made = study.existing().size();
        Objective whole = made == 0
                ? plain
                : new AugmentedObjective(
                        plain, Design.tally(study.existing()), made / (double) (made + Math.max(1, newUnits)));
        return allowsSingular() ? new RegularisedObjective(whole, ground.start()) : whole;
    }

    int unitsOf(Design design) {
        return design.isExact() ? design.total() : newUnits();
    }

    /** The workbench of one model alone. */
    Workbench alone(int member) {
        Study.Member model = study.models().get(member);
        return new Workbench(
                study.withModels(List.of(new MemberRecord(
                        model.source(), model.model(), model.prior(), model.hasParameters(), model.criterion(), 1))),
                workers);
    }

    Objective displayed() {
        return displayed.get();
    }

    Optional<Task.Parts> parts() {
        return settings.size() > 1 || !study.existing().isEmpty() || study.priorInformation()
                ? Optional.empty()
                : Optional.of(new SearchTask.ModelParts(
                        settings.get(0),
                        study.first().criterion(),
                        study.first().prior(),
                        study.uncertainty().averages()));
    }

    WorkingStudy study() {
        return study;
    }

    Workers workers() {
        return workers;
    }

    Criterion criterion(int member) {
        return criteria.get(member);
    }
}
